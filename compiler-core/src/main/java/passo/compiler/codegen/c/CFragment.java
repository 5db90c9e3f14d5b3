package passo.compiler.codegen.c;

/**
 * A C expression. For a whole number it also knows the range of its values, so that it is wrapped only if it can
 * overflow.
 *
 * @param wide whether its C type is {@code integer} rather than {@code int}
 */
record CFragment(String text, Level level, long low, long high, boolean wide) {
    /** How tightly an expression binds, from loosest to tightest. */
    enum Level {
        COMMA,
        ASSIGNMENT,
        CHOICE,
        OR,
        AND,
        BITWISE,
        COMPARISON,
        SUM,
        PRODUCT,
        UNARY,
        PRIMARY
    }

    /** A truth value, or anything that is not a whole number. */
    static CFragment of(String text, Level level) {
        return new CFragment(text, level, 0, 1, false);
    }

    static CFragment primary(String text) {
        return of(text, Level.PRIMARY);
    }

    static CFragment number(long value) {
        return new CFragment(Long.toString(value), value < 0 ? Level.UNARY : Level.PRIMARY, value, value, false);
    }

    /** Its text where one of at least that level is needed. */
    String at(Level needed) {
        return level.compareTo(needed) >= 0 ? text : "(" + text + ")";
    }

    /** Its text as an argument or a right side. */
    String asValue() {
        return at(Level.ASSIGNMENT);
    }

    /** The same values, spelled differently. */
    CFragment as(String spelling, Level binding) {
        return new CFragment(spelling, binding, low, high, wide);
    }

    /** Whether it is a whole number written out in digits. */
    boolean isNumeral() {
        return low == high && text.equals(Long.toString(low));
    }

    /** The same value with the C type {@code integer}. */
    CFragment widened() {
        if (wide) {
            return this;
        }
        return text.chars().allMatch(Character::isDigit)
                ? new CFragment(text + "LL", level, low, high, true)
                : new CFragment("(integer) " + at(Level.UNARY), Level.UNARY, low, high, true);
    }

    double magnitude() {
        return Math.max(Math.abs((double) low), Math.abs((double) high));
    }
}
