package passo.app.harness;

import passo.app.files.Bytes;

/**
 * What should come of a case.
 *
 * @param output the compiler's result or, if that is code, what the code prints
 * @param steps how many instructions the program takes on Passo's VM, or zero if that is not known
 */
record Expectation(Kind kind, Bytes output, long steps) {
    enum Kind {
        OUTPUT,
        /** The program fails after this output. The courses leave open what compiled code does then. */
        OUTPUT_THEN_FAULT,
        /** The program fails, and the case's file has all of its output, including any error message. */
        FULL_OUTPUT_THEN_FAULT,
        /** Passo's own list of errors, of which only the part that the course fixes is compared. */
        REPORT,
        /** The source has errors. */
        NO_RESULT,
        /** Passo cannot vouch for the source, so a compiler may refuse it. If it does not, the output counts. */
        OUTPUT_OR_NO_RESULT
    }

    Expectation(Kind kind, Bytes output) {
        this(kind, output, 0);
    }
}
