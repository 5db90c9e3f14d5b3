package passo.app.grammars;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.LrItem;
import passo.compiler.grammar.table.LrStep;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParsingMethod;
import passo.vm.text.SourceText;

/**
 * How one LR state is drawn: as a box of items, or as its name alone. A state with a conflict is red. Where a step of
 * the construction is given, the state is drawn as it is at that step.
 */
final class LrStateNodes {
    static final int LONGEST_LINE = 72;

    private static final int BEFORE_DOT = 14;

    private final LrAutomaton automaton;
    private final Set<Integer> inConflict;

    LrStateNodes(LrTable table) {
        automaton = table.automaton();
        inConflict = table.conflicts().stream().map(Cell::row).collect(toSet());
    }

    Graph.Node name(long key, int state, @Nullable LrStep built) {
        return Graph.Node.of(key, Graph.Shape.CAPTION, inkOf(state, built), "I" + state, "");
    }

    /** Every item, however long. */
    Graph.Node fullBox(int state) {
        return boxOf(state, itemsOf(state, null), inkOf(state, null), Integer.MAX_VALUE);
    }

    /** A box that fits a screen: long items are shortened, and those past the limit are only counted. */
    Graph.Node box(int state, int mostItems, @Nullable LrStep built) {
        List<String> items =
                itemsOf(state, built).stream().map(LrStateNodes::shortened).toList();
        return boxOf(state, items, inkOf(state, built), mostItems);
    }

    /** The first line is the state's name. The items that the closure added are fainter than the kernel. */
    private Graph.Node boxOf(int state, List<String> items, Ink ink, int mostItems) {
        int kernel = Math.min(automaton.state(state).kernel().size(), mostItems);
        List<String> lines =
                new ArrayList<>(List.of("I" + state + (automaton.state(state).accepts() ? "  acc" : "")));
        items.stream().limit(mostItems).forEach(lines::add);
        if (items.size() > mostItems) {
            lines.add("… +" + (items.size() - mostItems));
        }
        return new Graph.Node(state, Graph.Shape.BOX, ink, lines, "", Graph.Fold.NONE, lines.size() - 1 - kernel);
    }

    private Ink inkOf(int state, @Nullable LrStep built) {
        return built == null && inConflict.contains(state) ? Ink.ERROR : Ink.TEXT;
    }

    /** A long item is cut at its end, and before its dot too if the dot would otherwise be lost. */
    private static String shortened(String item) {
        int dot = item.indexOf(" •");
        int rightSide = item.indexOf("→") + 2;
        int kept = item.lastIndexOf(' ', dot - BEFORE_DOT);
        boolean losesDot = item.length() > LONGEST_LINE && dot > LONGEST_LINE - BEFORE_DOT && kept > rightSide;
        return SourceText.shorten(
                losesDot ? item.substring(0, rightSide) + "…" + item.substring(kept) : item, LONGEST_LINE);
    }

    /** LALR is built as LR(0) and gets its lookaheads at the end, so they are left out while it is being built. */
    List<String> itemsOf(int state, @Nullable LrStep built) {
        boolean hidesLookaheads = built != null && automaton.method() == ParsingMethod.LALR;
        List<String> items = hidesLookaheads
                ? automaton.itemsOf(state).keySet().stream()
                        .map(LrItem::toString)
                        .toList()
                : GrammarTables.itemsOf(automaton, state);
        return built != null && built.state() == state && built.items() < items.size()
                ? items.subList(0, built.items())
                : items;
    }
}
