package passo.app.window.controls;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.css.Stylesheet;

/**
 * A build step that converts each {@code NAME.css} to {@code NAME.bss}. JavaFX loads that binary form instead, with no
 * parsing, when the two are side by side, as they are in {@code passo.jar}.
 */
public final class StylesheetCompiler {
    private StylesheetCompiler() {}

    /** The arguments are the source directory and the output directory. */
    public static void main(String[] arguments) throws IOException {
        Path outputDirectory = Files.createDirectories(Path.of(arguments[1]));
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(Path.of(arguments[0]), "*.css")) {
            for (Path source : sources) {
                Path output =
                        outputDirectory.resolve(source.getFileName().toString().replace(".css", ".bss"));
                Stylesheet.convertToBinary(source.toFile(), output.toFile());
            }
        }
    }
}
