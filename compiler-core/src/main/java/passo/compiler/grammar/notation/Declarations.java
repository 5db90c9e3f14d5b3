package passo.compiler.grammar.notation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.Precedence;

/** What {@code %start}, {@code %token} and the precedence lines say. Any notation may have them. */
final class Declarations {
    private static final Map<String, Precedence.Associativity> PRECEDENCE_LINES = Map.of(
            "%left", Precedence.Associativity.LEFT,
            "%right", Precedence.Associativity.RIGHT,
            "%nonassoc", Precedence.Associativity.NONASSOC,
            "%binary", Precedence.Associativity.NONASSOC,
            "%precedence", Precedence.Associativity.PRECEDENCE);

    private final Diagnostics diagnostics;
    private final Set<String> tokenNames = new HashSet<>();
    private final Map<String, GrammarToken> tokenOfAlias = new HashMap<>();
    private final Set<String> namesOfEnd = new HashSet<>(Set.of("YYEOF"));
    private final Map<GrammarToken, Precedence> precedences = new LinkedHashMap<>();
    private @Nullable GrammarToken start;
    private int levels;
    private boolean hasDefaultPrecedence = true;

    Declarations(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Takes in a directive with the tokens after it. One that says nothing of the grammar is passed over. */
    void add(GrammarToken directive, List<GrammarToken> arguments) {
        Precedence.Associativity associativity = PRECEDENCE_LINES.get(directive.text());
        if (associativity != null) {
            levels++;
            arguments.forEach(terminal -> precedences.put(terminal, new Precedence(levels, associativity)));
            arguments.stream().filter(GrammarToken::isName).forEach(name -> tokenNames.add(name.text()));
        } else if (directive.isDirective("%token") || directive.isDirective("%term")) {
            addTokens(arguments);
        } else if (directive.isDirective("%start")) {
            start = arguments.stream().filter(GrammarToken::isName).findFirst().orElse(null);
            if (start == null) {
                diagnostics.syntaxError(directive.span(), "notation.needs-name", directive.text());
            }
        } else if (directive.isDirective("%no-default-prec")) {
            hasDefaultPrecedence = false;
        }
    }

    /** As in {@code %token LE 258 "<=" END 0}. An alias is in double quotes, and number 0 is the end of the input. */
    private void addTokens(List<GrammarToken> arguments) {
        GrammarToken name = null;
        for (GrammarToken argument : arguments) {
            if (argument.is(GrammarToken.Kind.STRING) && name != null) {
                tokenOfAlias.put(argument.text(), name);
                name = null;
            } else if (argument.text().equals("0") && argument.is(GrammarToken.Kind.NUMBER) && name != null) {
                namesOfEnd.add(name.text());
            } else if (argument.isName()) {
                name = argument;
                tokenNames.add(name.text());
            }
        }
    }

    /** The token that an alias stands for, or else the argument itself. */
    GrammarToken withoutAlias(GrammarToken token) {
        return token.is(GrammarToken.Kind.STRING) ? tokenOfAlias.getOrDefault(token.text(), token) : token;
    }

    Map<String, GrammarToken> aliases() {
        return tokenOfAlias;
    }

    boolean declares(String name) {
        return tokenNames.contains(name);
    }

    boolean isEndOfInput(String name) {
        return namesOfEnd.contains(name);
    }

    Map<GrammarToken, Precedence> precedences() {
        return precedences;
    }

    /** Whether a production without {@code %prec} ranks as its last terminal. */
    boolean hasDefaultPrecedence() {
        return hasDefaultPrecedence;
    }

    Optional<GrammarToken> start() {
        return Optional.ofNullable(start);
    }
}
