package passo.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.BatchRun;

/** A program's input from a stream, line by line as it arrives, in any of the forms that {@link TextFile} reads. */
public final class InputLines implements BatchRun.LineSource {
    private static final int MAX_LINE_MEGABYTES = 32;

    private final BufferedInputStream stream;
    private @Nullable Charset wide;
    private boolean started;
    private boolean afterReturn;

    public InputLines(InputStream stream) {
        this.stream = new BufferedInputStream(stream);
    }

    @Override
    public @Nullable String nextLine() throws IOException {
        boolean first = !started;
        if (first) {
            started = true;
            wide = TextFile.utf16Of(peek(stream, TextFile.SAMPLE_BYTES)).orElse(null);
        }
        StringBuilder units = new StringBuilder();
        int unit = nextUnit();
        unit = afterReturn && unit == '\n' ? nextUnit() : unit;
        for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = nextUnit()) {
            if (units.append((char) unit).length() > MAX_LINE_MEGABYTES << 20) {
                throw new UserException("file.long-input", MAX_LINE_MEGABYTES);
            }
        }
        afterReturn = unit == '\r';
        String line = wide == null ? narrow(units.toString()) : units.toString();
        line = first && line.startsWith("\uFEFF") ? line.substring(1) : line;
        line = unit < 0 && line.endsWith("\u001A") ? line.substring(0, line.length() - 1) : line;
        return unit < 0 && line.isEmpty() ? null : line;
    }

    /** Returns up to {@code maxLength} bytes without consuming them. It blocks only until the first one arrives. */
    static byte[] peek(BufferedInputStream stream, int maxLength) throws IOException {
        byte[] bytes = new byte[maxLength];
        stream.mark(maxLength);
        int count = Math.max(0, stream.read(bytes));
        stream.reset();
        return Arrays.copyOf(bytes, count);
    }

    private static String narrow(String units) {
        byte[] bytes = units.getBytes(ISO_8859_1);
        return new String(bytes, TextFile.narrowCharsetOf(bytes));
    }

    /** One byte, or two in UTF-16; -1 at the end. */
    private int nextUnit() throws IOException {
        int first = stream.read();
        if (wide == null || first < 0) {
            return first;
        }
        int second = stream.read();
        if (second < 0) {
            return second;
        }
        return wide.equals(StandardCharsets.UTF_16BE) ? first << 8 | second : second << 8 | first;
    }
}
