package passo.compiler.steps;

import passo.vm.text.Span;

/** An action of the checker, and the symbol table just after it. */
public record CheckerStep(SemanticAction action, Span span, Span statement, OpenScopes scopes) implements Step {
    @Override
    public boolean isError() {
        return action instanceof SemanticAction.Report report
                && report.diagnostic().isError();
    }
}
