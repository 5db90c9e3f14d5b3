package passo.app.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.conflict.Ambiguity;
import passo.compiler.grammar.conflict.ConflictExamples;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.ParseTable;
import passo.vm.text.Message;

/**
 * All that is told of one conflict, or of one cell that precedence has settled.
 *
 * @param input a shortest that reaches it, without the cell's own terminal
 */
public record ConflictExplanation(
        Cell cell,
        String title,
        List<String> sentences,
        Optional<List<GrammarSymbol>> input,
        Optional<Ambiguity> ambiguity) {
    /** The searches may take a second, so this is not for the window's thread. */
    public static ConflictExplanation of(ParseTable table, Cell cell, ConflictExamples examples, Wording wording) {
        TableSentences words = new TableSentences(wording);
        Optional<List<GrammarSymbol>> input = examples.inputBefore(cell);
        Optional<Ambiguity> ambiguity = examples.ambiguityAt(cell);
        List<String> sentences = new ArrayList<>();
        sentences.add(input.map(read -> wording.say(
                        "conflict.reached",
                        (read.isEmpty() ? "" : GrammarSymbol.spell(read) + " ") + "• " + cell.column()))
                .orElseGet(() -> wording.say("conflict.not-reached")));
        sentences.addAll(words.actions(table, cell));
        sentences.add(ambiguity
                .map(found -> wording.say(
                        found.narrowed().equals(found) ? "conflict.ambiguous" : "conflict.ambiguous-inside",
                        GrammarSymbol.spell(found.sentence()),
                        found.narrowed().first().symbol()))
                .orElseGet(() -> wording.say(explainMissingAmbiguity(cell, examples))));
        return new ConflictExplanation(cell, words.title(table, cell), sentences, input, ambiguity);
    }

    private static Message explainMissingAmbiguity(Cell cell, ConflictExamples examples) {
        return examples.findDeterministicMethod()
                .map(method -> Message.of("conflict.unambiguous", method.title()))
                .orElseGet(() -> Message.of(
                        examples.isResolvedByLalr(cell) ? "conflict.resolved-by-lalr" : "conflict.no-second-tree"));
    }

    /** An input on which a parse comes to the conflict: the ambiguous sentence, or else the shortest beginning. */
    public Optional<List<GrammarSymbol>> inputToStep() {
        return ambiguity
                .map(Ambiguity::sentence)
                .or(() -> input.map(read ->
                        Stream.concat(read.stream(), Stream.of(cell.column())).toList()));
    }
}
