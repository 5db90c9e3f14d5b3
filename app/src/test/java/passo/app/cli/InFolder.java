package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** For tests that run the command on files of their own. */
abstract class InFolder {
    static final String DOUBLER = "void main(void) {\n  println(2 * input());\n}\n";

    @TempDir
    Path folder;

    void write(String name, String text) throws IOException {
        write(name, text.getBytes(UTF_8));
    }

    void write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), bytes);
    }

    /** The line is split at its spaces. */
    Invocation passo(String line) {
        return passo(line, "");
    }

    Invocation passo(String line, String input) {
        return Invocation.of(folder, input.getBytes(UTF_8), line.split(" "));
    }
}
