package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Optional;

/**
 * How a text was stored, so that it can be saved as it came. In memory every line ends with a line feed.
 *
 * @param marked whether it starts with a byte-order mark
 * @param endsWithCtrlZ whether it ends with the end-of-file mark of DOS
 */
public record FileForm(Charset charset, boolean marked, String lineEnd, boolean endsWithCtrlZ) {
    public static final FileForm DEFAULT = new FileForm(UTF_8, false, System.lineSeparator(), false);

    public FileForm inUtf8() {
        return new FileForm(UTF_8, false, lineEnd, endsWithCtrlZ);
    }

    /** The first character that the encoding cannot hold. */
    public Optional<String> firstUnwritable(String text) {
        CharsetEncoder encoder = charset.newEncoder();
        if (charset.name().startsWith("UTF") || encoder.canEncode(text)) {
            return Optional.empty();
        }
        return text.codePoints()
                .mapToObj(Character::toString)
                .filter(character -> !encoder.canEncode(character))
                .findFirst();
    }

    public byte[] encode(String text) {
        return ((marked ? "\uFEFF" : "") + text.replace("\n", lineEnd) + (endsWithCtrlZ ? "\u001A" : ""))
                .getBytes(charset);
    }

    public String lineEndName() {
        return lineEnd.replace("\r", "CR").replace("\n", "LF");
    }
}
