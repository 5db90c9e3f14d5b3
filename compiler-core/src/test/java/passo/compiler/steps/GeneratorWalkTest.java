package passo.compiler.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import passo.compiler.steps.GeneratorStep.Kind;
import passo.vm.bytecode.Instruction;

class GeneratorWalkTest extends WalkTestBase {
    @Test
    void aLoopLeavesItsExitOpenAndFillsItInAfterTheJumpBack() {
        GeneratorWalk walk = new GeneratorWalk(analyse("cminus", "void main(void) { while (1) input(); }"));
        assertThat(sentences(walk).stream().map(said -> said.replaceFirst(" Its effect: .*", "")))
                .containsExactly(
                        "The generator starts at address 0, with what stands outside the functions.",
                        "The generator emits `RESERVE 0`.",
                        "The generator emits `CALL main` for `main`.",
                        "The generator emits `HALT`.",
                        "The code of `main` starts at address 3.",
                        "The code for `while (1)` starts at address 3.",
                        "The generator emits `PUSH 1` for `1`.",
                        "The generator emits `JUMP_IF_FALSE ?` for `while (1)`."
                                + " The target lies ahead and has no address yet, so the jump is left open.",
                        "The code for `input();` starts at address 5.",
                        "The generator emits `READ int` for `input()`.",
                        "The generator emits `POP` for `input()`.",
                        "The generator emits `JUMP 3` for `while (1)`."
                                + " The jump goes back, so its target is already known.",
                        "Backpatching: the jump at 4, left open for `while (1)`,"
                                + " is filled in with the next address, 8.",
                        "The code for `}` starts at address 8.",
                        "The generator emits `RETURN` for `}`.",
                        "The code is complete: 9 instructions, and no jump is open.");
        assertThat(walk.openJumps(6)).isEmpty();
        assertThat(walk.openJumps(11)).containsExactly(4);
        assertThat(List.of(walk.operands(4, 11), walk.operands(4, 12))).containsExactly("?", "8");
    }

    @Test
    void theStepsAddUpToTheRealCodeAndFillEachJumpForwardOnce() {
        assertThat(randomPrograms()).isNotEmpty().allSatisfy(analysis -> {
            GeneratorWalk walk = new GeneratorWalk(analysis);
            List<Instruction> code = analysis.bytecode().code();
            assertThat(walk.program().code()).isEqualTo(code);
            int emitted = 0;
            for (GeneratorStep step : walk.steps()) {
                if (step.kind() == Kind.EMIT || step.kind() == Kind.OPEN_JUMP) {
                    assertThat(step.pc()).isEqualTo(emitted++);
                } else if (step.kind() == Kind.BACKPATCH) {
                    assertThat(code.get(step.pc()).index()).isEqualTo(emitted);
                }
            }
            assertThat(emitted).isEqualTo(code.size());
            List<Integer> forward = IntStream.range(0, code.size())
                    .filter(pc -> code.get(pc).isJump() && code.get(pc).index() > pc)
                    .boxed()
                    .toList();
            assertThat(addresses(walk, Kind.OPEN_JUMP)).isEqualTo(forward);
            assertThat(addresses(walk, Kind.BACKPATCH)).isEqualTo(forward);
            assertThat(walk.openJumps(walk.last())).isEmpty();
            assertThat(withGaps(walk)).isEmpty();
        });
    }

    private static List<Integer> addresses(GeneratorWalk walk, Kind kind) {
        return walk.steps().stream()
                .filter(step -> step.kind() == kind)
                .map(GeneratorStep::pc)
                .sorted()
                .toList();
    }
}
