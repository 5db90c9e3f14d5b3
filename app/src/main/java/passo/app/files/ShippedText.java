package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The texts that come inside Passo: its examples, its manual and the parts of the exported page. */
public final class ShippedText {
    private ShippedText() {}

    /** The path starts at the root of the resources, with a slash. A missing text is a fault of Passo's. */
    public static String read(String path) {
        try (InputStream stream = requireNonNull(ShippedText.class.getResourceAsStream(path), path)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
