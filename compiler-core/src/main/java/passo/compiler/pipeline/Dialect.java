package passo.compiler.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.lang.Indentation;
import passo.compiler.lang.Language;
import passo.compiler.lexer.SourceToken;

/** A kind of text that Passo opens: a teaching language, some machine's assembly, a grammar or a regular expression. */
public interface Dialect {
    /** As given to {@code --lang}. */
    String id();

    /** As shown to people. */
    String title();

    /** Dialects of one family share a page of the manual and a folder of examples, both of this name. */
    default String family() {
        return id();
    }

    /** In lower case and without the dot, the usual one first. */
    List<String> extensions();

    /** Extensions of other dialects that its files are also met with. Under one of these, the text decides. */
    default List<String> borrowedExtensions() {
        return List.of();
    }

    /** What opens and what closes a comment; the second is empty for one that ends with its line. */
    List<String> commentMarks();

    default Indentation indentation() {
        return Indentation.NONE;
    }

    /** Every token of a text, white space and comments included. It is quick enough to run at each keystroke. */
    List<SourceToken> scan(String text);

    /** Compiles or assembles any text, however broken. */
    CompileResult analyse(String text);

    /** Whether a text has this dialect's syntax, for telling a file's language. */
    default boolean accepts(String text) {
        return !analyse(text).hasErrors();
    }

    /**
     * Returns the first error that the course's simulator reports when it loads {@code code}, which {@link #analyse}
     * must have accepted. The parameter is the file's bytes, since simulators do not decode their input.
     */
    default Optional<SimulatorError> findSimulatorError(byte[] code) {
        return Optional.empty();
    }

    /** Matches what is typical of this dialect and rare in the others, for telling the language of a broken file. */
    Pattern fingerprint();

    /** The grammar and rules, which only a teaching language has. */
    default Optional<Language> language() {
        return Optional.empty();
    }

    /** What joins several texts into one program, for a dialect that has modules. */
    default Optional<Linker> linker() {
        return Optional.empty();
    }
}
