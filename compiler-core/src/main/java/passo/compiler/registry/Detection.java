package passo.compiler.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;

/** Finds a file's language. Students' files often end in {@code .in} or {@code .txt}, and are often broken. */
public final class Detection {
    /** Enough to recognise a language by, and little enough to be quick. */
    private static final int SAMPLE_LENGTH = 20_000;

    /** A longer text is not tried in every other language, which would keep its errors waiting. */
    private static final int LONGEST_RETRIED = 200_000;

    /** A variant of a standard dialect, and what it makes of a text. */
    public record Variant(Dialect dialect, CompileResult result) {}

    private Detection() {}

    /** One dialect if the extension or else the text decides; otherwise those among which the user has to choose. */
    public static List<Dialect> candidates(String fileName, String text) {
        List<Dialect> standard =
                Dialects.PROGRAMS.stream().map(Dialects::standardOf).distinct().toList();
        Optional<Dialect> byExtension = byExtension(fileName)
                .map(owner -> borrowerOf(fileName, owner, text).orElse(owner));
        if (byExtension.isPresent() && !isProgramDespite(byExtension.get(), text)) {
            return List.of(byExtension.get());
        }
        if (text.isBlank()) {
            return standard;
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        // A text that only one grammar accepts is in that language, whatever its comments and strings look like.
        List<Dialect> accepting = Dialects.PROGRAMS.stream()
                .filter(dialect -> dialect.accepts(sample))
                .map(Dialects::standardOf)
                .distinct()
                .toList();
        if (accepting.size() == 1) {
            return accepting;
        }
        if (accepting.isEmpty()) {
            Optional<Dialect> specification = Dialects.SPECIFICATIONS.stream()
                    .filter(dialect -> dialect.accepts(sample))
                    .findFirst();
            if (specification.isPresent()) {
                return List.of(specification.get());
            }
        }
        String code = withoutProse(sample);
        TreeMap<Long, List<Dialect>> byLikeness = new TreeMap<>();
        for (Dialect dialect : standard) {
            // What is blanked is prose to the teaching languages, but in assembly `{` or `//` may well be code.
            String evidence = dialect.language().isPresent() ? code : sample;
            byLikeness
                    .computeIfAbsent(likeness(dialect, evidence), unseen -> new ArrayList<>())
                    .add(dialect);
        }
        return byLikeness.lastEntry().getValue();
    }

    /**
     * A program is known by its text under any extension that no language has, such as a grammar's or a machine's. A
     * module is the exception: alone it may have errors, and still be what its name says.
     */
    private static boolean isProgramDespite(Dialect byExtension, String text) {
        return byExtension.language().isEmpty()
                && byExtension.linker().isEmpty()
                && !text.isBlank()
                && text.length() <= LONGEST_RETRIED
                && !byExtension.accepts(text)
                && Dialects.PROGRAMS.stream().anyMatch(dialect -> dialect.accepts(text));
    }

    /**
     * The dialect that has borrowed the file's extension, if the text has errors in the owner and looks more like it.
     */
    private static Optional<Dialect> borrowerOf(String fileName, Dialect owner, String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        return Dialects.PROGRAMS.stream()
                .filter(dialect -> dialect.borrowedExtensions().contains(extensionOf(fileName)))
                .filter(dialect -> likeness(dialect, sample) > likeness(owner, sample) && !owner.accepts(text))
                .findFirst();
    }

    /** The dialect whose extension the name has. Of two that share one, it is the standard one. */
    public static Optional<Dialect> byExtension(String fileName) {
        return Dialects.ALL.stream()
                .filter(dialect -> dialect.extensions().contains(extensionOf(fileName)))
                .findFirst();
    }

    /** Whether a file of that name would be taken for another dialect's. */
    public static boolean belongsToAnother(String fileName, Dialect dialect) {
        return !dialect.borrowedExtensions().contains(extensionOf(fileName))
                && byExtension(fileName)
                        .filter(owner -> !owner.equals(Dialects.standardOf(dialect)))
                        .isPresent();
    }

    private static String extensionOf(String fileName) {
        return fileName.contains(".")
                ? fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
                : "";
    }

    /**
     * For a text that has errors in its dialect, another language in which it has none: it was probably meant as that.
     */
    public static Optional<Dialect> otherThatCompiles(Dialect failed, CompileResult result) {
        String text = result.source().text();
        if (!result.hasErrors() || !result.isProgram() || text.isBlank() || text.length() > LONGEST_RETRIED) {
            return Optional.empty();
        }
        return Dialects.PROGRAMS.stream()
                .filter(other -> !other.extensions().equals(failed.extensions()))
                .filter(other -> other.accepts(text) && !other.analyse(text).hasErrors())
                .findFirst();
    }

    /** For a text that has errors in a standard dialect, the variant of it in which it has none. */
    public static Optional<Variant> variantThatCompiles(Dialect failed, CompileResult result) {
        return variantsFor(failed, result)
                .filter(variant -> !variant.result().hasErrors())
                .findFirst();
    }

    /**
     * The variant in which a text has fewer errors than in its standard dialect, if there is one. A working program of
     * the variant that has got one typo is then told of the typo, and not of everything else that it uses.
     */
    public static Optional<Variant> variantThatSuits(Dialect standard, CompileResult result) {
        return variantsFor(standard, result)
                .filter(variant -> errorsIn(variant.result()) < errorsIn(result))
                .findFirst();
    }

    /** The same for a text that has not been analysed, and need not be if the dialect has no variant. */
    public static Optional<Dialect> variantThatSuits(Dialect standard, String text) {
        return Dialects.variantsOf(standard).isEmpty()
                ? Optional.empty()
                : variantThatSuits(standard, standard.analyse(text)).map(Variant::dialect);
    }

    /** None for a text without errors, which has no need of a variant. */
    private static Stream<Variant> variantsFor(Dialect standard, CompileResult result) {
        if (!result.hasErrors()) {
            return Stream.empty();
        }
        String text = result.source().text();
        return Dialects.variantsOf(standard).stream().map(variant -> new Variant(variant, variant.analyse(text)));
    }

    private static long errorsIn(CompileResult result) {
        return result.diagnostics().stream().filter(Diagnostic::isError).count();
    }

    /** Blanks the inside of what any of the languages takes for a comment or for a string on one line. */
    private static String withoutProse(String text) {
        char[] code = text.toCharArray();
        for (Dialect dialect : Dialects.PROGRAMS) {
            if (dialect.language().isEmpty()) {
                continue;
            }
            for (SourceToken token : dialect.scan(text)) {
                if (isProse(token, text)) {
                    Arrays.fill(code, token.start() + 1, token.end(), ' ');
                }
            }
        }
        return new String(code);
    }

    private static boolean isProse(SourceToken token, String text) {
        return token.kind() == TokenKind.COMMENT
                || (token.kind() == TokenKind.TEXT && token.text(text).lines().count() == 1);
    }

    /** How many different matches the dialect's fingerprint has in the text. */
    private static long likeness(Dialect dialect, String text) {
        return dialect.fingerprint()
                .matcher(text)
                .results()
                .map(match -> match.group().strip())
                .distinct()
                .count();
    }
}
