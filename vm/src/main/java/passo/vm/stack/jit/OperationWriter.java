package passo.vm.stack.jit;

import static passo.vm.stack.jit.JvmMethod.MEMORY;

import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import passo.vm.bytecode.Instruction;
import passo.vm.stack.Cells;

/**
 * Writes the JVM code of the instructions that compute, load and store. The height of the operand stack is known at
 * each instruction, so each of its cells is a JVM variable, which HotSpot keeps in a register. For {@code i = n / 2}:
 *
 * <pre>
 * LOAD_LOCAL 0     s0 = memory[fp + 0];
 * PUSH 2           s1 = 2;
 * DIV              if ((int) s1 == 0) goto failure;
 *                  s0 = (int) s0 / (int) s1;
 * STORE_LOCAL 1    memory[fp + 1] = s0;
 * </pre>
 */
final class OperationWriter {
    private final JvmMethod jvm;
    private final int intBits;

    /** The variables that are read from copies in JVM variables. A store changes both, so memory is always right. */
    private final List<Integer> copiedSlots;

    /**
     * The operands that are sure to carry no mark of an unassigned variable. A load leaves the mark on, because most
     * operands are used as integers, and the cast to {@code int} drops it for free.
     */
    private final BitSet unmarked = new BitSet();

    OperationWriter(JvmMethod jvm, int intBits, List<Integer> copiedSlots) {
        this.jvm = jvm;
        this.intBits = intBits;
        this.copiedSlots = copiedSlots;
    }

    /** Begins the method. */
    void makeCopies() {
        for (int slot : copiedSlots) {
            refreshCopy(slot);
        }
    }

    /** Follows every store into a slot. HotSpot sees that the value was just stored, and does not fetch it. */
    void refreshCopy(int slot) {
        if (copiedSlots.contains(slot)) {
            jvm.frameCell(slot).emit(Opcode.LALOAD).storeCopy(copiedSlots.indexOf(slot));
        }
    }

    /** Control may also come from elsewhere to what is written next, so nothing is known of the operands. */
    void joinPaths() {
        unmarked.clear();
    }

    /**
     * Returns false, having written nothing, if the instruction is not of this kind.
     *
     * @param height how many operands are on the stack before it
     * @param failure where to go, with nothing changed, if it would be a fault
     */
    boolean write(Instruction instruction, int height, Supplier<Label> failure) {
        int top = height - 1;
        int left = height - 2;
        int operand = instruction.index();
        switch (instruction.opcode()) {
            case PUSH, PUSH_REAL, PUSH_TEXT -> setValue(height, jvm.pushLong(instruction.operand()));
            case PUSH_NOTHING -> setValue(height, jvm.pushLong(Cells.NOTHING));
            case NEED_VALUE ->
                jvm.loadOperand(top).callCells("isNothing", "(J)Z").jump(Opcode.IFNE, failure.get());
            case POP -> {}
            case DUP -> setValue(height, value(top));
            case TUCK -> {
                setValue(height, value(top));
                setValue(top, value(left));
                setValue(left, value(height));
            }

            case DECLARE -> {
                jvm.frameCell(operand)
                        .pushLong(Cells.unassigned(instruction.second()))
                        .emit(Opcode.LASTORE);
                refreshCopy(operand);
            }
            case LOAD_LOCAL -> loadLocal(height, operand);
            case LOAD_GLOBAL -> load(height, jvm.loadObject(MEMORY).pushInt(operand));
            case LOAD -> load(top, cellAt(top));
            case STORE_LOCAL -> {
                store(top, jvm.frameCell(operand));
                refreshCopy(operand);
            }
            case STORE_GLOBAL -> store(top, jvm.loadObject(MEMORY).pushInt(operand));
            case STORE -> store(top, cellAt(left));
            case INDEX -> setInteger(left, element(left, 1, failure.get()));
            case ROW ->
                setValue(
                        left,
                        element(left, operand, failure.get()).pushInt(operand).callCells("array", "(II)J"));

            case ADD -> setWrapped(left, integers(left).emit(Opcode.IADD));
            case SUB -> setWrapped(left, integers(left).emit(Opcode.ISUB));
            case MUL -> setWrapped(left, integers(left).emit(Opcode.IMUL));
            case DIV -> setWrapped(left, dividendAndDivisor(left, failure.get()).emit(Opcode.IDIV));
            case MOD -> setInteger(left, dividendAndDivisor(left, failure.get()).emit(Opcode.IREM));
            case NEG -> setWrapped(top, integer(top).emit(Opcode.INEG));
            case AND -> setInteger(left, integers(left).emit(Opcode.IAND));
            case OR -> setInteger(left, integers(left).emit(Opcode.IOR));
            case XOR -> setInteger(left, integers(left).emit(Opcode.IXOR));
            case COMPLEMENT -> setInteger(top, integer(top).pushInt(-1).emit(Opcode.IXOR));
            case TO_CHAR -> setInteger(top, integer(top).pushInt(0xFF).emit(Opcode.IAND));
            case TO_SIGNED_CHAR -> setInteger(top, integer(top).emit(Opcode.I2B));
            case NOT -> setTruth(top, integer(top), Opcode.IFEQ);
            case EQ -> setTruth(left, integers(left), Opcode.IF_ICMPEQ);
            case NE -> setTruth(left, integers(left), Opcode.IF_ICMPNE);
            case LT -> setTruth(left, integers(left), Opcode.IF_ICMPLT);
            case LE -> setTruth(left, integers(left), Opcode.IF_ICMPLE);
            case GT -> setTruth(left, integers(left), Opcode.IF_ICMPGT);
            case GE -> setTruth(left, integers(left), Opcode.IF_ICMPGE);

            case TO_REAL -> setReal(top, integer(top).emit(Opcode.I2D));
            case FNEG -> setReal(top, real(top).emit(Opcode.DNEG));
            case FADD -> setReal(left, reals(left).emit(Opcode.DADD));
            case FSUB -> setReal(left, reals(left).emit(Opcode.DSUB));
            case FMUL -> setReal(left, reals(left).emit(Opcode.DMUL));
            case FDIV -> setReal(left, reals(left).emit(Opcode.DDIV));
            case FMOD -> setReal(left, reals(left).emit(Opcode.DREM));
            case FPOW -> setReal(left, reals(left).callStatic("passo/vm/stack/Arithmetic", "realPower", "(DD)D"));
            // DCMPG takes NaN as greater and DCMPL as less. Each test uses the one that makes it false for NaN.
            case FEQ -> setTruth(left, reals(left).emit(Opcode.DCMPG), Opcode.IFEQ);
            case FNE -> setTruth(left, reals(left).emit(Opcode.DCMPG), Opcode.IFNE);
            case FLT -> setTruth(left, reals(left).emit(Opcode.DCMPG), Opcode.IFLT);
            case FLE -> setTruth(left, reals(left).emit(Opcode.DCMPG), Opcode.IFLE);
            case FGT -> setTruth(left, reals(left).emit(Opcode.DCMPL), Opcode.IFGT);
            case FGE -> setTruth(left, reals(left).emit(Opcode.DCMPL), Opcode.IFGE);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void loadLocal(int operand, int slot) {
        if (copiedSlots.contains(slot)) {
            jvm.loadCopy(copiedSlots.indexOf(slot)).storeOperand(operand);
            unmarked.clear(operand);
        } else {
            load(operand, jvm.frameCell(slot));
        }
    }

    // These push operands on the JVM's stack, in the form that their names say.

    JvmMethod value(int operand) {
        jvm.loadOperand(operand);
        return unmarked.get(operand) ? jvm : jvm.callCells("value", "(J)J");
    }

    JvmMethod integer(int operand) {
        return jvm.loadOperand(operand).emit(Opcode.L2I);
    }

    private JvmMethod integers(int left) {
        integer(left);
        return integer(left + 1);
    }

    private JvmMethod dividendAndDivisor(int left, Label failure) {
        integer(left + 1).jump(Opcode.IFEQ, failure);
        return integers(left);
    }

    private JvmMethod real(int operand) {
        return value(operand).callCells("real", "(J)D");
    }

    private JvmMethod reals(int left) {
        real(left);
        return real(left + 1);
    }

    /** The array and the index of {@code memory[address]}. */
    private JvmMethod cellAt(int address) {
        jvm.loadObject(MEMORY);
        return integer(address);
    }

    /**
     * The address of an element or a row.
     *
     * <pre>
     * if (index &lt; 0 || index &gt;= length(array) / cellsEach) goto failure;
     * address(array) + index * cellsEach
     * </pre>
     */
    private JvmMethod element(int array, int cellsEach, Label failure) {
        int index = array + 1;
        integer(index).jump(Opcode.IFLT, failure);
        integer(index).loadOperand(array).callCells("length", "(J)I");
        if (cellsEach > 1) {
            jvm.pushInt(cellsEach).emit(Opcode.IDIV);
        }
        jvm.jump(Opcode.IF_ICMPGE, failure);
        integer(index);
        if (cellsEach > 1) {
            jvm.pushInt(cellsEach).emit(Opcode.IMUL);
        }
        return jvm.loadOperand(array).callCells("address", "(J)I").emit(Opcode.IADD);
    }

    // These finish an instruction. Their second argument is the method just after it has pushed what they need.

    void load(int operand, JvmMethod cell) {
        cell.emit(Opcode.LALOAD).storeOperand(operand);
        unmarked.clear(operand);
    }

    void store(int operand, JvmMethod cell) {
        value(operand);
        cell.emit(Opcode.LASTORE);
    }

    private void setValue(int operand, JvmMethod result) {
        result.storeOperand(operand);
        unmarked.set(operand);
    }

    private void setInteger(int operand, JvmMethod result) {
        setValue(operand, result.emit(Opcode.I2L));
    }

    /** An {@code int} wraps at 32 bits by itself. A narrower integer is shifted to the top and back. */
    private void setWrapped(int operand, JvmMethod result) {
        int unused = Integer.SIZE - intBits;
        if (unused > 0) {
            result.pushInt(unused).emit(Opcode.ISHL).pushInt(unused).emit(Opcode.ISHR);
        }
        setInteger(operand, result);
    }

    private void setReal(int operand, JvmMethod result) {
        setValue(operand, result.callCells("ofReal", "(D)J"));
    }

    /** The JVM compares only by jumping, so the result is 1 if that jump is taken and 0 if not. */
    private void setTruth(int operand, JvmMethod compared, Opcode jump) {
        Label holds = jvm.newLabel();
        Label end = jvm.newLabel();
        compared.jump(jump, holds).emit(Opcode.ICONST_0).jump(Opcode.GOTO, end);
        setInteger(operand, jvm.place(holds).emit(Opcode.ICONST_1).place(end));
    }
}
