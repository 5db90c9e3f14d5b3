package passo.compiler.grammar.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Precedence;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.WrittenRule.Alternative;
import passo.compiler.grammar.notation.WrittenRule.Element;
import passo.compiler.grammar.notation.WrittenRule.Group;
import passo.compiler.grammar.notation.WrittenRule.Mention;
import passo.compiler.grammar.notation.WrittenRule.Times;
import passo.vm.text.Span;

/**
 * Turns written rules into plain productions. A bracket of EBNF becomes a helper nonterminal, named after its rule.
 * Repetition recurses on the right, so that a grammar that was LL(1) stays so.
 *
 * <pre>
 * A = x ( b | c )     A → x A_1     A_1 → b | c
 * A = x [ b ]         A → x A_1     A_1 → b | ε
 * A = x { b }         A → x A_1     A_1 → b A_1 | ε
 * A = x b+            A → x b A_1   A_1 → b A_1 | ε
 * </pre>
 */
final class GrammarBuilder {
    private static final int MOST_SYMBOLS = 20_000;

    /** The work on a production grows with the square of its length. */
    private static final int LONGEST_PRODUCTION = 200;

    /** A production that has no number yet. */
    private record Draft(
            GrammarSymbol left,
            List<GrammarSymbol> right,
            @Nullable GrammarToken ranksAs,
            GrammarSource.Origin origin) {}

    /** Two equal brackets in the rules of one head share a helper. Two helpers would be rivals in a reduction. */
    private record Bracket(GrammarSymbol head, Times times, List<List<GrammarSymbol>> alternatives) {}

    private final WrittenGrammar written;
    private final SymbolNames names;
    private final String text;
    private final Diagnostics diagnostics;
    private final List<Draft> drafts = new ArrayList<>();

    /** The helpers of the rule in hand, which are listed after its own productions. */
    private final List<Draft> helperDrafts = new ArrayList<>();

    private final Map<Bracket, GrammarSymbol> brackets = new HashMap<>();
    private final Map<GrammarSymbol, List<GrammarSource.RulePlace>> places = new LinkedHashMap<>();
    private final Map<GrammarSymbol, Span> helpers = new HashMap<>();
    private final Map<GrammarSymbol, String> spellings = new HashMap<>();
    private int symbolCount;

    GrammarBuilder(WrittenGrammar written, SymbolNames names, String text, Diagnostics diagnostics) {
        this.written = written;
        this.names = names;
        this.text = text;
        this.diagnostics = diagnostics;
    }

    /** There must be at least one rule. Empty, with an error, if the grammar is past a limit. */
    Optional<GrammarSource> build() {
        for (WrittenRule rule : written.rules()) {
            try {
                add(rule);
            } catch (Refusal tooLarge) {
                diagnostics.add(
                        Diagnostic.error(Diagnostic.Phase.SEMANTIC, rule.head().span(), tooLarge.reason()));
                return Optional.empty();
            }
        }
        List<Production> productions = new ArrayList<>();
        for (Draft draft : drafts) {
            productions.add(new Production(productions.size() + 1, draft.left(), draft.right(), rankOf(draft)));
        }
        Declarations declarations = written.declarations();
        Map<GrammarSymbol, Precedence> precedences = new HashMap<>();
        declarations
                .precedences()
                .forEach((terminal, precedence) -> precedences.put(names.symbolOf(terminal), precedence));
        Map<String, GrammarSymbol> aliases = new HashMap<>();
        declarations.aliases().forEach((alias, token) -> aliases.put(alias, names.symbolOf(token)));
        return Optional.of(new GrammarSource(
                new ContextFreeGrammar(start(), productions, precedences),
                written.notation(),
                drafts.stream().map(Draft::origin).toList(),
                places,
                helpers,
                spellings,
                aliases,
                findSpans(token -> token.is(GrammarToken.Kind.COMMENT)),
                findSpans(token ->
                        token.is(GrammarToken.Kind.CODE) || token.isDirective("%dprec") || token.isDirective("%merge")),
                names.getUsedNames()));
    }

    private List<Span> findSpans(Predicate<GrammarToken> filter) {
        return written.tokens().stream().filter(filter).map(GrammarToken::span).toList();
    }

    private GrammarSymbol start() {
        GrammarToken name =
                written.declarations().start().orElse(written.rules().get(0).head());
        if (!places.containsKey(GrammarSymbol.nonterminal(name.text()))) {
            diagnostics.error(name.span(), "notation.no-start", name.text());
        }
        return GrammarSymbol.nonterminal(name.text());
    }

    private @Nullable GrammarSymbol rankOf(Draft draft) {
        if (draft.ranksAs() != null) {
            GrammarSymbol terminal = names.symbolOf(draft.ranksAs());
            noteSpelling(terminal, draft.ranksAs());
            return terminal;
        }
        List<GrammarSymbol> terminals =
                draft.right().stream().filter(GrammarSymbol::isTerminal).toList();
        return terminals.isEmpty() || !written.declarations().hasDefaultPrecedence()
                ? null
                : terminals.get(terminals.size() - 1);
    }

    private void add(WrittenRule rule) {
        GrammarSymbol head = GrammarSymbol.nonterminal(rule.head().text());
        noteSpelling(head, rule.head());
        if (written.declarations().declares(head.name())) {
            diagnostics.error(rule.head().span(), "notation.token-with-rule", head.name());
        }
        places.computeIfAbsent(head, unseen -> new ArrayList<>())
                .add(new GrammarSource.RulePlace(rule.head().span(), rule.span()));
        for (Alternative alternative : opened(rule.alternatives())) {
            drafts.add(draftOf(head, symbolsOf(head, alternative), alternative));
        }
        drafts.addAll(helperDrafts);
        helperDrafts.clear();
    }

    /** Parentheses around a whole alternative need no helper: {@code A = (b | c)} is {@code A = b | c}. */
    private static List<Alternative> opened(List<Alternative> alternatives) {
        List<Alternative> all = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            if (alternative.elements().size() == 1
                    && alternative.elements().get(0) instanceof Group group
                    && group.times() == Times.ONCE) {
                for (Alternative inner : opened(group.alternatives())) {
                    all.add(
                            inner.ranksAs() == null && alternative.ranksAs() != null
                                    ? new Alternative(inner.elements(), alternative.ranksAs(), inner.span(), false)
                                    : inner);
                }
            } else {
                all.add(alternative);
            }
        }
        return all;
    }

    private Draft draftOf(GrammarSymbol left, List<GrammarSymbol> right, Alternative from) {
        if (drafts.size() + helperDrafts.size() >= ContextFreeGrammar.MOST_PRODUCTIONS) {
            throw new Refusal("notation.too-many-productions", ContextFreeGrammar.MOST_PRODUCTIONS);
        }
        if (right.size() > LONGEST_PRODUCTION) {
            throw new Refusal("notation.too-long", LONGEST_PRODUCTION);
        }
        return new Draft(
                left,
                List.copyOf(right),
                from.ranksAs(),
                new GrammarSource.Origin(from.span(), from.isSpeltOut(), from.ranksAs() != null));
    }

    private List<GrammarSymbol> symbolsOf(GrammarSymbol head, Alternative alternative) {
        List<GrammarSymbol> symbols = new ArrayList<>();
        for (Element element : alternative.elements()) {
            List<GrammarSymbol> more = symbolsOf(head, element);
            symbols.addAll(more);
            symbolCount += more.size();
            if (symbolCount > MOST_SYMBOLS) {
                throw new Refusal("notation.too-many-symbols", MOST_SYMBOLS);
            }
        }
        return symbols;
    }

    private List<GrammarSymbol> symbolsOf(GrammarSymbol head, Element element) {
        if (element instanceof Group group) {
            return symbolsOfGroup(head, group);
        } else if (element instanceof WrittenRule.MidRuleAction action) {
            // Bison gives it this name, and numbers its production before the one that it is in.
            GrammarSymbol helper = names.fresh("$@");
            helpers.put(helper, action.span());
            drafts.add(draftOf(helper, List.of(), emptyAt(action.span())));
            return List.of(helper);
        }
        GrammarToken token = ((Mention) element).token();
        if (names.isEmptyWord(token)) {
            return List.of();
        }
        GrammarSymbol symbol = names.symbolOf(token);
        if (symbol.isTerminal()) {
            noteSpelling(symbol, token);
        }
        return List.of(symbol);
    }

    private List<GrammarSymbol> symbolsOfGroup(GrammarSymbol head, Group group) {
        List<Alternative> alternatives = opened(group.alternatives());
        List<List<GrammarSymbol>> rights = alternatives.stream()
                .map(alternative -> symbolsOf(head, alternative))
                .toList();
        List<GrammarSymbol> symbols = new ArrayList<>();
        if (group.times() == Times.ONCE || group.times() == Times.AT_LEAST_ONCE) {
            symbols.addAll(
                    rights.size() == 1
                            ? rights.get(0)
                            : List.of(helperFor(new Bracket(head, Times.ONCE, rights), alternatives, group.span())));
        }
        if (group.times() != Times.ONCE) {
            Times times = group.times() == Times.AT_LEAST_ONCE ? Times.ANY_NUMBER : group.times();
            symbols.add(helperFor(new Bracket(head, times, rights), alternatives, group.span()));
        }
        return symbols;
    }

    private GrammarSymbol helperFor(Bracket bracket, List<Alternative> alternatives, Span span) {
        GrammarSymbol known = brackets.get(bracket);
        if (known != null) {
            return known;
        }
        GrammarSymbol helper = names.fresh(bracket.head().name().replace("'", "") + "_");
        brackets.put(bracket, helper);
        helpers.put(helper, span);
        for (int index = 0; index < alternatives.size(); index++) {
            List<GrammarSymbol> right = new ArrayList<>(bracket.alternatives().get(index));
            if (bracket.times() == Times.ANY_NUMBER) {
                right.add(helper);
            }
            helperDrafts.add(draftOf(helper, right, alternatives.get(index)));
        }
        if (bracket.times() != Times.ONCE) {
            helperDrafts.add(draftOf(helper, List.of(), emptyAt(span)));
        }
        return helper;
    }

    private static Alternative emptyAt(Span span) {
        return new Alternative(List.of(), null, span, false);
    }

    private void noteSpelling(GrammarSymbol symbol, GrammarToken token) {
        if (token.span().length() > 0) {
            spellings.putIfAbsent(
                    symbol, text.substring(token.span().start(), token.span().end()));
        }
    }
}
