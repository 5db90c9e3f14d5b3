package passo.vm.stack;

import java.util.Arrays;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Scalar;
import passo.vm.machine.Fault;

/**
 * Executes one instruction at a time, exactly as the listing shows it. This class defines what the bytecode means.
 *
 * <p>An instruction checks before it changes anything, so a fault leaves its operands on the stack.
 */
final class Interpreter {
    private final Program program;
    private final Instruction[] code;
    private final StackState state;
    private final TextInstructions text;

    Interpreter(Program program, StackState state, TextInstructions text) {
        this.program = program;
        this.code = program.code().toArray(new Instruction[0]);
        this.state = state;
        this.text = text;
    }

    /** A program has finished on arriving at its {@code HALT}, which is never counted as a step. */
    boolean hasHalted() {
        return code[state.pc].opcode() == Opcode.HALT;
    }

    /**
     * Fetches the next instruction and executes it. Returns false, with nothing done, at a {@code HALT} or if the
     * instruction must wait for input.
     */
    @SuppressWarnings("checkstyle:MethodLength") // One case for each instruction is easier to read than several parts.
    boolean step() {
        Instruction instruction = code[state.pc];
        Opcode opcode = instruction.opcode();
        int operand = instruction.index();
        long[] memory = state.memory;
        int next = state.pc + 1;
        switch (opcode) {
            case PUSH, PUSH_REAL, PUSH_TEXT -> state.push(instruction.operand());
            case POP -> state.pop();
            case DUP -> state.push(top());
            case TUCK -> tuck();

            case RESERVE -> openFrame(program.topLevel(), 0);
            // The second operand of DECLARE is the value to start with, and that of NEW_ARRAY is the number of cells.
            case DECLARE -> memory[state.fp + operand] = Cells.unassigned(instruction.second());
            case NEW_ARRAY -> newArray(state.fp + operand, instruction.second());
            case LOAD_LOCAL -> state.push(Cells.value(memory[state.fp + operand]));
            case STORE_LOCAL -> memory[state.fp + operand] = state.pop();
            case LOAD_GLOBAL -> state.push(Cells.value(memory[operand]));
            case STORE_GLOBAL -> memory[operand] = state.pop();
            // The operand is the length of a row: row i begins i times that many cells in, and is an array so long.
            case ROW -> state.replace(2, Cells.array(element(operand), operand));
            case INDEX -> state.replace(2, element(1));
            case LOAD -> state.replace(1, Cells.value(memory[(int) top()]));
            case STORE -> {
                long value = state.pop();
                memory[(int) state.pop()] = value;
            }

            case ADD -> state.replace(2, wrap(left() + right()));
            case SUB -> state.replace(2, wrap(left() - right()));
            case MUL -> state.replace(2, wrap(left() * right()));
            case DIV -> state.replace(2, wrap(Arithmetic.quotient(left(), right())));
            case MOD -> state.replace(2, Arithmetic.remainder(left(), right()));
            case POW -> state.replace(2, wrap(Arithmetic.power(left(), right())));
            case NEG -> state.replace(1, wrap(-top()));
            case EQ -> compared(left() == right());
            case NE -> compared(left() != right());
            case LT -> compared(left() < right());
            case LE -> compared(left() <= right());
            case GT -> compared(left() > right());
            case GE -> compared(left() >= right());
            case AND -> state.replace(2, left() & right());
            case OR -> state.replace(2, left() | right());
            case XOR -> state.replace(2, left() ^ right());
            case NOT -> state.replace(1, Cells.ofTruth(top() == 0));
            case COMPLEMENT -> state.replace(1, ~top());
            case TO_CHAR -> state.replace(1, Cells.character(top()));
            case TO_SIGNED_CHAR -> state.replace(1, (byte) top());

            case TO_REAL -> state.replace(1, Cells.ofReal((double) top()));
            case TO_INT -> state.replace(1, Arithmetic.wholePart(Cells.real(top()), program.intBits()));
            case FNEG -> state.replace(1, Cells.ofReal(-Cells.real(top())));
            case FADD, FSUB, FMUL, FDIV, FMOD, FPOW, FEQ, FNE, FLT, FLE, FGT, FGE ->
                state.replace(2, Arithmetic.onReals(opcode, left(), right()));

            case JUMP -> next = operand;
            case JUMP_IF_FALSE -> next = state.pop() == 0 ? operand : next;
            case JUMP_IF_TRUE -> next = state.pop() != 0 ? operand : next;
            case CALL -> next = call(program.routines().get(operand));
            case RETURN -> next = state.closeCall();
            case RETURN_VALUE -> {
                long result = state.pop();
                next = state.closeCall();
                state.push(result);
            }
            case PUSH_NOTHING -> state.push(Cells.NOTHING);
            case NEED_VALUE -> {
                if (Cells.isNothing(top())) {
                    throw new Fault("no-value", nameInFault());
                }
            }
            case MISSING_RETURN -> throw new Fault("missing-return", nameInFault());
            case HALT -> {
                return false;
            }

            case TLT, TLE, TGT, TGE -> compared(text.isOrdered(opcode, left(), right()));
            case SAME_CHARS -> compared(text.sameChars(left(), right()));
            case COPY_CHARS -> {
                long source = state.pop();
                text.copyChars(state.pop(), source);
            }
            case PRINT -> text.print(state.pop(), Scalar.ofCode(operand));
            case PRINT_ARRAY -> text.printArray(state.pop(), Scalar.ofCode(operand));
            case NEWLINE -> text.newline();
            case READ, READ_LINE -> {
                Long value = text.read(Scalar.ofCode(operand), opcode == Opcode.READ_LINE);
                if (value == null) {
                    return false;
                }
                state.push(value);
            }
            case READ_CHARS -> {
                if (!text.readChars(top())) {
                    return false;
                }
                state.pop();
            }
        }
        state.pc = next;
        state.steps++;
        return true;
    }

    private long top() {
        return state.peek(0);
    }

    /** The left operand of a binary operator was pushed first, so it lies under the right one. */
    private long left() {
        return state.peek(1);
    }

    private long right() {
        return state.peek(0);
    }

    private void compared(boolean holds) {
        state.replace(2, Cells.ofTruth(holds));
    }

    private long wrap(long value) {
        return Arithmetic.wrap(value, program.intBits());
    }

    private void tuck() {
        long value = state.pop();
        long address = state.pop();
        state.push(value);
        state.push(address);
        state.push(value);
    }

    private void newArray(int slot, int length) {
        state.memory[slot] = Cells.array(slot + 1, length);
        Arrays.fill(state.memory, slot + 1, slot + 1 + length, Cells.unassigned(0));
        state.bulkWork += length;
    }

    /** The address of the element, or of the row, that the two top operands select. */
    private int element(int cellsEach) {
        long array = left();
        long index = right();
        int count = Cells.length(array) / cellsEach;
        if (count == 0) {
            throw new Fault("index-of-empty", index, nameInFault());
        }
        if (index < 0 || index >= count) {
            throw new Fault("index", index, nameInFault(), count - 1);
        }
        return Cells.address(array) + (int) index * cellsEach;
    }

    /** The arguments stay where they were pushed, and become the first cells of the callee's frame. */
    private int call(Routine callee) {
        if (state.depth == Program.MAX_DEPTH) {
            throw new Fault("too-deep", Program.MAX_DEPTH, callee.name());
        }
        int callerFrame = state.fp;
        openFrame(callee, state.sp - callee.parameterCount());
        state.recordCall(state.depth, state.pc, callerFrame, state.steps + 1);
        state.depth++;
        return callee.entry();
    }

    private void openFrame(Routine routine, int frame) {
        if ((long) frame + routine.frameSize() > Program.MAX_CELLS) {
            throw new Fault("memory", Program.MAX_CELLS);
        }
        state.fp = frame;
        state.sp = frame + routine.frameSize();
        state.grow(state.sp + routine.operandCells());
    }

    /** The variable or the function that the present instruction concerns, as the student wrote it. */
    private String nameInFault() {
        return program.sites().get(state.pc).label();
    }
}
