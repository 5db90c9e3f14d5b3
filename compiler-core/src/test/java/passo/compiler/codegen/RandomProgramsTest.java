package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import passo.vm.machine.CapturedRun;

/**
 * Seeded random programs must do the same on every target. {@code -Dpasso.random=N} tries N programs of each kind, and
 * then compiles the C with optimisation as well.
 */
class RandomProgramsTest {
    private static final int QUICK = 10;
    private static final int COUNT = Integer.getInteger("passo.random", QUICK);

    private static List<Sample> samples;

    @BeforeAll
    static void writePrograms() {
        samples = Stream.of("cminus", "l", "scurry", "fase2", "grace")
                .flatMap(language -> RandomSources.samples(language, RandomSources.USUAL, COUNT).stream())
                .toList();
    }

    @Test
    void mostProgramsRunToTheirEndAndSomeFail() {
        long failing = samples.stream().filter(sample -> sample.fault() != null).count();
        assertThat(samples).hasSizeGreaterThan(5 * COUNT);
        assertThat(failing).isBetween(1L, samples.size() / 2L);
    }

    @Test
    void cAgreesWithTheVm(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        OutsideTools.assertSameAsVm(samples, OutsideTools.runAsC(samples, OutsideTools.SANITIZED, folder));
        if (COUNT > QUICK) {
            OutsideTools.assertSameAsVm(samples, OutsideTools.runAsC(samples, List.of("-O1"), folder));
        }
    }

    @Test
    void llvmAgreesWithTheVm(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        OutsideTools.assertSameAsVm(samples, OutsideTools.runAsLlvm(samples, folder));
    }

    @Test
    void theMvnAgreesWithTheVm() {
        int compared = 0;
        for (Sample sample : RandomSources.samples("grace", RandomSources.SHORT, 10 * COUNT)) {
            CapturedRun run = MvnRuns.run(sample).orElse(null);
            if (run != null && !MvnRuns.ranOutOfMemory(run)) {
                MvnRuns.assertSameAsVm(sample, run);
                compared++;
            }
        }
        assertThat(compared).as("programs that fit the machine").isGreaterThan(7 * COUNT);
    }
}
