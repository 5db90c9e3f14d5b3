package passo.compiler.checker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import passo.compiler.ast.Name;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * Reports each name that is used without a declaration, once. It waits for the end of the program, because the best
 * advice may lie further down: the declaration itself, or a name much like it that nothing uses.
 */
final class UnknownNames {
    /** How many names are compared with an unknown one, in search of the one that was meant. */
    private static final int MOST_COMPARED = 2_000;

    private static final int LONGEST_QUOTED = 60;

    /** A first use, and the scopes that were open there. */
    private record Use(Name name, List<Scope> around) {}

    private final SourceText source;
    private final Scope global;
    private final UnaryOperator<String> keyOf;
    private final Map<String, Use> firstUses = new LinkedHashMap<>();

    /** {@code keyOf} gives the same key to all spellings of one name. */
    UnknownNames(SourceText source, Scope global, UnaryOperator<String> keyOf) {
        this.source = source;
        this.global = global;
        this.keyOf = keyOf;
    }

    void add(Name name, Supplier<List<Scope>> around) {
        firstUses.computeIfAbsent(keyOf.apply(name.text()), unseen -> new Use(name, around.get()));
    }

    /** Those past the limit on errors are not listed, so no time is spent on advice for them. */
    void report(Diagnostics diagnostics) {
        int count = 0;
        for (Use use : firstUses.values()) {
            count++;
            Diagnostic error = count > Diagnostics.MAX_ERRORS ? undeclared(use.name()) : explained(use);
            diagnostics.add(error.withLexeme(use.name().text()));
        }
    }

    private Diagnostic explained(Use use) {
        Name name = use.name();
        List<Symbol> inReach = symbolsOf(use.around()).toList();
        Optional<Symbol> later = inReach.stream()
                .filter(symbol -> isNamed(symbol, name)
                        && symbol.declaration().start() > name.span().start())
                .findFirst();
        if (later.isPresent()) {
            return Diagnostic.error(
                    Diagnostic.Phase.SEMANTIC,
                    name.span(),
                    Message.of(Checker.DECLARED_LATER, quoted(name), lineOf(later.get())));
        }
        Diagnostic error = undeclared(name);
        List<Symbol> others = inReach.stream()
                .filter(symbol -> !isNamed(symbol, name))
                .limit(MOST_COMPARED)
                .toList();
        Optional<Symbol> unused = unusedLike(
                name.text(),
                others.stream()
                        .filter(symbol -> !symbol.isRoutine() || symbol.name().length() > 2));
        if (unused.isPresent()) {
            return error.withHint(suggestion(unused.get()))
                    .withFix(name.span(), unused.get().name());
        }
        Optional<String> meant =
                Spelling.closest(name.text(), others.stream().map(Symbol::name).toList());
        if (meant.isPresent()) {
            return error.withHint(Message.of("name.did-you-mean", meant.get())).withFix(name.span(), meant.get());
        }
        return symbolsOf(global.flattened())
                .filter(symbol -> isNamed(symbol, name)
                        && symbol.declaration().start() < name.span().start()
                        && !inReach.contains(symbol))
                .reduce((earlier, latest) -> latest)
                .map(ended -> error.withHint(Message.of("name.out-of-scope", quoted(name), lineOf(ended))))
                .orElse(error);
    }

    /** For an error about a global that should exist, such as {@code main}. */
    Diagnostic withUnusedSuggested(Diagnostic error, String wanted) {
        Stream<Symbol> functions = global.symbols().stream()
                .filter(symbol -> symbol.isRoutine() && !symbol.name().equals(wanted));
        return unusedLike(wanted, functions)
                .map(symbol -> error.withHint(Message.of("name.misspelt-there", symbol.name(), lineOf(symbol), wanted)))
                .orElse(error);
    }

    /** That nothing uses a name is evidence enough to suggest even {@code j} for {@code i}. */
    private static Optional<Symbol> unusedLike(String written, Stream<Symbol> candidates) {
        return candidates
                .filter(symbol ->
                        symbol.uses().isEmpty() && symbol.declaration().length() > 0)
                .filter(symbol -> Spelling.isOneEditFrom(written, symbol.name()))
                .findFirst();
    }

    private Message suggestion(Symbol unused) {
        return Message.of("name.did-you-mean-unused", unused.name(), lineOf(unused));
    }

    private static Stream<Symbol> symbolsOf(List<Scope> scopes) {
        return scopes.stream().flatMap(scope -> scope.symbols().stream());
    }

    private boolean isNamed(Symbol symbol, Name name) {
        return keyOf.apply(symbol.name()).equals(keyOf.apply(name.text()));
    }

    private int lineOf(Symbol symbol) {
        return source.lineOf(symbol.declaration().start());
    }

    private static Diagnostic undeclared(Name name) {
        return Diagnostic.error(Diagnostic.Phase.SEMANTIC, name.span(), Message.of(Checker.UNDECLARED, quoted(name)));
    }

    private static String quoted(Name name) {
        return SourceText.shorten(name.text(), LONGEST_QUOTED);
    }
}
