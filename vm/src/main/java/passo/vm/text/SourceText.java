package passo.vm.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A program's text and where its lines start. CR, LF and CRLF all end a line. Lines and columns count from 1.
 *
 * <p>The text of a linked program is its files one after another. A span or a line number thus says by itself which
 * file it is in, and the debugger need not know that there are several.
 */
public final class SourceText {
    private static final int LONGEST_QUOTE = 60;

    /** Any white space other than a single space. */
    private static final Pattern IRREGULAR_SPACE = Pattern.compile("\\s{2,}|[\\s&&[^ ]]");

    private final String text;
    private final int[] lineStarts;

    /** Where the second half of each surrogate pair is, so that a column takes no walk along a very long line. */
    private final int[] pairEnds;

    /** Empty unless the text was joined from files. */
    private final List<SourceFile> parts;

    public SourceText(String text) {
        this(text, List.of());
    }

    private SourceText(String text, List<SourceFile> parts) {
        this.text = text;
        this.parts = parts;
        this.pairEnds = IntStream.range(0, text.length())
                .filter(offset -> Character.isLowSurrogate(text.charAt(offset)))
                .toArray();
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> startsLine(text, offset))
                .toArray();
    }

    /** The texts with a line feed between any two. Of two files with one name, the second becomes {@code name#2}. */
    public static SourceText joined(List<String> names, List<String> texts) {
        SourceText whole = new SourceText(String.join("\n", texts));
        List<SourceFile> parts = new ArrayList<>();
        Map<String, Integer> namesakes = new HashMap<>();
        int start = 0;
        for (int i = 0; i < texts.size(); i++) {
            int count = namesakes.merge(names.get(i), 1, Integer::sum);
            String name = names.get(i) + (count == 1 ? "" : "#" + count);
            parts.add(new SourceFile(i, name, new SourceText(texts.get(i)), start, whole.lineOf(start)));
            start += texts.get(i).length() + 1;
        }
        return new SourceText(whole.text, List.copyOf(parts));
    }

    private static boolean startsLine(String text, int offset) {
        if (offset == 0) {
            return true;
        }
        char before = text.charAt(offset - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** The span's text on one line and short enough to stand in a sentence. */
    public String quote(Span span) {
        int end = Math.min(span.end(), span.start() + 4 * LONGEST_QUOTE);
        return shorten(
                IRREGULAR_SPACE.matcher(text.substring(span.start(), end)).replaceAll(" "), LONGEST_QUOTE);
    }

    /** A line as a listing shows it above its code: {@code 7: return n;}. */
    public String quoteWithNumber(int line) {
        return line + ": " + quote(line(line)).strip();
    }

    public static String shorten(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        // The ellipsis takes one place, and the two halves of an emoji are not parted.
        int cut = Character.isLowSurrogate(text.charAt(longest - 1)) ? longest - 2 : longest - 1;
        return text.substring(0, cut) + "…";
    }

    /** A text that was not joined is one file without a name. */
    public List<SourceFile> files() {
        return parts.isEmpty() ? List.of(new SourceFile(0, "", this, 0, 1)) : parts;
    }

    public boolean hasSeveralFiles() {
        return parts.size() > 1;
    }

    public SourceFile fileOf(Span span) {
        return fileOfLine(lineOf(span.start()));
    }

    public SourceFile fileOfLine(int line) {
        List<SourceFile> files = files();
        int index = files.size() - 1;
        while (index > 0 && files.get(index).firstLine() > line) {
            index--;
        }
        return files.get(index);
    }

    /** What follows the word "line" in a message: the number, or among several files "3 of lib.asm". */
    public Object describeLine(int line) {
        SourceFile file = fileOfLine(line);
        return hasSeveralFiles() ? Message.of("link.line-of-file", file.toOwn(line), file.name()) : line;
    }

    public Object describeLine(Span span) {
        return describeLine(lineOf(span.start()));
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineOf(int offset) {
        return countBelow(lineStarts, offset + 1);
    }

    /** Counts characters as a reader does: an emoji is one. */
    public int columnOf(int offset) {
        int start = lineStarts[lineOf(offset) - 1];
        return offset - start - (countBelow(pairEnds, offset) - countBelow(pairEnds, start)) + 1;
    }

    /** How many of the sorted offsets are less than the limit. */
    private static int countBelow(int[] offsets, int limit) {
        int found = Arrays.binarySearch(offsets, limit);
        // A search that fails returns -1 less the position at which the limit would stand.
        return found >= 0 ? found : -1 - found;
    }

    /** The line without its line end. */
    public Span line(int line) {
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(start, end);
    }
}
