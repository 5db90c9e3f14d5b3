package passo.app.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.notation.TypedSentence;
import passo.compiler.grammar.table.ChoiceSearch;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParseTrace;

/**
 * A parse with nobody to choose at a conflict. It takes yacc's choices, and if those fail, any that succeed.
 *
 * @param trace empty if the input has a word that is no terminal
 * @param verdict how it ended, and which choices were made
 */
public record UnattendedParse(Optional<ParseTrace> trace, List<String> verdict) {
    public static UnattendedParse of(String typed, GrammarResult.Reading reading, ParseTable table, Wording wording) {
        List<GrammarSymbol> input;
        try {
            input = TypedSentence.read(typed, reading);
        } catch (Refusal unknown) {
            return new UnattendedParse(
                    Optional.empty(), List.of(Wording.capitalised(wording.say(unknown.reason())) + "."));
        }
        ParseTrace trace = ParseTrace.byDefault(table, input);
        List<String> verdict = new ArrayList<>();
        boolean hasChosen = trace.steps().stream().anyMatch(ParseTrace.Step::isConflict);
        if (hasChosen && trace.ending() == ParseTrace.Ending.ACCEPTED) {
            verdict.add(wording.say("parse.by-default"));
        } else if (hasChosen) {
            ChoiceSearch.Outcome search = ChoiceSearch.accepting(reading.analysis(), table, input);
            trace = search.choices()
                    .map(choices -> ParseTrace.choosing(table, input, choices))
                    .orElse(trace);
            String failure = search.gaveUp() ? "parse.search-gave-up" : "parse.no-choice-helps";
            verdict.add(wording.say(search.choices().isPresent() ? "parse.by-search" : failure));
        }
        verdict.add(new ParseSentences(wording).of(trace, trace.steps().size() - 1));
        return new UnattendedParse(Optional.of(trace), verdict);
    }

    public boolean isAccepted() {
        return trace.filter(found -> found.ending() == ParseTrace.Ending.ACCEPTED)
                .isPresent();
    }
}
