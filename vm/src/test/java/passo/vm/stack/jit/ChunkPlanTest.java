package passo.vm.stack.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.vm.bytecode.Program;
import passo.vm.machine.Traps;
import passo.vm.stack.Assembler;

/** Nothing but the speed would show a bad plan. */
class ChunkPlanTest {
    /** The procedure starts at address 2. */
    private static ChunkPlan planOf(String code) {
        Program program = Assembler.assemble("globals; HALT; procedure p 0 a b c; " + code + "; RETURN");
        return ChunkPlan.ofRoutineAt(program, 2);
    }

    private static String straight(int instructions) {
        return "NEWLINE;".repeat(instructions);
    }

    @Test
    void itIsEnteredAtItsStartAtLoopsAndAfterCallsAndTraps() {
        ChunkPlan plan = planOf("JUMP on; on: NEWLINE; top: NEWLINE; CALL p; NEWLINE; NEWLINE; JUMP top");
        assertThat(plan.entries(Traps.NONE)).containsExactly(2, 4, 6);
        assertThat(plan.entries(Traps.at(7, null))).containsExactly(2, 4, 6, 8);
    }

    @Test
    void straightCodeIsCutInTheMiddle() {
        ChunkPlan plan = planOf(straight(99));
        assertThat(List.of(plan.partWith(2).end(), plan.partWith(52).start())).containsOnly(52);
    }

    @Test
    void aLongLoopIsCutOutsideItsInnerOne() {
        ChunkPlan plan =
                planOf("outer:" + straight(10) + "inner:" + straight(59) + "JUMP inner;" + straight(28) + "JUMP outer");
        assertThat(plan.partWith(40).end()).isEqualTo(72);
    }

    @Test
    void theVariablesOfInnerLoopsAreCopiedFirst() {
        ChunkPlan plan = planOf(
                "LOAD_LOCAL a; POP; outer: LOAD_LOCAL b; POP; inner: LOAD_LOCAL c; JUMP_IF_TRUE inner; JUMP outer");
        assertThat(plan.busiestSlots(5)).containsExactly(2, 1);
        assertThat(plan.busiestSlots(1)).containsExactly(2);
    }

    @Test
    void aMethodThatHotSpotWouldNotCompileIsNotWritten() {
        assertThat(ChunkWriter.classFile(planOf("CALL p;".repeat(50)), Traps.NONE))
                .isNotNull();
        assertThat(ChunkWriter.classFile(planOf("CALL p;".repeat(200)), Traps.NONE))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"CALL p;", "LOAD_LOCAL a; PUSH 70000; DIV; STORE_LOCAL b; NEWLINE;"})
    void longestWrittenMethodIsJustBelowHotSpotsLimit(String code) {
        int codeLength = 0;
        for (int repeats = 1; ; repeats += 2) {
            byte[] classFile = ChunkWriter.classFile(planOf(code.repeat(repeats)), Traps.NONE);
            if (classFile == null) {
                break;
            }
            MethodModel run = ClassFile.of().parse(classFile).methods().getLast();
            codeLength = run.findAttribute(Attributes.code()).orElseThrow().codeLength();
        }
        assertThat(codeLength).isBetween(7_000, 7_999);
    }
}
