package passo.vm.bytecode;

/** An opcode with its operands, which mean what {@link Opcode#operand()} says. Unused operands are zero. */
public record Instruction(Opcode opcode, long operand, int second) {
    public Instruction(Opcode opcode, long operand) {
        this(opcode, operand, 0);
    }

    /** The operand where it is a slot, a count, an address in the code or a position in a table. */
    public int index() {
        return (int) operand;
    }

    /** Whether it may go on at the address {@link #index} rather than at the next. A call does not count. */
    public boolean isJump() {
        return opcode.operand() == Opcode.Operand.TARGET;
    }
}
