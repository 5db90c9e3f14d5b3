package passo.app.editing;

import java.util.List;
import java.util.regex.Pattern;
import passo.vm.text.Span;

/** Finds plain text. */
public final class Search {
    private Search() {}

    /** Every occurrence, in order and without overlaps. */
    public static List<Span> all(String text, String wanted, boolean matchCase) {
        if (wanted.isEmpty()) {
            return List.of();
        }
        int flags = Pattern.LITERAL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Pattern.compile(wanted, flags)
                .matcher(text)
                .results()
                .map(match -> new Span(match.start(), match.end()))
                .toList();
    }

    /** The position of the first match at or after the offset, or of the last one before it. Both wrap around. */
    public static int nearest(List<Span> matches, int offset, boolean forward) {
        int before =
                (int) matches.stream().filter(match -> match.start() < offset).count();
        return Math.floorMod(forward ? before : before - 1, matches.size());
    }
}
