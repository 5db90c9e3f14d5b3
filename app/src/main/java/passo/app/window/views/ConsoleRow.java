package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;

/**
 * One row of the console: what was printed on it, then what was typed.
 *
 * @param wraps whether its line goes on in the next row
 */
record ConsoleRow(String printed, String typed, boolean notice, boolean wraps) {
    private static final int TAB = 8;

    ConsoleRow(String printed, String typed, boolean notice) {
        this(printed, typed, notice, false);
    }

    /** The line as rows of at most that many columns, broken after a space where it has one. */
    List<ConsoleRow> wrapped(int columns) {
        String text = printed + typed;
        List<ConsoleRow> rows = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfRow(text, start, columns);
            int border = Math.max(start, Math.min(end, printed.length()));
            rows.add(new ConsoleRow(
                    text.substring(start, border), text.substring(border, end), notice, end < text.length()));
            start = end;
        } while (start < text.length());
        return rows;
    }

    private static int endOfRow(String text, int start, int columns) {
        int afterSpace = start;
        int column = 0;
        for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            column += text.charAt(at) == '\t' ? TAB - column % TAB : 1;
            if (column > columns && at > start) {
                return afterSpace > start ? afterSpace : at;
            }
            afterSpace = text.charAt(at) == ' ' ? at + 1 : afterSpace;
        }
        return text.length();
    }

    /** As it is copied: a line that was only wrapped has no line end. */
    String text() {
        return printed + typed + (wraps ? "" : "\n");
    }
}
