package passo.compiler.grammar.table;

import java.util.List;
import java.util.Optional;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;

/** The shift-reduce parser. Its stack starts with state 0, and above that each state has the tree of its symbol. */
record LrConfiguration(LrTable table, SharedStack<Integer> states, SharedStack<DerivationTree> symbols)
        implements ParserConfiguration {
    static LrConfiguration start(LrTable table) {
        return new LrConfiguration(table, SharedStack.<Integer>empty().push(0), SharedStack.empty());
    }

    @Override
    public Optional<Cell> cell(GrammarSymbol lookahead) {
        return Optional.of(new Cell(states.top(), lookahead));
    }

    @Override
    public List<ParseAction> options(GrammarSymbol lookahead) {
        return table.actions(new Cell(states.top(), lookahead));
    }

    @Override
    public ParserConfiguration after(ParseAction action, GrammarSymbol lookahead) {
        if (action instanceof ParseAction.Reduce reduce) {
            int length = reduce.production().right().size();
            return replacing(length, DerivationTree.of(reduce.production(), symbols.upper(length)));
        }
        return replacing(0, DerivationTree.leaf(lookahead));
    }

    /** Pops that many entries, and takes the transition on the tree's symbol from the state that is uncovered. */
    private ParserConfiguration replacing(int count, DerivationTree tree) {
        SharedStack<Integer> rest = states.pop(count);
        int target = table.automaton().state(rest.top()).after(tree.symbol());
        return new LrConfiguration(table, rest.push(target), symbols.pop(count).push(tree));
    }

    @Override
    public int depth() {
        return states.size();
    }

    @Override
    public List<String> stack(int count) {
        return states.upper(count).stream()
                .map(state -> state == 0 ? "0" : table.automaton().state(state).accessingSymbol() + " " + state)
                .toList();
    }

    @Override
    public List<DerivationTree> trees() {
        return symbols.toList();
    }
}
