package passo.vm.tm;

/** The TM's instructions. The first seven are written {@code r,s,t}, and the others {@code r,d(s)}. */
public enum TmOpcode {
    HALT(""),
    IN(""),
    OUT(""),
    ADD("+"),
    SUB("-"),
    MUL("*"),
    DIV("/"),
    LD(""),
    ST(""),
    LDA(""),
    LDC(""),
    JLT("<"),
    JLE("<="),
    JGT(">"),
    JGE(">="),
    JEQ("=="),
    JNE("!=");

    private final String sign;

    TmOpcode(String sign) {
        this.sign = sign;
    }

    /** The operation, or the comparison with zero, as a sentence writes it. */
    String sign() {
        return sign;
    }

    public boolean takesThreeRegisters() {
        return compareTo(DIV) <= 0;
    }

    boolean isArithmetic() {
        return compareTo(ADD) >= 0 && compareTo(DIV) <= 0;
    }

    boolean isConditionalJump() {
        return compareTo(JLT) >= 0;
    }
}
