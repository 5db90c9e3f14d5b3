package passo.vm.bytecode;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/**
 * What the debugger knows about one instruction.
 *
 * @param span the source that the instruction carries out
 * @param statement the statement, or the header of the compound statement, that it belongs to
 * @param label the operator, keyword or name as the student wrote it
 * @param stack the operand stack just before it runs
 */
public record Site(
        Span span,
        Span statement,
        boolean startsStatement,
        Role role,
        String label,
        @Nullable Pending stack) {
    /** What the instruction means to a reader of the source. */
    public enum Role {
        /** Bookkeeping that only the instruction step size shows. */
        NONE,
        VALUE,
        OPERATION,
        ASSIGNMENT,
        /** A jump that skips a branch. */
        CHOICE,
        /** A jump that skips the right side of an {@code and} or an {@code or}. */
        SHORT_CIRCUIT,
        /** A jump that leaves a loop. */
        LOOP_EXIT,
        /** A jump that repeats a loop. */
        LOOP_REPEAT,
        BREAK,
        CONTINUE,
        CALL,
        RETURN,
        INPUT,
        OUTPUT
    }
}
