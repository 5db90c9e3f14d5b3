package passo.vm.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything typed so far, line by line, and how much of it the program has read. Replaying a run rereads it. */
public final class Input {
    /**
     * A place in the log: how many lines have been begun, and the offset in the last of them, or -1 once it is spent.
     */
    public record Position(int linesBegun, int offset) {}

    /** A copy of all that has been typed, and whether that is all that there will be. */
    public record Log(List<String> lines, boolean closed) {
        /** Whether it only adds to the other, so that a run on the other is the start of a run on this. */
        public boolean continues(Log earlier) {
            return earlier.closed
                    ? equals(earlier)
                    : lines.size() >= earlier.lines.size()
                            && lines.subList(0, earlier.lines.size()).equals(earlier.lines);
        }
    }

    /** The offset once nothing more is to be read from the line. */
    private static final int SPENT = -1;

    private static final String PADDING = "\0";

    private final List<String> lines = new ArrayList<>();
    private final MachineModel model;
    private final Output echo;
    private final boolean asksAgain;
    private int linesBegun;
    private int offset = SPENT;
    private boolean closed;

    /** With {@code asksAgain}, malformed input is skipped with a notice; without, it is a run-time error. */
    public Input(MachineModel model, Output echo, boolean asksAgain) {
        this.model = model;
        this.echo = echo;
        this.asksAgain = asksAgain;
    }

    /** Adds lines of text, without a leading BOM. A machine that reads bytes gets them in UTF-8, with line feeds. */
    public void add(String text) {
        String content = text.startsWith("\uFEFF") ? text.substring(1) : text;
        for (String line : content.isEmpty() ? List.of("") : content.lines().toList()) {
            lines.add(model.readsBytes() ? new String((line + "\n").getBytes(UTF_8), ISO_8859_1) : line);
        }
    }

    /** For a machine that reads bytes: each character is one byte, and no line end is implied. */
    void addBytes(String bytes) {
        lines.add(bytes);
    }

    /**
     * The next bytes, a {@code char} each, or null if more must be given first. If there are some but too few, at the
     * end of the input or of a line that a person typed, they are padded with zeros.
     */
    public @Nullable String readBytes(int count) {
        int available = offset == SPENT ? 0 : lines.get(linesBegun - 1).length() - offset;
        for (int line = linesBegun; line < lines.size() && available < count; line++) {
            available += lines.get(line).length();
        }
        if (available == 0 && closed) {
            throw new Fault("input-ended");
        }
        if (available == 0 || (available < count && !closed && !asksAgain)) {
            return null;
        }
        // The padding is logged as if it had been typed, so that a replay finds it.
        for (int missing = available; missing < count; missing++) {
            lines.add(PADDING);
        }
        StringBuilder bytes = new StringBuilder();
        while (bytes.length() < count) {
            bytes.append(nextByte());
        }
        return bytes.toString();
    }

    private char nextByte() {
        while (offset == SPENT || offset == lines.get(linesBegun - 1).length()) {
            String line = lines.get(linesBegun++);
            offset = 0;
            if (!line.equals(PADDING)) {
                echo.echo(new String(line.getBytes(ISO_8859_1), UTF_8).stripTrailing());
            }
        }
        return lines.get(linesBegun - 1).charAt(offset++);
    }

    public void close() {
        closed = true;
    }

    public boolean isClosed() {
        return closed;
    }

    /** For a machine that reads bytes: whether it has read all that there will ever be. */
    public boolean isExhausted() {
        return closed
                && linesBegun == lines.size()
                && (offset == SPENT || offset == lines.get(linesBegun - 1).length());
    }

    public Log log() {
        return new Log(List.copyOf(lines), closed);
    }

    /** Takes over a log, which must begin with what has been read so far. */
    public void adopt(Log log) {
        lines.clear();
        lines.addAll(log.lines());
        closed = log.closed();
    }

    public Position position() {
        return new Position(linesBegun, offset);
    }

    public void seek(Position position) {
        linesBegun = position.linesBegun();
        offset = position.offset();
    }

    public boolean hasUnread() {
        return linesBegun < lines.size() || !restOfLine().isBlank();
    }

    /** Forgets what has not been read, so that something else can be typed in its place. */
    public void dropUnread() {
        if (offset != SPENT) {
            lines.set(linesBegun - 1, lines.get(linesBegun - 1).substring(0, offset));
        }
        lines.subList(linesBegun, lines.size()).clear();
        closed = false;
    }

    /** Forgets what has been read. Only for a run that will never go back, and only while it waits. */
    void dropRead() {
        lines.subList(0, Math.max(0, linesBegun - 1)).clear();
        linesBegun = Math.min(linesBegun, 1);
    }

    /**
     * Reads the next word, or the next line, and converts it. Returns null if more must be typed first.
     *
     * @param conversion throws a {@link Fault} for a malformed item
     */
    public <T> @Nullable T read(boolean wholeLine, Function<String, T> conversion) {
        while (true) {
            if (offset == SPENT && !beginLine()) {
                return null;
            }
            String line = lines.get(linesBegun - 1);
            int start = wholeLine ? offset : startOfWord(line, offset);
            int end = wholeLine ? line.length() : endOfWord(line, start);
            try {
                if (wholeLine || start < end) {
                    T item = conversion.apply(line.substring(start, end));
                    offset = wholeLine ? SPENT : end;
                    return item;
                }
            } catch (Fault malformed) {
                if (!asksAgain) {
                    throw malformed;
                }
                echo.reject(malformed.reason());
            }
            offset = SPENT;
        }
    }

    private String restOfLine() {
        return offset == SPENT ? "" : lines.get(linesBegun - 1).substring(offset);
    }

    private boolean beginLine() {
        if (linesBegun == lines.size()) {
            if (closed) {
                throw new Fault("input-ended");
            }
            return false;
        }
        echo.echo(lines.get(linesBegun++));
        offset = 0;
        return true;
    }

    private static int startOfWord(String line, int from) {
        int at = from;
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int endOfWord(String line, int from) {
        int at = from;
        while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return at;
    }
}
