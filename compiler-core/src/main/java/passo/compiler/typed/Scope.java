package passo.compiler.typed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import passo.vm.text.Span;

/** A region of the text and the names declared in it. The name is a function's, or empty. */
public record Scope(String name, Span span, List<Symbol> symbols, List<Scope> inner) {
    /** This scope and all inside it, each before its inner ones. */
    public List<Scope> flattened() {
        List<Scope> all = new ArrayList<>();
        Deque<Scope> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Scope scope = waiting.pop();
            all.add(scope);
            for (int i = scope.inner.size() - 1; i >= 0; i--) {
                waiting.push(scope.inner.get(i));
            }
        }
        return all;
    }
}
