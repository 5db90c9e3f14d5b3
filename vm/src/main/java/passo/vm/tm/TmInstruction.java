package passo.vm.tm;

/**
 * One instruction, with its fields named as in Louden's book. It has either {@code t} or {@code d}; the other is zero.
 */
public record TmInstruction(TmOpcode opcode, int r, int s, int t, int d) {
    public static final TmInstruction HALT = new TmInstruction(TmOpcode.HALT, 0, 0, 0, 0);

    /** Whether its result goes to register r. */
    boolean writesRegister() {
        return switch (opcode) {
            case IN, ADD, SUB, MUL, DIV, LD, LDA, LDC -> true;
            case HALT, OUT, ST, JLT, JLE, JGT, JGE, JEQ, JNE -> false;
        };
    }

    /** Whether it always sets the program counter. */
    boolean jumps() {
        return writesRegister() && r == TmProgram.PC;
    }

    /** Whether it may jump to an address that it takes from memory or from another register, as a return does. */
    boolean jumpsIndirectly() {
        boolean addsToRegister = opcode.isConditionalJump() || (jumps() && opcode == TmOpcode.LDA);
        return addsToRegister ? s != TmProgram.PC : jumps() && opcode != TmOpcode.LDC;
    }
}
