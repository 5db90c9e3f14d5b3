package passo.app.editing;

import java.util.List;
import passo.vm.text.Span;

/** Replaces a stretch of text. */
public record TextEdit(int start, int end, String inserted) {
    public static TextEdit of(Span span, String inserted) {
        return new TextEdit(span.start(), span.end(), inserted);
    }

    /** The smallest edit that turns one text into another. */
    public static TextEdit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new TextEdit(head, before.length() - tail, after.substring(head, after.length() - tail));
    }

    /** One edit, and so one step of undo, with the effect of several. They are in text order, and at least one. */
    public static TextEdit merged(String text, List<TextEdit> edits) {
        StringBuilder inserted = new StringBuilder();
        int end = edits.get(0).start;
        for (TextEdit edit : edits) {
            inserted.append(text, end, edit.start).append(edit.inserted);
            end = edit.end;
        }
        return new TextEdit(edits.get(0).start, end, inserted.toString());
    }

    /** Where an offset is after all the edits, which are in text order. */
    public static int moved(int offset, List<TextEdit> edits) {
        int moved = offset;
        for (int i = edits.size() - 1; i >= 0; i--) {
            moved = edits.get(i).moved(moved);
        }
        return moved;
    }

    public int moved(int offset) {
        return offset < start || (offset == start && start < end)
                ? offset
                : Math.max(offset, end) - end + start + inserted.length();
    }

    public String applyTo(String text) {
        return text.substring(0, start) + inserted + text.substring(end);
    }
}
