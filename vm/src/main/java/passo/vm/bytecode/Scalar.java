package passo.vm.bytecode;

import java.util.List;

/** The kinds of value that fit in one cell. */
public enum Scalar {
    INT,
    REAL,
    CHAR,
    BOOL,
    TEXT;

    private static final List<Scalar> BY_CODE = List.of(values());

    /** This kind as an instruction's operand. */
    public int code() {
        return BY_CODE.indexOf(this);
    }

    public static Scalar ofCode(int code) {
        return BY_CODE.get(code);
    }

    public boolean isNumber() {
        return this == INT || this == REAL;
    }
}
