package passo.compiler.grammar.rewrite;

import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.ParsingMethod;
import passo.vm.text.Message;

/** Reports how a parser generated from a rewritten grammar differs, although the language is the same. */
public final class RewriteWarning {
    private RewriteWarning() {}

    /** Returns a warning if actions were commented out, or if precedence leaves more LALR(1) conflicts unresolved. */
    public static Optional<Message> find(GrammarResult.Reading original, String rewrittenText) {
        GrammarDialect dialect = original.source().notation().isYacc() ? GrammarDialect.YACC : GrammarDialect.ANY;
        return dialect.analyse(rewrittenText)
                .reading()
                .flatMap(rewritten -> Stream.of(
                                checkActions(original, rewritten),
                                checkConflicts(original.analysis(), rewritten.analysis()))
                        .flatMap(Optional::stream)
                        .reduce((first, second) -> Message.of("rewrite.both-warnings", first, second)));
    }

    private static Optional<Message> checkActions(GrammarResult.Reading original, GrammarResult.Reading rewritten) {
        return rewritten.source().actions().size() < original.source().actions().size()
                ? Optional.of(Message.of("rewrite.actions-commented"))
                : Optional.empty();
    }

    private static Optional<Message> checkConflicts(GrammarAnalysis original, GrammarAnalysis rewritten) {
        ContextFreeGrammar grammar = original.grammar();
        if (grammar.terminals().stream()
                        .allMatch(terminal -> grammar.precedenceOf(terminal).isEmpty())
                || original.fit(ParsingMethod.LALR) == GrammarAnalysis.Fit.UNKNOWN
                || rewritten.fit(ParsingMethod.LALR) == GrammarAnalysis.Fit.UNKNOWN) {
            return Optional.empty();
        }
        int countBefore = original.table(ParsingMethod.LALR).conflicts().size();
        int countAfter = rewritten.table(ParsingMethod.LALR).conflicts().size();
        return countAfter > countBefore
                ? Optional.of(Message.of("rewrite.more-conflicts", countBefore, countAfter))
                : Optional.empty();
    }
}
