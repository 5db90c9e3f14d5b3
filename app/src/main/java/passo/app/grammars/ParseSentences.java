package passo.app.grammars;

import java.util.List;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTrace;
import passo.compiler.grammar.table.ParserConfiguration;
import passo.vm.text.Message;

/** What is said of each step of a parse. */
public record ParseSentences(Wording wording) {
    /** What the parser is about to do, or why it stops. */
    public String of(ParseTrace trace, int position) {
        ParseTrace.Step step = trace.steps().get(position);
        ParseAction taken = step.taken();
        if (taken == null) {
            return stop(trace, step);
        }
        if (taken instanceof ParseAction.Accept) {
            return wording.say("parse.accepts");
        }
        if (taken instanceof ParseAction.Match) {
            return wording.say("parse.matches", step.lookahead());
        }
        Message move;
        if (taken instanceof ParseAction.Shift shift) {
            move = Message.of("parse.shifts", step.lookahead(), shift.state());
        } else if (taken instanceof ParseAction.Reduce reduce) {
            move = reduction(reduce.production(), step.parser().after(taken, step.lookahead()), step.lookahead());
        } else {
            Production production = taken.applied().orElseThrow();
            move = Message.of(
                    production.right().isEmpty() ? "parse.erases" : "parse.expands", production, production.left());
        }
        return Wording.capitalised(
                wording.say(step.isConflict() ? "parse.chosen-move" : "parse.move", placeOf(trace, step), move));
    }

    private static Message reduction(Production production, ParserConfiguration after, GrammarSymbol lookahead) {
        int state = after.cell(lookahead).orElseThrow().row();
        return production.right().isEmpty()
                ? Message.of("parse.reduces-nothing", production, production.left(), state)
                : Message.of(
                        "parse.reduces", production, GrammarSymbol.spell(production.right()), production.left(), state);
    }

    private String stop(ParseTrace trace, ParseTrace.Step step) {
        if (trace.ending() == ParseTrace.Ending.TOO_LONG) {
            return wording.say("parse.endless", ParseTrace.MOST_STEPS);
        } else if (trace.ending() == ParseTrace.Ending.LOOPING) {
            return wording.say("parse.looping", placeOf(trace, step));
        } else if (trace.ending() == ParseTrace.Ending.UNDECIDED) {
            return wording.say("parse.undecided", placeOf(trace, step));
        }
        List<Message> expected = trace.expectedAt(step).stream()
                .map(terminal -> Message.of("code", terminal))
                .toList();
        String error = step.parser().cell(step.lookahead()).isPresent()
                ? Wording.capitalised(wording.say("parse.empty-cell", placeOf(trace, step)))
                : wording.say("parse.mismatch", step.lookahead());
        return expected.isEmpty() ? error : error + " " + wording.say("parse.expected", expected);
    }

    private Message placeOf(ParseTrace trace, ParseTrace.Step step) {
        return new TableSentences(wording)
                .place(trace.table(), step.parser().cell(step.lookahead()).orElseThrow());
    }
}
