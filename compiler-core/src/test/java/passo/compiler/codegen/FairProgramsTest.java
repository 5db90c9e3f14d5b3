package passo.compiler.codegen;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.generator.Demands;
import passo.compiler.generator.ProgramGenerator;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;

/**
 * Generated C-minus is also C, so gcc can judge whether it relies on anything that a compiler may do its own way.
 * {@code -Dpasso.random=N} tries N programs.
 */
class FairProgramsTest {
    private static final int COUNT = Integer.getInteger("passo.random", 30);

    /** The first programs are the smallest, so a quick run takes every seventh. */
    private static final int STRIDE = COUNT < 200 ? 7 : 1;

    /** The sanitizers do not see an unassigned local, but it shows in the output once it starts as garbage. */
    private static final List<String> WATCHFUL = List.of(
            "-std=c11",
            "-fsanitize=address,undefined",
            "-fno-sanitize-recover=all",
            "-ftrivial-auto-var-init=pattern",
            "-Werror=sequence-point",
            "-Werror=return-type");

    @ParameterizedTest
    @CsvSource({"cminus, -O0", "cminus, -O2", "cminus-relaxed, -O0"})
    void gccPrintsWhatPassoDoes(
            String id, String optimisation, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        String[] probe = Stream.concat(
                        WATCHFUL.stream(),
                        Stream.of("-o", folder.resolve("probe").toString()))
                .toArray(String[]::new);
        assumeTrue(
                OutsideTools.compile("gcc", "int main(void) { return 0; }", folder, probe)
                                .status()
                        == 0,
                "Skipping: gcc lacks the sanitizers, or is older than 12");
        Dialect dialect = Dialects.withId(id).orElseThrow();
        ProgramGenerator generator = new ProgramGenerator(
                dialect.language().orElseThrow().editions(), 1, new Demands(true, Demands.Mistakes.NONE, null));
        List<Sample> samples = IntStream.range(0, id.equals("cminus") ? COUNT : COUNT / 3)
                .parallel()
                .mapToObj(i -> generator.program(1 + i * STRIDE))
                .map(program -> Sample.of(id, program.text(), program.input()))
                .toList();
        List<String> flags =
                Stream.concat(WATCHFUL.stream(), Stream.of(optimisation)).toList();
        OutsideTools.assertSameAsVm(samples, OutsideTools.runSourceAsC(samples, flags, folder));
    }
}
