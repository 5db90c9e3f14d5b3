package passo.app.editing;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.vm.text.Span;

/** What the editor does with the symbol table: finding a name's declaration, completing it and renaming it. */
public final class Names {
    private Names() {}

    /** The symbol declared or used at the offset. */
    public static Optional<Symbol> symbolAt(Analysis analysis, int offset) {
        Span caret = Span.at(offset);
        return analysis.symbols().stream()
                .filter(symbol -> occurrences(symbol).anyMatch(span -> span.contains(caret)))
                .findFirst();
    }

    private static Stream<Span> occurrences(Symbol symbol) {
        return Stream.concat(Stream.of(symbol.declaration()), symbol.uses().stream())
                .filter(span -> span.length() > 0)
                .distinct();
    }

    /** Whether the student declared it, rather than the language. */
    public static boolean isWritten(Symbol symbol) {
        return symbol.declaration().length() > 0;
    }

    /** The start of the word that ends at the caret. */
    public static int wordStart(String text, int caret) {
        int start = caret;
        while (start > 0 && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
            start--;
        }
        return start;
    }

    /** The names in scope at the offset, the innermost first, then the keywords, that begin with the prefix. */
    public static List<String> completions(CompileResult compiled, int offset, String prefix) {
        Stream<String> words;
        if (compiled.analysis().isPresent()) {
            Analysis analysis = compiled.analysis().get();
            Deque<Symbol> visible = new ArrayDeque<>();
            for (Scope scope : analysis.checked().scope().flattened()) {
                if (scope.span()
                        .contains(Span.at(
                                Math.min(offset, compiled.source().text().length())))) {
                    scope.symbols().stream()
                            .filter(symbol -> symbol.declaration().end() <= offset)
                            .forEach(visible::push);
                }
            }
            words = Stream.concat(
                    visible.stream().map(Symbol::name), analysis.language().grammar().lexicon().keywords().stream());
        } else {
            words = compiled.tokens().stream()
                    .filter(token -> token.kind() == TokenKind.NAME || token.kind() == TokenKind.KEYWORD)
                    .map(token -> token.text(compiled.source().text()));
        }
        return words.filter(word -> word.regionMatches(true, 0, prefix, 0, prefix.length()) && !word.equals(prefix))
                .distinct()
                .toList();
    }

    /**
     * The edits that rename a symbol. Throws {@link UserException} if the program would not mean the same afterwards.
     */
    public static List<TextEdit> rename(Analysis analysis, Symbol symbol, String name) {
        List<SourceToken> scanned = analysis.language().scan(name);
        if (scanned.size() != 1 || scanned.get(0).kind() != TokenKind.NAME) {
            throw new UserException(
                    "rename.not-a-name", name, analysis.language().title());
        }
        String text = analysis.source().text();
        List<TextEdit> edits = occurrences(symbol)
                .sorted(Comparator.comparingInt(Span::start))
                .map(span -> TextEdit.of(span, name))
                .toList();
        Analysis renamed =
                Analysis.of(analysis.language(), TextEdit.merged(text, edits).applyTo(text));
        if (!useCounts(renamed).equals(useCounts(analysis)) || errors(renamed) > errors(analysis)) {
            throw new UserException("rename.clash", symbol.name(), name);
        }
        return edits;
    }

    private static List<Integer> useCounts(Analysis analysis) {
        return analysis.symbols().stream().map(symbol -> symbol.uses().size()).toList();
    }

    private static long errors(Analysis analysis) {
        return analysis.diagnostics().stream().filter(Diagnostic::isError).count();
    }
}
