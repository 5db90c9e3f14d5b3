package passo.compiler.steps;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;

/**
 * The symbol table at one moment. A scope's list of symbols only grows, so a count says which it had by then, and the
 * steps share the scopes further out.
 *
 * @param scope the innermost
 * @param outer null around the global scope
 */
public record OpenScopes(
        Scope scope, int declared, @Nullable OpenScopes outer) {
    /** The symbols that the innermost scope has so far. */
    public List<Symbol> symbols() {
        return scope.symbols().subList(0, declared);
    }

    /** From the innermost scope to the global one, which is the order in which a name is looked up. */
    public List<OpenScopes> outwards() {
        return Stream.iterate(this, Objects::nonNull, OpenScopes::outer).toList();
    }

    /** The scope that has the symbol, with those around it. */
    OpenScopes holding(Symbol symbol) {
        return outwards().stream()
                .filter(open -> open.symbols().contains(symbol))
                .findFirst()
                .orElseThrow();
    }

    OpenScopes withOneMore() {
        return new OpenScopes(scope, declared + 1, outer);
    }
}
