package passo.compiler.ast;

import java.util.List;
import passo.vm.text.Span;

/** A whole program. {@code end} is its last token, where the absence of something is reported. */
public record CompilationUnit(Span span, List<Stmt> items, Span end) {
    public boolean hasFunctions() {
        return items.stream().anyMatch(Stmt.Function.class::isInstance);
    }
}
