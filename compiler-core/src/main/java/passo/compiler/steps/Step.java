package passo.compiler.steps;

import passo.vm.text.Span;

/**
 * Where a phase stands in the source when it does one thing. Both spans are empty if that concerns the whole program.
 */
public interface Step {
    /** The piece of source in hand. */
    Span span();

    /** The statement or declaration in hand. */
    Span statement();

    default boolean isError() {
        return false;
    }
}
