package passo.compiler.grammar.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/**
 * The predictive parser. Its stack holds what it still expects, with the end of the input at the bottom.
 *
 * @param derivation the productions applied so far, which are a leftmost derivation
 */
record LlConfiguration(LlTable table, SharedStack<GrammarSymbol> expected, SharedStack<Production> derivation)
        implements ParserConfiguration {
    static LlConfiguration start(LlTable table) {
        SharedStack<GrammarSymbol> bottom = SharedStack.<GrammarSymbol>empty().push(GrammarSymbol.END);
        return new LlConfiguration(table, bottom.push(table.grammar().start()), SharedStack.empty());
    }

    @Override
    public Optional<Cell> cell(GrammarSymbol lookahead) {
        GrammarSymbol top = expected.top();
        return top.isTerminal() ? Optional.empty() : Optional.of(new Cell(table.rowOf(top), lookahead));
    }

    @Override
    public List<ParseAction> options(GrammarSymbol lookahead) {
        if (expected.top().equals(lookahead)) {
            return List.of(expected.size() == 1 ? new ParseAction.Accept() : new ParseAction.Match());
        }
        return cell(lookahead).map(table::actions).orElse(List.of());
    }

    @Override
    public ParserConfiguration after(ParseAction action, GrammarSymbol lookahead) {
        SharedStack<GrammarSymbol> rest = expected.pop(1);
        if (!(action instanceof ParseAction.Expand expand)) {
            return new LlConfiguration(table, rest, derivation);
        }
        // The right side goes on backward, so that its first symbol is on top.
        List<GrammarSymbol> right = expand.production().right();
        for (int index = right.size() - 1; index >= 0; index--) {
            rest = rest.push(right.get(index));
        }
        return new LlConfiguration(table, rest, derivation.push(expand.production()));
    }

    @Override
    public int depth() {
        return expected.size();
    }

    @Override
    public List<String> stack(int count) {
        return expected.upper(count).stream().map(GrammarSymbol::label).toList();
    }

    @Override
    public List<DerivationTree> trees() {
        return List.of(grow(table.grammar().start(), derivation.toList().iterator()));
    }

    private static DerivationTree grow(GrammarSymbol symbol, Iterator<Production> productions) {
        if (symbol.isTerminal() || !productions.hasNext()) {
            return DerivationTree.leaf(symbol);
        }
        Production production = productions.next();
        List<DerivationTree> children = new ArrayList<>();
        for (GrammarSymbol child : production.right()) {
            children.add(grow(child, productions));
        }
        return DerivationTree.of(production, children);
    }

    @Override
    public int leastInput() {
        return (int) expected.toList().stream()
                .filter(symbol -> symbol.isTerminal() && !symbol.equals(GrammarSymbol.END))
                .count();
    }
}
