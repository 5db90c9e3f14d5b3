package passo.compiler.parser.recovery;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.ParseTrees;
import passo.compiler.parser.ParserState;
import passo.vm.text.SourceText;

/**
 * A complete parse tree, also for broken text.
 *
 * @param firstError where the first token that did not fit starts, or -1 if all did
 */
public record Parse(ParserRuleContext tree, RepairedRegions repaired, int firstError) {
    /** Parses the tokens as they are. Only if that fails does {@link ErrorRecovery} mend them for a second try. */
    public static Parse of(
            Grammar grammar, String rule, SourceText source, List<SourceToken> tokens, Diagnostics diagnostics) {
        List<SourceToken> input = ParseTrees.inputOf(tokens, source);
        RepairedRegions repaired = new RepairedRegions();
        try {
            return new Parse(ParseTrees.parse(grammar, rule, source, input), repaired, -1);
        } catch (ParseCancellationException broken) {
            ParserState start = ParserState.atStart(grammar.submachines(), rule);
            ErrorRecovery recovery = new ErrorRecovery(grammar, source, input, repaired);
            List<SourceToken> mended = recovery.mend(start, diagnostics);
            return new Parse(ParseTrees.parse(grammar, rule, source, mended), repaired, recovery.firstError());
        }
    }
}
