package passo.app.regex;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import passo.app.diagram.Automata;
import passo.app.diagram.render.Marks;
import passo.compiler.diagnostic.Wording;

/** The subset construction: the start state, and then a step for each cell of the table, row by row. */
final class SubsetSlides implements Slides {
    private final AutomatonChart chart;
    private final Wording wording;
    private final int symbols;

    SubsetSlides(AutomatonChart chart) {
        this.chart = chart;
        this.wording = chart.wording();
        this.symbols = chart.automata().alphabet().size();
    }

    @Override
    public int count() {
        return 1 + chart.size() * symbols;
    }

    @Override
    public int chapterOf(int step) {
        return step == 0 ? -1 : (step - 1) / symbols;
    }

    @Override
    public String unit() {
        return "state";
    }

    @Override
    public Slide at(int step) {
        if (step == 0) {
            return new Slide(
                    wording.say("subset.start", chart.standsFor(0)) + remarkOn(0),
                    chart.table(1, (row, column) -> false),
                    0,
                    1,
                    chart.figure(0, state -> state == 0, 0, state -> "", new Marks(Marks.NONE, 0, Automata.ENTRY)),
                    null);
        }
        int from = (step - 1) / symbols;
        int symbol = (step - 1) % symbols;
        int madeBefore = transitionsBefore(from, symbol);
        int statesBefore = 1
                + chart.transitions().subList(0, madeBefore).stream()
                        .mapToInt(AutomatonChart.Transition::to)
                        .max()
                        .orElse(0);
        Optional<Integer> target = chart.target(from, symbol);
        int states = Math.max(statesBefore, target.orElse(0) + 1);
        Marks marks = new Marks(Marks.NONE, target.orElse(from), target.isPresent() ? from : Marks.NONE);
        return new Slide(
                target.map(to -> sentence(from, symbol, to, states > statesBefore))
                        .orElseGet(() -> wording.say("subset.nowhere", chart.nameOf(from), chart.symbolName(symbol))),
                chart.table(states, (row, column) -> row * symbols + column < step),
                from,
                chart.firstSymbolColumn() + symbol,
                chart.figure(
                        from, state -> state < states, madeBefore + (target.isPresent() ? 1 : 0), state -> "", marks),
                null);
    }

    private int transitionsBefore(int state, int symbol) {
        List<SortedMap<Integer, Integer>> edges =
                chart.automata().subsets().automaton().edges();
        return edges.subList(0, state).stream().mapToInt(Map::size).sum()
                + edges.get(state).headMap(symbol).size();
    }

    private String sentence(int from, int symbol, int to, boolean isNew) {
        BitSet moved =
                chart.automata().move(chart.automata().subsets().subsets().get(from), symbol);
        return wording.say(
                        isNew ? "subset.new" : "subset.known",
                        chart.nameOf(from),
                        chart.symbolName(symbol),
                        AutomatonChart.setOf(moved),
                        chart.standsFor(to),
                        chart.nameOf(to))
                + (isNew ? remarkOn(to) : "");
    }

    private String remarkOn(int state) {
        return chart.automata().isFinal(chart.stage(), state)
                ? " " + wording.say("subset.final", chart.automata().nfa().accepting())
                : "";
    }
}
