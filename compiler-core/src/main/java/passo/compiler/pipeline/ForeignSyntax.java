package passo.compiler.pipeline;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.Grammar;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * Names the constructs of other languages in a text that has errors, such as a {@code struct} in C-minus. No repair
 * makes sense of one, so from the first of them on, the errors that the parser and the checker found give way to one
 * message for each construct.
 */
final class ForeignSyntax {
    private ForeignSyntax() {}

    /** A word among {@code declared} is the program's own name, and no construct. */
    static void explain(
            Grammar grammar,
            SourceText source,
            List<SourceToken> tokens,
            Set<String> declared,
            Diagnostics diagnostics) {
        List<SourceToken> code = tokens.stream()
                .filter(token -> token.kind().isSignificant() && token.kind() != TokenKind.KEYWORD)
                .toList();
        Function<SourceToken, Stream<CommonMistake.Match>> constructAt =
                token -> declared.contains(token.text(source.text()))
                        ? Stream.empty()
                        : grammar.commonMistakes().stream()
                                .filter(CommonMistake::isForeign)
                                .flatMap(construct -> construct.at(source, token.start()).stream())
                                .limit(1);
        // One that has a meaning was read as that, and has not thrown the parser off.
        BitSet suspectLines = linesAtOrBeforeErrors(source, tokens, diagnostics);
        Optional<CommonMistake.Match> first = code.stream()
                .filter(token -> suspectLines.get(source.lineOf(token.start())))
                .flatMap(constructAt)
                .filter(match -> match.meaning() == null)
                .findFirst();
        if (first.isEmpty()) {
            return;
        }
        int from = first.get().span().start();
        Optional<Diagnostic> replaced = diagnostics.all().stream()
                .filter(diagnostic -> diagnostic.span().start() == from)
                .findFirst();
        diagnostics.removeIf(diagnostic -> diagnostic.span().start() >= from);
        Set<Message> said =
                diagnostics.all().stream().map(Diagnostic::message).collect(Collectors.toCollection(HashSet::new));
        for (CommonMistake.Match match : code.stream()
                .filter(token -> token.start() >= from)
                .flatMap(constructAt)
                .toList()) {
            if (said.add(match.message())) {
                // A course's format goes by the phase in which the first error was found.
                Diagnostic.Phase phase = replaced.filter(error -> match.equals(first.get()))
                        .map(Diagnostic::phase)
                        .orElse(Diagnostic.Phase.SYNTAX);
                diagnostics.add(match.asError(phase, match.span()).withLexeme(source.text(match.span())));
            }
        }
    }

    /** A lone word passes for a name, so the parser fails at the token after it, which may be lines below. */
    private static BitSet linesAtOrBeforeErrors(SourceText source, List<SourceToken> tokens, Diagnostics diagnostics) {
        BitSet errorLines = new BitSet();
        diagnostics
                .all()
                .forEach(error -> errorLines.set(source.lineOf(error.span().start())));
        BitSet lines = (BitSet) errorLines.clone();
        int previousLine = 0;
        for (SourceToken token : tokens) {
            if (token.kind().isSignificant()) {
                int line = source.lineOf(token.start());
                if (errorLines.get(line)) {
                    lines.set(previousLine);
                }
                previousLine = line;
            }
        }
        return lines;
    }
}
