package passo.app.harness.planted;

/** A mistake that can be planted in the compiler. Search for its name to find the line that makes it. */
public enum Fault {
    NONE,
    /** {@code 1 + 2 * 3} is 9. */
    PRECEDENCE,
    /** {@code 5 - 2 - 1} is 4. */
    ASSOCIATIVITY,
    /** {@code 1 < 1} holds. */
    AT_MOST_FOR_LESS,
    /** In {@code x + f()}, x waits in a register that f is free to use. */
    CLOBBERED_REGISTER,
    /** {@code f(1, 2)} is {@code f(2, 1)}. */
    ARGUMENTS_REVERSED,
    /** A function gets a copy of an array, so its caller never sees what it stores there. */
    ARRAY_BY_VALUE,
    /** The names of an inner block last until the end of the function. */
    LEAKING_SCOPE,
    /** In {@code if (a) if (b) x; else y;} the {@code else} goes with the first {@code if}. */
    DANGLING_ELSE,
    /** The lines inside a comment are not counted. */
    WRONG_LINE,
    /** A call may have any number of arguments. */
    MISSED_ERROR
}
