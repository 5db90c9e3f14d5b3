package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import passo.compiler.assembler.mips.MipsAssembler;
import passo.compiler.pipeline.CompileResult;
import passo.vm.machine.CapturedRun;
import passo.vm.mips.MipsOpcode;
import passo.vm.text.Message;

/** SPIM is the judge of what each MIPS instruction does. {@code -Dpasso.random=N} tries N sequences. */
class SpimJudgeTest {
    private static final int COUNT = Integer.getInteger("passo.random", 150);

    /** What SPIM says, and then goes on, where Passo stops. A product that is too large ends in its {@code break}. */
    private static final Map<String, String> NOTICES = Map.of(
            "runtime.mips-overflow", "  Exception (12|9) ",
            "runtime.division-by-zero", "  Exception 9 ");

    @Test
    void randomSequencesEndInSpimsRegisters(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        Set<MipsOpcode> used = EnumSet.of(MipsOpcode.BREAK, MipsOpcode.SYSCALL);
        int finished = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            String program = new MipsWriter(new Random(new SplittableRandom(seed).nextLong()), used).program();
            CompileResult assembled = MipsAssembler.assemble(program);
            assertThat(assembled.diagnostics()).as(program).isEmpty();
            CapturedRun run = CapturedRun.of(assembled.executable(), "", 10_000, 10_000);
            Behaviour spim = OutsideTools.runOnSpim(program, "", folder.resolve("sequence"));
            Message fault = run.machine().fault();
            if (fault == null) {
                assertThat(run.output()).as("seed %d\n%s", seed, program).isEqualTo(spim.output());
                finished++;
            } else {
                assertThat(spim.output())
                        .as("seed %d\n%s", seed, program)
                        .containsPattern("^" + NOTICES.get(fault.key()));
            }
        }
        assertThat(used).containsExactlyInAnyOrder(MipsOpcode.values());
        assertThat(finished).isBetween(COUNT / 2, COUNT - 1);
    }
}
