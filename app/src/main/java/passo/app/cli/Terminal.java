package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The three standard streams. {@code interactive} means that a person is at both ends. */
public record Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    void print(String text) {
        write(out, text);
    }

    void complain(String text) {
        write(err, text);
    }

    private static void write(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(UTF_8));
            stream.flush();
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }
}
