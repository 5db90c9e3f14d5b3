package passo.vm.stack.jit;

import java.util.BitSet;
import java.util.List;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.machine.Traps;
import passo.vm.stack.Arithmetic;
import passo.vm.stack.Cells;
import passo.vm.stack.StackState;

/**
 * Runs the commonest instructions while a run is still too short to repay JVM code, as most tests of a student's
 * program are. It is the interpreter's own loop with the registers in local variables, which is three times as quick.
 */
final class WarmUpLoop {
    private final Program program;
    private final Instruction[] code;
    private final StackState state;

    WarmUpLoop(Program program, StackState state, Traps traps) {
        this.program = program;
        this.code = program.code().toArray(new Instruction[0]);
        this.state = state;
        // As a debugger does with machine code, each trap is overwritten with an instruction at which the loop stops.
        Instruction halt = new Instruction(Opcode.HALT, 0);
        for (BitSet set : List.of(traps.always(), traps.shallow())) {
            for (int pc = set.nextSetBit(0); pc >= 0; pc = set.nextSetBit(pc + 1)) {
                code[pc] = halt;
            }
        }
    }

    /** Runs up to that step, a trap, or an instruction that is rare or would fail, which it puts back unexecuted. */
    @SuppressWarnings("checkstyle:MethodLength") // The local variables cannot be shared with another method.
    void run(long endStep) {
        Instruction[] code = this.code;
        long[] memory = state.memory;
        int pc = state.pc;
        int sp = state.sp;
        int fp = state.fp;
        int fuel = (int) (endStep - state.steps);
        int bits = program.intBits();
        running:
        while (fuel > 0) {
            Instruction instruction = code[pc++];
            int operand = instruction.index();

            switch (instruction.opcode()) {
                case PUSH, PUSH_REAL -> memory[sp++] = instruction.operand();
                case DECLARE -> memory[fp + operand] = Cells.unassigned(instruction.second());
                case LOAD_LOCAL -> memory[sp++] = Cells.value(memory[fp + operand]);
                case STORE_LOCAL -> memory[fp + operand] = memory[--sp];
                case LOAD_GLOBAL -> memory[sp++] = Cells.value(memory[operand]);
                case STORE_GLOBAL -> memory[operand] = memory[--sp];
                case INDEX -> {
                    long array = memory[sp - 2];
                    long index = memory[sp - 1];
                    if (index < 0 || index >= Cells.length(array)) {
                        pc--;
                        break running;
                    }
                    sp--;
                    memory[sp - 1] = Cells.address(array) + index;
                }
                case LOAD -> memory[sp - 1] = Cells.value(memory[(int) memory[sp - 1]]);
                case STORE -> {
                    sp -= 2;
                    memory[(int) memory[sp]] = memory[sp + 1];
                }
                case ADD -> sp = replaceTwo(memory, sp, Arithmetic.wrap(memory[sp - 2] + memory[sp - 1], bits));
                case SUB -> sp = replaceTwo(memory, sp, Arithmetic.wrap(memory[sp - 2] - memory[sp - 1], bits));
                case MUL -> sp = replaceTwo(memory, sp, Arithmetic.wrap(memory[sp - 2] * memory[sp - 1], bits));
                case EQ -> sp = replaceTwo(memory, sp, Cells.ofTruth(memory[sp - 2] == memory[sp - 1]));
                case NE -> sp = replaceTwo(memory, sp, Cells.ofTruth(memory[sp - 2] != memory[sp - 1]));
                case LT -> sp = replaceTwo(memory, sp, Cells.ofTruth(memory[sp - 2] < memory[sp - 1]));
                case LE -> sp = replaceTwo(memory, sp, Cells.ofTruth(memory[sp - 2] <= memory[sp - 1]));
                case GT -> sp = replaceTwo(memory, sp, Cells.ofTruth(memory[sp - 2] > memory[sp - 1]));
                case GE -> sp = replaceTwo(memory, sp, Cells.ofTruth(memory[sp - 2] >= memory[sp - 1]));
                case FADD, FSUB, FMUL, FDIV, FLT, FLE, FGT, FGE ->
                    sp = replaceTwo(
                            memory, sp, Arithmetic.onReals(instruction.opcode(), memory[sp - 2], memory[sp - 1]));
                case JUMP -> pc = operand;
                case JUMP_IF_FALSE -> {
                    if (memory[--sp] == 0) {
                        pc = operand;
                    }
                }
                case JUMP_IF_TRUE -> {
                    if (memory[--sp] != 0) {
                        pc = operand;
                    }
                }
                case CALL -> {
                    Routine callee = program.routines().get(operand);
                    int frame = sp - callee.parameterCount();
                    long frameEnd = (long) frame + callee.frameSize() + callee.operandCells();
                    if (frameEnd > Math.min(memory.length, Program.MAX_CELLS) || state.depth == Program.MAX_DEPTH) {
                        pc--;
                        break running;
                    }
                    state.recordCall(state.depth, pc - 1, fp, endStep - fuel + 1);
                    state.depth++;
                    state.fp = frame;
                    fp = frame;
                    sp = frame + callee.frameSize();
                    pc = callee.entry();
                }
                case RETURN_VALUE -> {
                    memory[fp] = memory[sp - 1];
                    sp = fp + 1;
                    pc = state.closeCall();
                    fp = state.fp;
                }
                default -> {
                    pc--;
                    break running;
                }
            }

            fuel--;
        }
        state.pc = pc;
        state.sp = sp;
        state.steps = endStep - fuel;
    }

    /** Puts a result in the place of the two top operands, and returns the new stack pointer. */
    private static int replaceTwo(long[] memory, int sp, long result) {
        memory[sp - 2] = result;
        return sp - 1;
    }
}
