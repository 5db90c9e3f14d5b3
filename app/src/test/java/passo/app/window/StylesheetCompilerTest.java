package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.CssParser;
import javafx.css.ParsedValue;
import javafx.css.Stylesheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.app.window.controls.StylesheetCompiler;

/** The window's tests load the CSS, but users get the binary form, from which JavaFX drops some types of value. */
class StylesheetCompilerTest {
    private static final Path SOURCE_DIRECTORY = Path.of("../resources/src/main/resources/passo/styles");

    static List<String> listStylesheetNames() throws IOException {
        try (Stream<Path> files = Files.list(SOURCE_DIRECTORY)) {
            return files.map(file -> file.getFileName().toString().replace(".css", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("listStylesheetNames")
    void binaryFormHasTheSameRules(String name, @TempDir Path outputDirectory) throws IOException {
        StylesheetCompiler.main(new String[] {SOURCE_DIRECTORY.toString(), outputDirectory.toString()});
        Stylesheet parsed = new CssParser()
                .parse(SOURCE_DIRECTORY.resolve(name + ".css").toUri().toURL());
        Stylesheet binary = Stylesheet.loadBinary(
                outputDirectory.resolve(name + ".bss").toUri().toURL());
        assertThat(describeRules(binary)).isNotEmpty().containsExactlyElementsOf(describeRules(parsed));
    }

    private static List<String> describeRules(Stylesheet stylesheet) {
        return stylesheet.getRules().stream()
                .flatMap(rule -> rule.getDeclarations().stream()
                        .map(declaration -> rule.getSelectors() + " " + declaration.getProperty() + " "
                                + describeValue(declaration.getParsedValue()) + " " + declaration.isImportant()))
                .toList();
    }

    private static String describeValue(@Nullable Object value) {
        return switch (value) {
            case ParsedValue<?, ?> parsed ->
                parsed.getConverter() + "(" + parsed.isLookup() + ", " + describeValue(parsed.getValue()) + ")";
            case Object[] elements ->
                Arrays.stream(elements)
                        .map(StylesheetCompilerTest::describeValue)
                        .toList()
                        .toString();
            case null, default -> String.valueOf(value);
        };
    }
}
