package passo.vm.stack.jit;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ArrayLoadInstruction;
import java.lang.classfile.instruction.ArrayStoreInstruction;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.ConvertInstruction;
import java.lang.classfile.instruction.IncrementInstruction;
import java.lang.classfile.instruction.LoadInstruction;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.ThrowInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.List;

/**
 * The method {@link Chunk#run} while it is being written. Each call here appends a JVM instruction or a few, and
 * "pushes" speaks of the JVM's stack.
 */
final class JvmMethod {
    /** Thrown as soon as the method reaches {@link #MAX_BYTES}, to abandon the class. */
    static final class TooLongException extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLongException() {
            super(null, null, false, false);
        }
    }

    static final ClassDesc CHUNK = ClassDesc.of("passo.vm.stack.jit.Chunk");
    private static final ClassDesc COMPILED_CODE = ClassDesc.of("passo.vm.stack.jit.CompiledCode");
    static final MethodTypeDesc RUN_TYPE =
            MethodTypeDesc.ofDescriptor("(" + COMPILED_CODE.descriptorString() + "[JIIII)I");

    /** HotSpot never compiles a method of this many bytes, and interprets it slowly instead. */
    private static final int MAX_BYTES = 8_000;

    // The method's variables. The first six are its parameters.
    static final int CODE = 1;
    static final int MEMORY = 2;
    static final int FP = 3;
    static final int DEPTH = 4;
    static final int FUEL = 5;
    static final int PC = 6;
    static final int SCRATCH = 7;

    static final int MOST_COPIES = 12;

    // Then come the copies of the routine's busiest variables, and its operands. A long takes two places.
    private static final int COPIES = 8;
    private static final int OPERANDS = COPIES + 2 * MOST_COPIES;

    private final CodeBuilder code;

    /** An upper bound on the bytes written so far, which {@link CodeBuilder} does not expose. */
    private int byteCount;

    JvmMethod(CodeBuilder code) {
        this.code = code;
    }

    /** Appends an instruction that has no operand in the code. */
    JvmMethod emit(Opcode opcode) {
        return append(
                switch (opcode.kind()) {
                    case OPERATOR -> OperatorInstruction.of(opcode);
                    case CONVERT -> ConvertInstruction.of(opcode);
                    case CONSTANT -> ConstantInstruction.ofIntrinsic(opcode);
                    case ARRAY_LOAD -> ArrayLoadInstruction.of(opcode);
                    case ARRAY_STORE -> ArrayStoreInstruction.of(opcode);
                    case RETURN -> ReturnInstruction.of(opcode);
                    case THROW_EXCEPTION -> ThrowInstruction.of();
                    default -> throw new IllegalArgumentException("opcode " + opcode + " needs an operand");
                });
    }

    Label newLabel() {
        return code.newLabel();
    }

    JvmMethod place(Label label) {
        code.labelBinding(label);
        return this;
    }

    JvmMethod jump(Opcode opcode, Label target) {
        return append(BranchInstruction.of(opcode, target));
    }

    /** A switch on the integer that was pushed, which is sure to be one of the cases. */
    void choose(List<SwitchCase> cases) {
        code.lookupswitch(cases.getFirst().target(), cases);
        countBytes(12 + 8 * cases.size());
    }

    JvmMethod pushInt(int constant) {
        code.loadConstant(constant);
        return countBytes(constant == (byte) constant ? 2 : 3);
    }

    JvmMethod pushLong(long constant) {
        code.loadConstant(constant);
        return countBytes(3);
    }

    JvmMethod loadInt(int variable) {
        return append(LoadInstruction.of(TypeKind.INT, variable));
    }

    JvmMethod storeInt(int variable) {
        return append(StoreInstruction.of(TypeKind.INT, variable));
    }

    JvmMethod loadObject(int variable) {
        return append(LoadInstruction.of(TypeKind.REFERENCE, variable));
    }

    JvmMethod storeObject(int variable) {
        return append(StoreInstruction.of(TypeKind.REFERENCE, variable));
    }

    /** Operands are numbered from the bottom of the routine's operand stack. */
    JvmMethod loadOperand(int operand) {
        return append(LoadInstruction.of(TypeKind.LONG, OPERANDS + 2 * operand));
    }

    JvmMethod storeOperand(int operand) {
        return append(StoreInstruction.of(TypeKind.LONG, OPERANDS + 2 * operand));
    }

    JvmMethod loadCopy(int copy) {
        return append(LoadInstruction.of(TypeKind.LONG, COPIES + 2 * copy));
    }

    JvmMethod storeCopy(int copy) {
        return append(StoreInstruction.of(TypeKind.LONG, COPIES + 2 * copy));
    }

    /** {@code fuel--}. HotSpot adds up those of a straight stretch of code, so counting steps costs next to nothing. */
    JvmMethod countStep() {
        return append(IncrementInstruction.of(FUEL, -1));
    }

    /** Pushes {@code fp + slot}. */
    JvmMethod frameAddress(int slot) {
        return loadInt(FP).pushInt(slot).emit(Opcode.IADD);
    }

    /** Pushes the array and the index of {@code memory[fp + slot]}, for a load or a store to follow. */
    JvmMethod frameCell(int slot) {
        return loadObject(MEMORY).frameAddress(slot);
    }

    /** Calls a method of {@link passo.vm.stack.Cells}. */
    JvmMethod callCells(String name, String descriptor) {
        return callStatic("passo/vm/stack/Cells", name, descriptor);
    }

    JvmMethod callStatic(String owner, String name, String descriptor) {
        return invoke(
                Opcode.INVOKESTATIC, ClassDesc.ofInternalName(owner), name, MethodTypeDesc.ofDescriptor(descriptor));
    }

    /** Calls a method of {@link CompiledCode}, which was pushed before the arguments. */
    JvmMethod callCode(String name, String descriptor) {
        return invoke(Opcode.INVOKEVIRTUAL, COMPILED_CODE, name, MethodTypeDesc.ofDescriptor(descriptor));
    }

    JvmMethod callChunk() {
        return invoke(Opcode.INVOKEVIRTUAL, CHUNK, "run", RUN_TYPE);
    }

    private JvmMethod invoke(Opcode opcode, ClassDesc owner, String name, MethodTypeDesc type) {
        code.invoke(opcode, owner, name, type, false);
        return countBytes(opcode.sizeIfFixed());
    }

    private JvmMethod append(Instruction instruction) {
        code.with(instruction);
        return countBytes(instruction.sizeInBytes());
    }

    private JvmMethod countBytes(int count) {
        byteCount += count;
        if (byteCount >= MAX_BYTES) {
            throw new TooLongException();
        }
        return this;
    }
}
