package passo.compiler.defined;

import passo.vm.text.Span;

/** Why a program is not a fair test, and where. */
public record Objection(Kind kind, Span span) {
    public enum Kind {
        UNASSIGNED,
        INDEX,
        /** A whole number that does not fit its type. */
        OVERFLOW,
        /** A real that a {@code float} cannot hold exactly, or that six decimals cannot show. */
        INEXACT,
        /** A division by zero, or a negative power of an integer. */
        NO_VALUE,
        /** The result depends on the order of evaluation, or on whether both sides of an {@code and} are evaluated. */
        ORDER,
        /** A counting loop whose counter or limit is changed by its body. */
        COUNTING,
        NO_RETURN,
        RESERVED_NAME,
        /** Input that is missing, malformed or too long for its array. */
        INPUT,
        /** It takes too many steps or too much memory for a small machine, or never ends. */
        TOO_LARGE,
        /**
         * Something else that compilers may fairly treat in their own ways, such as {@code 010} or a control character.
         */
        DOUBTFUL
    }

    /** Unwinds the interpreter. */
    static final class Raised extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Objection objection;

        Raised(Kind kind, Span span) {
            super(null, null, false, false);
            objection = new Objection(kind, span);
        }
    }

    static void unless(boolean fair, Kind kind, Span span) {
        if (!fair) {
            throw new Raised(kind, span);
        }
    }
}
