package passo.app.grammars;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.LrItem;

/**
 * A table row for each item of an LR automaton: its state, its goto and its text. Only the rows of the state that was
 * read last are in memory. It is not thread-safe.
 */
final class ItemRows extends AbstractList<List<String>> {
    private final LrAutomaton automaton;
    private final boolean listsKernels;

    /** The index of each state's first row, and then the row count. */
    private final int[] firstRows;

    private int cachedState = -1;
    private List<List<String>> cachedRows = List.of();

    ItemRows(LrAutomaton automaton, boolean listsKernels) {
        this.automaton = automaton;
        this.listsKernels = listsKernels;
        firstRows = new int[automaton.states().size() + 1];
        for (int state = 0; state < automaton.states().size(); state++) {
            firstRows[state + 1] = firstRows[state] + getItems(state).size();
        }
    }

    private Map<LrItem, BitSet> getItems(int state) {
        return listsKernels ? automaton.state(state).kernel() : automaton.itemsOf(state);
    }

    @Override
    public List<String> get(int index) {
        int found = Arrays.binarySearch(firstRows, Objects.checkIndex(index, size()));
        int state = found >= 0 ? found : -found - 2;
        if (state != cachedState) {
            cachedRows = createRows(state);
            cachedState = state;
        }
        return cachedRows.get(index - firstRows[state]);
    }

    private List<List<String>> createRows(int state) {
        Map<LrItem, BitSet> items = getItems(state);
        List<String> texts = GrammarTables.formatItems(items, automaton.grammar());
        List<List<String>> rows = new ArrayList<>();
        for (LrItem item : items.keySet()) {
            rows.add(List.of(
                    rows.isEmpty() ? Integer.toString(state) : "",
                    item.isComplete()
                            ? ""
                            : Integer.toString(automaton.state(state).after(item.next())),
                    texts.get(rows.size())));
        }
        return rows;
    }

    @Override
    public int size() {
        return firstRows[firstRows.length - 1];
    }
}
