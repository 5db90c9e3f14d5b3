package passo.compiler.ast;

/** What an operator does, however a language spells it. */
public enum Operator {
    ADD(Family.ARITHMETIC),
    SUBTRACT(Family.ARITHMETIC),
    MULTIPLY(Family.ARITHMETIC),
    DIVIDE(Family.ARITHMETIC),
    REMAINDER(Family.ARITHMETIC),
    POWER(Family.ARITHMETIC),
    EQUAL(Family.EQUALITY),
    UNEQUAL(Family.EQUALITY),
    LESS(Family.ORDERING),
    AT_MOST(Family.ORDERING),
    GREATER(Family.ORDERING),
    AT_LEAST(Family.ORDERING),
    AND(Family.LOGICAL),
    OR(Family.LOGICAL),
    XOR(Family.LOGICAL),
    /** An {@code and} that evaluates its right side only if the left is true. */
    AND_THEN(Family.LOGICAL),
    /** An {@code or} that evaluates its right side only if the left is false. */
    OR_ELSE(Family.LOGICAL),
    NEGATE(Family.SIGN),
    /** The prefix {@code +}. It never reaches the typed tree. */
    KEEP_SIGN(Family.SIGN),
    NOT(Family.LOGICAL),
    /** The bitwise {@code not}. */
    COMPLEMENT(Family.MADE_BY_CHECKER),
    /** The implicit widening of an integer. */
    TO_REAL(Family.MADE_BY_CHECKER),
    /** The implicit conversion of a truth value to 0 or 1, or of a real to its whole part. */
    TO_INT(Family.MADE_BY_CHECKER),
    /** The low byte of an integer. */
    TO_CHAR(Family.MADE_BY_CHECKER),
    /** Equality of texts that are kept in char arrays. */
    SAME_CHARS(Family.MADE_BY_CHECKER);

    private enum Family {
        ARITHMETIC,
        EQUALITY,
        ORDERING,
        LOGICAL,
        SIGN,
        /** Found only in the typed tree, never in the AST. */
        MADE_BY_CHECKER
    }

    private final Family family;

    Operator(Family family) {
        this.family = family;
    }

    public boolean isArithmetic() {
        return family == Family.ARITHMETIC;
    }

    public boolean isEquality() {
        return family == Family.EQUALITY;
    }

    public boolean isOrdering() {
        return family == Family.ORDERING;
    }

    public boolean isLogical() {
        return family == Family.LOGICAL;
    }

    public boolean isSign() {
        return family == Family.SIGN;
    }
}
