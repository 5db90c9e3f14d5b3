package passo.app.regex;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import passo.app.diagram.render.Marks;
import passo.compiler.diagnostic.Wording;
import passo.compiler.regex.CharacterSet;
import passo.compiler.regex.RegexAutomata;

/** An automaton reading a word: its start, and then a step for each character. The last step gives the verdict. */
public final class WordSlides implements Slides {
    private final AutomatonChart chart;
    private final Wording wording;
    private final int[] characters;
    private final List<BitSet> run;
    private final boolean isAccepted;

    public WordSlides(AutomatonChart chart, String word) {
        this.chart = chart;
        this.wording = chart.wording();
        this.characters = word.codePoints().toArray();
        this.run = chart.automata().run(chart.stage(), word);
        this.isAccepted = chart.automata().accepts(chart.stage(), word);
    }

    @Override
    public int count() {
        return run.size();
    }

    @Override
    public Slide at(int step) {
        BitSet states = run.get(step);
        BitSet before = run.get(Math.max(0, step - 1));
        boolean isNfa = chart.stage() == RegexAutomata.Stage.NFA;
        String sentence;
        if (step == 0) {
            sentence = wording.say(isNfa ? "word.starts-closed" : "word.starts", nameOf(states));
        } else if (states.isEmpty()) {
            sentence = wording.say("word.stuck", CharacterSet.shown(characters[step - 1]), nameOf(before));
        } else {
            sentence = wording.say(
                    isNfa ? "word.reads-closed" : "word.reads",
                    CharacterSet.shown(characters[step - 1]),
                    nameOf(before),
                    nameOf(states));
        }
        if (step == count() - 1 && !states.isEmpty()) {
            sentence += " " + wording.say(isAccepted ? "word.accepted" : "word.rejected");
        }
        int symbol = step == 0 ? -1 : chart.automata().symbolOf(characters[step - 1]);
        BitSet lit = states.isEmpty() ? before : states;
        long cameFrom = isNfa || step == 0 || states.isEmpty() ? Marks.NONE : before.nextSetBit(0);
        Marks marks = Marks.standingIn(lit.stream().mapToObj(Long::valueOf).toList(), cameFrom);
        return new Slide(
                wording.say("word.step", tape(step), sentence),
                chart.table(),
                isNfa ? -1 : before.nextSetBit(0),
                symbol < 0 ? 0 : chart.firstSymbolColumn() + symbol,
                chart.figure(lit.length() - 1, marks),
                null);
    }

    private String nameOf(BitSet states) {
        return chart.stage() == RegexAutomata.Stage.NFA
                ? AutomatonChart.setOf(states)
                : chart.nameOf(states.nextSetBit(0));
    }

    /** The word around the place that has been read to, with a dot there. */
    private String tape(int read) {
        int context = 20;
        return shown(Math.max(0, read - context), read) + "•"
                + shown(read, Math.min(characters.length, read + context));
    }

    private String shown(int from, int to) {
        return Arrays.stream(characters, from, to).mapToObj(CharacterSet::shown).collect(joining());
    }
}
