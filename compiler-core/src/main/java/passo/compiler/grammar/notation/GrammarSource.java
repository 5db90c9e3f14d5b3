package passo.compiler.grammar.notation;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.UsefulSymbols;
import passo.vm.text.Span;

/**
 * A grammar, and where each part of it stands in the text.
 *
 * @param grammar as it is written, once its EBNF and mid-rule actions have become plain productions
 * @param origins one for each production, in their order
 * @param rules for each nonterminal that was written as a head, its rules in the text
 * @param helpers the nonterminals that stand for a bracket or an action, with the place of that
 * @param spellings how the text first wrote each symbol
 * @param aliases the terminal for each of a yacc file's aliases
 * @param actions the spans of a yacc file's code blocks, and of each {@code %dprec} and {@code %merge}
 * @param usedNames every name in the text, including those that are only declared
 */
public record GrammarSource(
        ContextFreeGrammar grammar,
        GrammarNotation notation,
        List<Origin> origins,
        Map<GrammarSymbol, List<RulePlace>> rules,
        Map<GrammarSymbol, Span> helpers,
        Map<GrammarSymbol, String> spellings,
        Map<String, GrammarSymbol> aliases,
        List<Span> comments,
        List<Span> actions,
        Set<String> usedNames) {
    /**
     * The alternative that a production came from.
     *
     * @param isSpeltOut whether the text of the span, standing as an alternative, would give this production again
     * @param hasExplicitPrecedence whether it has a {@code %prec}
     */
    public record Origin(Span span, boolean isSpeltOut, boolean hasExplicitPrecedence) {}

    public record RulePlace(Span head, Span whole) {}

    public Origin getOrigin(Production production) {
        return origins.get(production.number() - 1);
    }

    /** The production that the LR methods add stands for the head of the start symbol's rule. */
    public Span spanOf(Production production) {
        return production.number() == 0
                ? spanOf(grammar.start())
                : getOrigin(production).span();
    }

    /** The same for a production that may be of an earlier reading of the text. Empty if this one does not have it. */
    public Optional<Span> placeOf(Production production) {
        return production.number() <= origins.size() ? Optional.of(spanOf(production)) : Optional.empty();
    }

    public Span spanOf(GrammarSymbol nonterminal) {
        List<RulePlace> places = rules.get(nonterminal);
        return places == null
                ? requireNonNull(helpers.get(nonterminal))
                : places.get(0).head();
    }

    /** The innermost production that holds a span. */
    public Optional<Production> productionAt(Span span) {
        return grammar.productions().stream()
                .filter(production -> spanOf(production).contains(span))
                .min(Comparator.comparingInt(production -> spanOf(production).length()));
    }

    /**
     * The grammar whose tables are built. Bison first drops what derives no sentence, so the same goes for its files.
     */
    ContextFreeGrammar forTables() {
        return notation.isYacc() ? UsefulSymbols.withoutUnproductive(grammar) : grammar;
    }
}
