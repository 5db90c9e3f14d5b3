package passo.compiler.grammar.notation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.SpecificationResult;
import passo.vm.text.SourceText;

/**
 * What came of reading a grammar.
 *
 * @param reading empty if the text has errors
 */
public record GrammarResult(
        SourceText source,
        List<SourceToken> tokens,
        List<Diagnostic> diagnostics,
        List<Diagnostic> marks,
        Optional<Reading> reading)
        implements SpecificationResult {
    /** The grammar in its text, and its sets and tables. */
    public record Reading(GrammarSource source, GrammarAnalysis analysis) {
        /**
         * The method to show before anybody has chosen. It is LALR for a yacc file, and else the simplest that fits.
         */
        public ParsingMethod usualMethod() {
            return Stream.of(ParsingMethod.LL1, ParsingMethod.SLR)
                    .filter(method -> !source.notation().isYacc() && analysis.fit(method) == GrammarAnalysis.Fit.YES)
                    .findFirst()
                    .orElse(ParsingMethod.LALR);
        }
    }
}
