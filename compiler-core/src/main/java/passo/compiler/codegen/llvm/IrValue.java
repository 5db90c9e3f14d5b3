package passo.compiler.codegen.llvm;

/** An operand of an instruction: a constant, or the name of a register or a global. */
record IrValue(String type, String text) {
    static IrValue of(String type, long number) {
        return new IrValue(type, Long.toString(number));
    }

    /** As an instruction takes it, with its type first. */
    @Override
    public String toString() {
        return type + " " + text;
    }
}
