package passo.app.regex;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import passo.app.diagram.render.Marks;
import passo.app.tables.Table;
import passo.compiler.automata.Automaton;
import passo.compiler.automata.Minimisation;
import passo.compiler.diagnostic.Wording;
import passo.compiler.regex.RegexAutomata;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * Minimisation, shown on the subset DFA: the first partition, a step for each group that splits, a last look that finds
 * none to split, and then the merged automaton.
 */
final class MinimisationSlides implements Slides {
    /** A group of one round that falls into several in the next. */
    private record Split(int round, List<Integer> states) {}

    private final AutomatonChart minimal;
    private final AutomatonChart subsets;
    private final Automaton dfa;
    private final List<List<Integer>> rounds;
    private final Wording wording;
    private final List<Split> splits = new ArrayList<>();

    MinimisationSlides(AutomatonChart minimal) {
        this.minimal = minimal;
        this.wording = minimal.wording();
        this.subsets = new AutomatonChart(minimal.automata(), RegexAutomata.Stage.DFA, wording);
        this.dfa = minimal.automata().subsets().automaton();
        this.rounds = minimal.automata().minimisation().rounds();
        for (int round = 0; round + 1 < rounds.size(); round++) {
            for (List<Integer> group : Minimisation.membersOf(rounds.get(round))) {
                if (partsOf(group, round + 1).size() > 1) {
                    splits.add(new Split(round, group));
                }
            }
        }
    }

    private Collection<List<Integer>> partsOf(List<Integer> states, int round) {
        return states.stream()
                .collect(groupingBy(rounds.get(round)::get, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    @Override
    public int count() {
        return splits.size() + 3;
    }

    @Override
    public int chapterOf(int step) {
        return step >= 1 && step <= splits.size() ? splits.get(step - 1).round() : -1 - step;
    }

    @Override
    public String unit() {
        return "round";
    }

    @Override
    public Slide at(int step) {
        int last = rounds.size() - 1;
        if (step == 0) {
            return slide(wording.say("minimise.start", names(Minimisation.membersOf(rounds.get(0)))), 0, List.of(), 0);
        } else if (step == splits.size() + 1) {
            return slide(
                    wording.say("minimise.stable", names(Minimisation.membersOf(rounds.get(last)))),
                    last,
                    List.of(),
                    0);
        } else if (step > splits.size()) {
            return minimal.finished(-1);
        }
        Split split = splits.get(step - 1);
        List<Integer> symbols = IntStream.range(0, minimal.automata().alphabet().size())
                .filter(symbol -> split.states().stream()
                                .map(state -> groupAfter(state, symbol, split.round()))
                                .distinct()
                                .count()
                        > 1)
                .boxed()
                .toList();
        String sentence = wording.say(
                "minimise.split",
                split.round() + 1,
                names(List.of(split.states())),
                symbols.stream()
                        .map(symbol -> Message.of("code", minimal.symbolName(symbol)))
                        .toList(),
                names(partsOf(split.states(), split.round() + 1)));
        return slide(sentence, split.round(), split.states(), subsets.firstSymbolColumn() + symbols.get(0));
    }

    private String groupAfter(int state, int symbol, int round) {
        return subsets.target(state, symbol)
                .map(target -> groupOf(target, round))
                .orElse("–");
    }

    private String groupOf(int state, int round) {
        return "G" + (rounds.get(round).get(state) + 1);
    }

    private static String names(Collection<List<Integer>> groups) {
        return SourceText.shorten(
                groups.stream()
                        .map(group -> AutomatonChart.setOf(group.stream().map(AutomatonChart::letters)))
                        .collect(joining(" ")),
                200);
    }

    /**
     * The table has each state's group, and the group that each symbol leads to. Rows of one group that differ split
     * it.
     */
    private Slide slide(String sentence, int round, List<Integer> inHand, int column) {
        Table table =
                Table.of(subsets.heading(wording.say("column.group")), dfa.size(), (state, cell) -> switch (cell) {
                    case 0 -> subsets.rowName(state);
                    case 1 -> groupOf(state, round);
                    default -> groupAfter(state, cell - 2, round);
                });
        int row = inHand.isEmpty() ? -1 : inHand.get(inHand.size() - 1);
        Marks marks = Marks.standingIn(inHand.stream().map(Long::valueOf).toList(), Marks.NONE);
        return new Slide(
                sentence,
                table,
                row,
                column,
                subsets.figure(
                        Math.max(0, row),
                        state -> true,
                        subsets.transitions().size(),
                        state -> groupOf(state, round),
                        marks),
                null);
    }
}
