package passo.compiler.flow;

/**
 * How control can get to a point of a program, from the weakest way to the strongest. Only the last ever happens. The
 * two before it matter to a code generator, which translates every statement and so has instructions that lead there.
 */
public enum Reach {
    /** Nothing leads here, as directly after a {@code return}. */
    NONE,
    /** Only statements that cannot run lead here, as after {@code return 1; x = 2;}. */
    FROM_DEAD_CODE,
    /** Only the exit of a loop whose condition is always true leads here, as after {@code while (1) {}}. */
    PAST_ENDLESS_LOOP,
    /** Some run of the program may get here. */
    REACHABLE;

    public boolean isAtLeast(Reach other) {
        return compareTo(other) >= 0;
    }

    /** Where two ways meet, the stronger counts. */
    Reach or(Reach other) {
        return isAtLeast(other) ? this : other;
    }
}
