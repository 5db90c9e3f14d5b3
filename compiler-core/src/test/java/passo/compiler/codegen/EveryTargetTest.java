package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import passo.compiler.registry.Target;
import passo.compiler.testing.ProgramCase;

/** Runs the project's program cases on the other targets. ProgramsTest holds the VM to the same expectations. */
class EveryTargetTest {
    private static List<ProgramCase> cases;
    private static List<Sample> samples;

    @BeforeAll
    static void compileTheCases() {
        cases = ProgramCase.all().stream()
                .filter(expected ->
                        expected.compiles() && expected.dialect().language().isPresent())
                .toList();
        samples = cases.stream().map(Sample::of).toList();
    }

    @TestFactory
    Stream<DynamicTest> inC(@TempDir Path folder) {
        return compared(OutsideTools.runAsC(samples, List.of("-O0"), folder));
    }

    @TestFactory
    Stream<DynamicTest> inLlvm(@TempDir Path folder) {
        return compared(OutsideTools.runAsLlvm(samples, folder));
    }

    private static Stream<DynamicTest> compared(List<Behaviour> behaviours) {
        return IntStream.range(0, cases.size())
                .mapToObj(i -> dynamicTest(cases.get(i).name(), () -> {
                    assertThat(behaviours.get(i))
                            .as(cases.get(i).name())
                            .isEqualTo(samples.get(i).onVm());
                    assertThat(behaviours.get(i).output())
                            .isEqualTo(cases.get(i).output());
                }));
    }

    @TestFactory
    Stream<DynamicTest> onTheMvn() {
        return samples.stream()
                .filter(sample -> Target.MVN_OBJECT.appliesTo(sample.analysis()))
                .map(sample -> dynamicTest(
                        sample.name(),
                        () -> MvnRuns.run(sample)
                                .ifPresentOrElse(
                                        run -> MvnRuns.assertSameAsVm(sample, run),
                                        () -> assertThat(sample.code(Target.MVN_OBJECT)
                                                        .errors()
                                                        .get(0)
                                                        .message()
                                                        .key())
                                                .isIn("mvn.no-reals", "mvn.arrays-too-large"))));
    }
}
