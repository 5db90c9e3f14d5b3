package passo.app.editing;

import java.util.ArrayList;
import java.util.List;
import passo.vm.text.Span;

/** Turns lines into comments and back. */
public final class Comments {
    private Comments() {}

    /** Uncomments the selected lines if all are comments, and otherwise comments them. Blank lines stay. */
    public static List<TextEdit> toggle(String text, Span selection, String opening, String closing) {
        List<Span> lines = Lines.touched(text, selection).stream()
                .map(line -> withoutMargins(text, line))
                .filter(line -> line.length() > 0)
                .toList();
        boolean allComments = lines.stream().allMatch(line -> isComment(slice(text, line), opening, closing));
        List<TextEdit> edits = new ArrayList<>();
        for (Span line : lines) {
            String code = slice(text, line);
            if (allComments) {
                // Only the first comment of the line is opened up, which undoes the last case below.
                int close = closing.isEmpty() ? line.end() : text.indexOf(closing, line.start() + opening.length());
                int start = Math.min(close, line.start() + opening.length() + (code.startsWith(opening + " ") ? 1 : 0));
                boolean spaced = close > start && text.charAt(close - 1) == ' ';
                edits.add(new TextEdit(line.start(), start, ""));
                edits.add(new TextEdit(spaced ? close - 1 : close, close + closing.length(), ""));
            } else if (closing.isEmpty() || !code.contains(closing)) {
                edits.add(new TextEdit(line.start(), line.start(), opening + " "));
                edits.add(new TextEdit(line.end(), line.end(), closing.isEmpty() ? "" : " " + closing));
            } else if (code.indexOf(opening) > 0) {
                // Comments do not nest, so the new one ends where the line's own begins.
                int own = line.start() + code.indexOf(opening);
                edits.add(new TextEdit(line.start(), line.start(), opening + " "));
                edits.add(new TextEdit(own, own, closing + " "));
            }
        }
        return edits;
    }

    private static boolean isComment(String code, String opening, String closing) {
        return code.startsWith(opening) && code.substring(opening.length()).endsWith(closing);
    }

    private static Span withoutMargins(String text, Span line) {
        int start = Lines.endOfIndent(text, line.start());
        return new Span(
                start, start + text.substring(start, line.end()).stripTrailing().length());
    }

    private static String slice(String text, Span span) {
        return text.substring(span.start(), span.end());
    }
}
