package passo.app.grading;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import passo.app.files.Bytes;
import passo.vm.text.Message;

/** How much alike an output and the expected one must be. */
public enum Comparison {
    /** What cannot be seen does not count: the kind of line end, NUL, and white space that ends a line or the text. */
    LINES,
    /** Byte for byte. */
    EXACT,
    /** Without any white space. */
    SPACES,
    /** Also without case or accents. */
    LOOSE;

    private static final Pattern WHITE_SPACE = Pattern.compile("[\\s\\p{Z}\\x00]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    /** As given to {@code --compare}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Optional<Difference> firstDifference(Bytes expected, Bytes actual) {
        if (expected.equals(actual)) {
            return Optional.empty();
        }
        Optional<Difference> inText = firstDifference(expected.text(), actual.text());
        // Line ends, a final newline or the encoding differ, none of which shows in a quoted line.
        return this == EXACT && inText.isEmpty() ? Optional.of(inBytes(expected.toArray(), actual.toArray())) : inText;
    }

    Optional<Difference> firstDifference(String expected, String actual) {
        List<String> expectedLines = linesOf(expected);
        List<String> actualLines = linesOf(actual);
        if (this == LINES || this == EXACT) {
            int line = Arrays.mismatch(expectedLines.toArray(), actualLines.toArray());
            return line < 0 ? Optional.empty() : Optional.of(Difference.at(expectedLines, line, actualLines, line));
        }
        int offset = Arrays.mismatch(
                essenceOf(expected).toCharArray(), essenceOf(actual).toCharArray());
        return offset < 0
                ? Optional.empty()
                : Optional.of(Difference.at(
                        expectedLines, lineAt(offset, expectedLines), actualLines, lineAt(offset, actualLines)));
    }

    /** Whether an output that has begun like this could still turn out right. */
    public boolean isStartOf(String whole, String start) {
        return essenceOf(whole).startsWith(essenceOf(start))
                || (this == LINES && linesOf(whole).equals(linesOf(start)));
    }

    private List<String> linesOf(String text) {
        return this == EXACT
                ? text.lines().toList()
                : text.replace("\0", "")
                        .stripTrailing()
                        .lines()
                        .map(String::stripTrailing)
                        .toList();
    }

    /** All of a text that counts. */
    private String essenceOf(String text) {
        return switch (this) {
            case EXACT -> text;
            case LINES ->
                text.replace("\0", "").lines().map(String::stripTrailing).collect(joining("\n"))
                        + (text.replace("\0", "").endsWith("\n") ? "\n" : "");
            case SPACES -> WHITE_SPACE.matcher(text).replaceAll("");
            case LOOSE ->
                ACCENTS.matcher(Normalizer.normalize(SPACES.essenceOf(text), Normalizer.Form.NFD))
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT);
        };
    }

    /** The line that holds the character at an offset into the essence. */
    private int lineAt(int offset, List<String> lines) {
        int line = 0;
        for (int end = 0; line < lines.size(); line++) {
            end += essenceOf(lines.get(line)).length();
            if (end > offset) {
                break;
            }
        }
        return line;
    }

    private static Difference inBytes(byte[] expected, byte[] actual) {
        int offset = Arrays.mismatch(expected, actual);
        int line = (int)
                IntStream.range(0, offset).filter(at -> actual[at] == '\n').count();
        return new Difference(
                line, line, Message.of("grade.difference", line + 1, byteAt(expected, offset), byteAt(actual, offset)));
    }

    private static Message byteAt(byte[] bytes, int offset) {
        return offset < bytes.length
                ? Message.of("grade.byte", "0x%02X".formatted(bytes[offset]))
                : Message.of("grade.nothing");
    }
}
