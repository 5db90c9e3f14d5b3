package passo.app.regex;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import passo.app.diagram.render.Marks;
import passo.compiler.regex.Nfa;
import passo.compiler.regex.Regex;
import passo.vm.text.SourceText;

/** Thompson's construction: a step for each subexpression, after those of its operands. */
record ThompsonSlides(AutomatonChart chart, SourceText source) implements Slides {
    @Override
    public int count() {
        return chart.automata().nfa().fragments().size();
    }

    @Override
    public Slide at(int step) {
        Nfa nfa = chart.automata().nfa();
        Nfa.Fragment fragment = nfa.fragments().get(step);
        BitSet states = new BitSet();
        for (Nfa.Edge edge : nfa.edges().subList(0, fragment.edges())) {
            states.set(edge.from());
            states.set(edge.to());
        }
        Regex regex = fragment.regex();
        String written = regex.span().length() == 0 ? "ε" : source.quote(regex.span());
        String sentence = chart.wording()
                .say(
                        "thompson." + regex.kind().name().toLowerCase(Locale.ROOT),
                        written,
                        fragment.start(),
                        fragment.end());
        Marks marks = Marks.standingIn(List.of((long) fragment.start(), (long) fragment.end()), Marks.NONE);
        return new Slide(
                sentence,
                chart.nfaTable(fragment.edges()),
                fragment.start(),
                0,
                chart.figure(fragment.start(), states::get, fragment.edges(), state -> "", marks),
                regex.span());
    }
}
