package passo.compiler.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * A set of Unicode characters, kept as ranges.
 *
 * @param bounds in rising order: where a range starts, the first character after it, where the next starts, and so on
 */
public record CharacterSet(List<Integer> bounds) {
    static final int LIMIT = Character.MAX_CODE_POINT + 1;
    static final CharacterSet NONE = new CharacterSet(List.of());

    /** What a dot matches: as in Java, all but the characters that end a line. */
    static final CharacterSet DOT = of("\n\r\u0085\u2028\u2029").complement();

    static CharacterSet range(int first, int last) {
        return new CharacterSet(List.of(first, last + 1));
    }

    static CharacterSet of(String characters) {
        return characters
                .codePoints()
                .mapToObj(character -> range(character, character))
                .reduce(NONE, CharacterSet::union);
    }

    /** A character is inside if an odd number of bounds lie at or below it. */
    public boolean contains(int character) {
        int found = Collections.binarySearch(bounds, character);
        int passed = found >= 0 ? found + 1 : -found - 1;
        return passed % 2 == 1;
    }

    boolean isEmpty() {
        return bounds.isEmpty();
    }

    boolean isOneCharacter() {
        return bounds.size() == 2 && bounds.get(1) == bounds.get(0) + 1;
    }

    public int first() {
        return bounds.get(0);
    }

    CharacterSet union(CharacterSet other) {
        SortedSet<Integer> cuts = new TreeSet<>(bounds);
        cuts.addAll(other.bounds);
        return where(cuts, character -> contains(character) || other.contains(character));
    }

    CharacterSet complement() {
        SortedSet<Integer> cuts = new TreeSet<>(bounds);
        cuts.addAll(List.of(0, LIMIT));
        return where(cuts, character -> character < LIMIT && !contains(character));
    }

    /** The set of the characters that pass a test, whose answer can change only at the cuts. */
    private static CharacterSet where(SortedSet<Integer> cuts, IntPredicate isInside) {
        List<Integer> bounds = new ArrayList<>();
        for (int cut : cuts) {
            boolean wasInside = bounds.size() % 2 == 1;
            if (isInside.test(cut) != wasInside) {
                bounds.add(cut);
            }
        }
        return new CharacterSet(List.copyOf(bounds));
    }

    /** As an expression would write it: {@code a}, {@code [0-9]}, or {@code [^"]}. */
    @Override
    public String toString() {
        if (isOneCharacter()) {
            return first() == '.' ? "\\." : shown(first());
        } else if (equals(DOT)) {
            return ".";
        }
        boolean isNegated = contains(LIMIT - 1) && !complement().isEmpty();
        List<Integer> listed = isNegated ? complement().bounds : bounds;
        StringBuilder text = new StringBuilder(isNegated ? "[^" : "[");
        for (int index = 0; index < listed.size(); index += 2) {
            int first = listed.get(index);
            int last = listed.get(index + 1) - 1;
            text.append(shownInClass(first))
                    .append(last > first + 1 ? "-" : "")
                    .append(last > first ? shownInClass(last) : "");
        }
        return text + "]";
    }

    private static String shownInClass(int character) {
        return ("-[]^\\".indexOf(character) >= 0 ? "\\" : "") + shown(character);
    }

    /** One character so that it can be seen, and is not taken for the empty word. */
    public static String shown(int character) {
        return switch (character) {
            case ' ' -> "␣";
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case 'ε' -> "\\ε";
            default ->
                Character.isISOControl(character) || Character.isSpaceChar(character) || !Character.isDefined(character)
                        ? String.format(Locale.ROOT, "\\u%04X", character)
                        : Character.toString(character);
        };
    }
}
