package passo.compiler.ast;

import passo.vm.bytecode.Scalar;

/** The type of a value that is not an array. */
public enum BaseType {
    INT,
    REAL,
    CHAR,
    BOOL,
    TEXT,
    VOID,
    /** The type of something already reported as wrong. It fits everywhere, so one mistake gives one message. */
    INVALID;

    public boolean isNumber() {
        return this == INT || this == REAL;
    }

    /** How the machine holds it. VOID and INVALID have no values, so any answer would do for them. */
    public Scalar scalar() {
        return switch (this) {
            case INT, VOID, INVALID -> Scalar.INT;
            case REAL -> Scalar.REAL;
            case CHAR -> Scalar.CHAR;
            case BOOL -> Scalar.BOOL;
            case TEXT -> Scalar.TEXT;
        };
    }
}
