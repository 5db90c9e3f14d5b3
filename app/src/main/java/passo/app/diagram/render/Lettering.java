package passo.app.diagram.render;

import java.util.ArrayList;
import java.util.List;

/** All text in a drawing is monospaced, so it can be measured without a display. */
public final class Lettering {
    public static final double SIZE = 13;
    static final double NOTE_SIZE = 11.5;
    static final double LINE_HEIGHT = 16;
    static final double NOTE_HEIGHT = 14;

    /** The advance of DejaVu Sans Mono in ems, rounded up. The fonts that stand in for it in an SVG are no wider. */
    private static final double ADVANCE = 0.605;

    /** From here on, characters are often missing from that font and come wider from another. */
    private static final int FIRST_WIDE = 0x2600;

    private Lettering() {}

    public static double width(String text, double size) {
        return text.codePoints().map(letter -> letter < FIRST_WIDE ? 1 : 2).sum() * ADVANCE * size;
    }

    static double width(List<String> lines) {
        return lines.stream().mapToDouble(line -> width(line, SIZE)).max().orElse(0);
    }

    /** Breaks words into lines of about that many characters. */
    public static List<String> wrap(List<String> words, int longest) {
        List<String> lines = new ArrayList<>();
        for (String word : words) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + word.length() < longest) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** Replaces what XML forbids, what cannot be seen, and what would reorder the text around it. */
    public static String printable(String text) {
        int offset = 0;
        while (offset < text.length() && !isHidden(text.charAt(offset))) {
            offset++;
        }
        if (offset == text.length()) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(letter -> shown.appendCodePoint(isHidden(letter) ? '\uFFFD' : letter));
        return shown.toString();
    }

    private static boolean isHidden(int letter) {
        if (letter >= ' ' && letter <= '~') {
            return false;
        }
        int type = Character.getType(letter);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || letter == 0xFFFE
                || letter == 0xFFFF;
    }
}
