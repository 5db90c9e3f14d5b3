package passo.app.harness.planted;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.app.harness.planted.Symbol.Function;

/** The symbol table: a stack of scopes, with the innermost first. */
final class Scopes {
    private static final Function INPUT = new Function("_input", Type.INT, List.of());
    private static final Function PRINTLN = new Function("_println", Type.VOID, List.of(Type.INT));

    private final Deque<Map<String, Symbol>> scopes = new ArrayDeque<>();

    Scopes() {
        // A program may declare its own output, so that name lies outside the global scope.
        scopes.push(Map.of("output", PRINTLN));
        scopes.push(new HashMap<>(Map.of("input", INPUT, "println", PRINTLN)));
    }

    /** Opens a scope, and gives the mark that closes it. */
    int open() {
        scopes.push(new HashMap<>());
        return scopes.size() - 1;
    }

    void close(int mark) {
        while (scopes.size() > mark) {
            scopes.pop();
        }
    }

    void declare(Token name, Symbol symbol) {
        if (scopes.element().putIfAbsent(name.text(), symbol) != null) {
            throw new CompileError(name, "declared twice");
        }
    }

    Symbol find(Token name) {
        for (Map<String, Symbol> scope : scopes) {
            if (scope.containsKey(name.text())) {
                return scope.get(name.text());
            }
        }
        throw new CompileError(name, "not declared");
    }
}
