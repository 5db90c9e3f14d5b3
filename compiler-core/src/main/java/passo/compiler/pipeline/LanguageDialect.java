package passo.compiler.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.lang.Indentation;
import passo.compiler.lang.Language;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.ParseTrees;
import passo.compiler.parser.ParserState;
import passo.vm.text.SourceText;

/** A teaching language as a {@link Dialect}. Its texts go through the {@link Pipeline}. */
public final class LanguageDialect implements Dialect {
    private final Language language;

    public LanguageDialect(Language language) {
        this.language = language;
    }

    @Override
    public String id() {
        return language.id();
    }

    @Override
    public String title() {
        return language.title();
    }

    @Override
    public List<String> extensions() {
        return language.extensions();
    }

    @Override
    public List<String> commentMarks() {
        return language.commentMarks();
    }

    @Override
    public Indentation indentation() {
        return language.indentation();
    }

    @Override
    public List<SourceToken> scan(String text) {
        return language.editionOf(text).scan(text);
    }

    @Override
    public CompileResult analyse(String text) {
        return Analysis.of(language, text);
    }

    @Override
    public Pattern fingerprint() {
        return language.fingerprint();
    }

    @Override
    public Optional<Language> language() {
        return Optional.of(language);
    }

    /** Only the syntax counts: a program with a wrong type is still plainly in its language. */
    @Override
    public boolean accepts(String text) {
        Grammar grammar = language.editionOf(text).grammar();
        return ParserState.atStart(grammar.submachines(), Grammar.PROGRAM)
                        .after(ParseTrees.inputOf(scan(text), new SourceText(text)))
                != null;
    }
}
