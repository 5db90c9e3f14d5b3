package passo.app.examples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import passo.app.files.ShippedText;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.compiler.registry.Detection;

/**
 * A program that comes with Passo. Each human language has its own folder of them, with an index.
 *
 * @param input sample input, or empty if the program reads nothing
 * @param modules the other files that it is linked with, if any
 */
public record Example(
        Dialect dialect,
        String fileName,
        String title,
        String summary,
        String text,
        String input,
        List<Linker.Input> modules) {
    public Example(Dialect dialect, String fileName, String title, String summary, String text, String input) {
        this(dialect, fileName, title, summary, text, input, List.of());
    }

    /** In the order in which a course would teach them. */
    public static List<Example> of(Dialect dialect, Wording wording) {
        String folder = "/passo/examples/" + wording.language() + "/" + dialect.family() + "/";
        try {
            Properties index = new Properties();
            index.load(new StringReader(ShippedText.read(folder + "index.properties")));
            List<Example> examples = new ArrayList<>();
            for (String file : entry(index, "order").split(" ", -1)) {
                examples.add(new Example(
                        Detection.byExtension(file)
                                .filter(other -> other.family().equals(dialect.family()))
                                .orElse(dialect),
                        file,
                        entry(index, file + ".title"),
                        entry(index, file + ".summary"),
                        ShippedText.read(folder + file),
                        index.getProperty(file + ".input", ""),
                        Stream.of(index.getProperty(file + ".modules", "").split(" ", -1))
                                .filter(name -> !name.isEmpty())
                                .map(name -> new Linker.Input(name, ShippedText.read(folder + name)))
                                .toList()));
            }
            return List.copyOf(examples);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String entry(Properties index, String key) {
        return requireNonNull(index.getProperty(key), key);
    }
}
