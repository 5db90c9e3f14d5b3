package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that never change. They are kept as they came, since their encoding is not known and may itself be judged. */
public final class Bytes {
    public static final Bytes NONE = new Bytes(new byte[0]);

    private final byte[] content;

    public Bytes(byte[] content) {
        this.content = content.clone();
    }

    public static Bytes of(String text) {
        return new Bytes(text.getBytes(UTF_8));
    }

    public byte[] toArray() {
        return content.clone();
    }

    public int length() {
        return content.length;
    }

    /** As a file with these bytes would be read. */
    public String text() {
        return TextFile.decode(content).text();
    }

    public Bytes first(int most) {
        return most < content.length ? new Bytes(Arrays.copyOf(content, most)) : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }
}
