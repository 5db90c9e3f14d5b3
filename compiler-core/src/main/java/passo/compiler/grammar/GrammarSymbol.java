package passo.compiler.grammar;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A terminal or a nonterminal. The terminal {@code 'if'} and a rule called {@code if} are two symbols with one name.
 *
 * @param label how it is shown: the name, in quotes where it could be mistaken for something else
 */
public record GrammarSymbol(String name, boolean isTerminal, String label) {
    /** The end of the input. A grammar's own dollar sign is named with its quotes. */
    public static final GrammarSymbol END = terminal("$");

    public static GrammarSymbol terminal(String name) {
        return new GrammarSymbol(name, true, name);
    }

    public static GrammarSymbol nonterminal(String name) {
        return new GrammarSymbol(name, false, name.contains(" ") ? "<" + name + ">" : name);
    }

    /** The symbols with spaces between them, or ε if there are none. */
    public static String spell(List<GrammarSymbol> symbols) {
        return symbols.isEmpty()
                ? "ε"
                : symbols.stream().map(GrammarSymbol::label).collect(joining(" "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GrammarSymbol symbol && isTerminal == symbol.isTerminal && name.equals(symbol.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return label;
    }
}
