package passo.compiler.steps;

import passo.vm.text.Span;

/**
 * An action of the bytecode generator.
 *
 * @param pc the instruction that is emitted or backpatched, or else the one that comes next
 */
public record GeneratorStep(Kind kind, int pc, Span span, Span statement) implements Step {
    public enum Kind {
        BEGIN_ROUTINE,
        BEGIN_STATEMENT,
        /** Emits a complete instruction, which may be a jump back. */
        EMIT,
        /** Emits a jump forward, whose target is not known yet. */
        OPEN_JUMP,
        BACKPATCH,
        FINISH
    }
}
