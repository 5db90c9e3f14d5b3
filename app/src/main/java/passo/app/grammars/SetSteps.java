package passo.app.grammars;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.SetStep;
import passo.vm.text.Message;

/** Nullable, FIRST and FOLLOW as they are worked out at the board: from empty sets, one addition at a time. */
public final class SetSteps {
    /**
     * One step to show.
     *
     * @param done how many additions have been made by now
     * @param addition the one just made; null at the start, and for a pass that adds nothing
     */
    public record Frame(
            SetStep.Kind kind, int pass, int done, @Nullable SetStep addition) {}

    /** What is known of one nonterminal at some step. */
    public record Row(GrammarSymbol nonterminal, boolean isNullable, BitSet first, BitSet follow) {}

    private final FirstFollow sets;
    private final Wording wording;
    private final List<Frame> frames = new ArrayList<>(List.of(new Frame(SetStep.Kind.NULLABLE, 0, 0, null)));

    public SetSteps(FirstFollow sets, Wording wording) {
        this.sets = sets;
        this.wording = wording;
        List<SetStep> steps = sets.steps();
        int done = 0;
        for (SetStep.Kind kind : SetStep.Kind.values()) {
            int pass = 0;
            while (done < steps.size() && steps.get(done).kind() == kind) {
                SetStep step = steps.get(done++);
                // The end of the input is put in before the first pass.
                pass = step.rule() == SetStep.Rule.START ? 0 : step.pass();
                frames.add(new Frame(kind, pass, done, step));
            }
            frames.add(new Frame(kind, pass + 1, done, null));
        }
    }

    public FirstFollow sets() {
        return sets;
    }

    public List<Frame> frames() {
        return frames;
    }

    /** A row for each nonterminal, in the grammar's order. */
    public List<Row> rowsAt(Frame frame) {
        Map<GrammarSymbol, Row> rows = new LinkedHashMap<>();
        sets.grammar()
                .nonterminals()
                .forEach(symbol -> rows.put(symbol, new Row(symbol, false, new BitSet(), new BitSet())));
        for (SetStep step : sets.steps().subList(0, frame.done())) {
            Row row = requireNonNull(rows.get(step.nonterminal()));
            switch (step.kind()) {
                case NULLABLE ->
                    rows.put(row.nonterminal(), new Row(row.nonterminal(), true, row.first(), row.follow()));
                case FIRST -> row.first().or(step.added());
                case FOLLOW -> row.follow().or(step.added());
            }
        }
        return List.copyOf(rows.values());
    }

    public String sentenceAt(Frame frame) {
        SetStep step = frame.addition();
        Message set = Message.of("column." + frame.kind().name().toLowerCase(Locale.ROOT));
        if (step == null) {
            return frame.pass() == 0 ? wording.say("sets.begin") : wording.say("sets.stable", set, frame.pass());
        }
        String addition = say(step);
        return frame.pass() == 0 ? addition : wording.say("sets.in-pass", set, frame.pass(), addition);
    }

    /** The additions to one nonterminal's sets, in order. */
    public List<SetStep> additionsTo(GrammarSymbol nonterminal) {
        return sets.steps().stream()
                .filter(step -> step.nonterminal().equals(nonterminal))
                .toList();
    }

    public String say(SetStep step) {
        return say(step, String.join(" ", GrammarTables.labels(sets.grammar().terminalsIn(step.added()))));
    }

    /** The same, said of only some of the terminals that the step added. */
    public String say(SetStep step, String terminals) {
        Production production = step.production();
        if (production == null) {
            return wording.say("sets.start", step.nonterminal());
        }
        String rule = step.rule().name().toLowerCase(Locale.ROOT);
        boolean isDirect = step.rule() == SetStep.Rule.EMPTY
                ? production.right().isEmpty()
                : step.source().isTerminal();
        return wording.say(
                "sets." + rule + (isDirect ? "-directly" : ""),
                step.nonterminal(),
                production,
                terminals,
                step.source());
    }
}
