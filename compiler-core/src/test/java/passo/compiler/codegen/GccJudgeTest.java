package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * gcc is the judge of what relaxed C-minus means: it compiles the student's own text, and the VM, the generated C and
 * the generated LLVM IR must all print the same. {@code -Dpasso.random=N} tries N programs.
 */
class GccJudgeTest {
    private static final int COUNT = Integer.getInteger("passo.random", 24);
    private static final List<String> WRAPPING = List.of(
            "-std=c11", "-w", "-fwrapv", "-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all");

    @Test
    void randomProgramsPrintWhatGccMakesOfTheSameText(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        List<Sample> samples = RandomSources.samples("cminus-relaxed", RandomSources.USUAL, COUNT);
        assertThat(samples).hasSizeGreaterThan(COUNT * 3 / 4).allMatch(sample -> sample.fault() == null);

        OutsideTools.assertSameAsVm(samples, OutsideTools.runSourceAsC(samples, WRAPPING, folder));
        OutsideTools.assertAgreement(folder, samples.toArray(Sample[]::new));
    }
}
