package passo.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file's text, whatever editor on whatever system saved it. */
public record TextFile(String text, FileForm form) {
    public static final int MAX_MEGABYTES = 5;

    static final int SAMPLE_BYTES = 512;

    private static final int PAGE_OF_QUOTES_AND_DASHES = 0x20;

    public static TextFile read(Path path) {
        TextFile file = decode(bytesOf(path, MAX_MEGABYTES));
        if (file.text.indexOf('\0') >= 0) {
            throw new UserException("file.binary", path);
        }
        return file;
    }

    /** Never reads more than the limit, so a device or an endless pipe is refused like any oversized file. */
    public static byte[] bytesOf(Path path, int maxMegabytes) {
        if (Files.isDirectory(path)) {
            throw new UserException("file.folder", path);
        }
        try {
            byte[] bytes = HeldFiles.USUAL.retry(() -> firstBytes(path, (maxMegabytes << 20) + 1), path);
            if (bytes.length > maxMegabytes << 20) {
                throw new UserException("file.too-large", path, maxMegabytes);
            }
            return bytes;
        } catch (IOException failure) {
            throw new UserException("file.unreadable", path, UserException.causeOf(failure));
        }
    }

    private static byte[] firstBytes(Path path, int count) throws IOException {
        try (InputStream stream = Files.newInputStream(path)) {
            return stream.readNBytes(count);
        }
    }

    public static TextFile decode(byte[] bytes) {
        Charset charset = utf16Of(bytes).orElseGet(() -> narrowCharsetOf(bytes));
        String text = new String(bytes, charset);
        boolean marked = text.startsWith("\uFEFF");
        boolean ctrlZ = text.endsWith("\u001A");
        text = text.substring(marked ? 1 : 0, text.length() - (ctrlZ ? 1 : 0));
        return new TextFile(
                text.replace("\r\n", "\n").replace('\r', '\n'),
                new FileForm(charset, marked, commonestLineEnd(text), ctrlZ));
    }

    /** By its mark, or else by the zero that stands beside every Latin letter. */
    static Optional<Charset> utf16Of(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        // The high byte of each pair comes first in big-endian order, and second in little-endian.
        for (int high = 0; high < 2 && pairs > 0; high++) {
            int latin = 0;
            int symbols = 0;
            for (int pair = 0; pair < pairs; pair++) {
                int page = bytes[2 * pair + high] & 0xFF;
                latin += page == 0 && bytes[2 * pair + 1 - high] != 0 ? 1 : 0;
                symbols += page == PAGE_OF_QUOTES_AND_DASHES || Character.isSurrogate((char) (page << 8)) ? 1 : 0;
            }
            boolean marked = bytes[high] == (byte) 0xFE && bytes[1 - high] == (byte) 0xFF;
            boolean looksLikeText = latin > 0.5 * pairs && latin + symbols >= 0.9 * pairs;
            if (marked || looksLikeText) {
                return Optional.of(high == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
            }
        }
        return Optional.empty();
    }

    /** Windows-1252 leaves five bytes undefined; Latin-1 at least writes them back unchanged. */
    static Charset narrowCharsetOf(byte[] bytes) {
        if (decodes(UTF_8, bytes)) {
            return UTF_8;
        }
        Charset windows = Charset.forName("windows-1252");
        return decodes(windows, bytes) ? windows : ISO_8859_1;
    }

    private static boolean decodes(Charset charset, byte[] bytes) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    private static String commonestLineEnd(String text) {
        int pairs = text.length() - text.replace("\r\n", "\n").length();
        long feeds = text.chars().filter(character -> character == '\n').count() - pairs;
        long returns = text.chars().filter(character -> character == '\r').count() - pairs;
        if (pairs + feeds + returns == 0) {
            return System.lineSeparator();
        }
        if (pairs >= Math.max(feeds, returns)) {
            return "\r\n";
        }
        return feeds >= returns ? "\n" : "\r";
    }
}
