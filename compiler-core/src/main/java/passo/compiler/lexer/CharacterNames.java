package passo.compiler.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import passo.compiler.diagnostic.Wording;

/** Names sets of characters as a textbook labels its edges: letter, digit, other. */
final class CharacterNames {
    private static final IntervalSet ALL = IntervalSet.of(0, Character.MAX_CODE_POINT);
    private static final IntervalSet LATIN_1 = IntervalSet.of(0, 0xFF);
    private static final IntervalSet PRINTABLE = IntervalSet.of(' ', '~');
    private static final IntervalSet LETTERS = IntervalSet.of('a', 'z').or(IntervalSet.of('A', 'Z'));
    private static final IntervalSet DIGITS = IntervalSet.of('0', '9');
    private static final IntervalSet LINE_ENDS = new IntervalSet('\n', '\r');
    private static final IntervalSet BLANKS = new IntervalSet(' ', '\t').or(LINE_ENDS);

    private final Wording wording;

    CharacterNames(Wording wording) {
        this.wording = wording;
    }

    /** One character so that it can be seen. */
    private static String of(int character) {
        return switch (character) {
            case ' ' -> "␣";
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            default ->
                Character.isISOControl(character)
                        ? String.format(Locale.ROOT, "U+%04X", character)
                        : Character.toString(character);
        };
    }

    /** The words on an edge, where {@code leaving} is what all the edges of its state read together. */
    List<String> onEdge(IntervalSet edge, IntervalSet leaving) {
        if (edge.contains(Character.MAX_CODE_POINT)) {
            return allBut(edge.equals(leaving) ? "any" : "other", ALL.subtract(leaving));
        }
        if (isMostlyPrintable(edge)) {
            List<String> words = listed(edge.subtract(PRINTABLE));
            words.addAll(allBut("printable", PRINTABLE.subtract(edge)));
            return words;
        }
        boolean mostOfLatin1 =
                edge.size() > LATIN_1.size() / 2 && LATIN_1.and(edge).equals(edge);
        return mostOfLatin1 ? allBut("latin", LATIN_1.subtract(edge)) : listed(edge);
    }

    /** Whether it is shorter to list the punctuation of ASCII that the set lacks than that which it has. */
    private static boolean isMostlyPrintable(IntervalSet characters) {
        return characters.getMaxElement() <= '~'
                && PRINTABLE.subtract(characters).size() < PRINTABLE.size() / 6;
    }

    /** The words above a column of the transition table, which shares no character with another. */
    List<String> overColumn(IntervalSet column) {
        if (column.contains(Character.MAX_CODE_POINT)) {
            return List.of(word("other"));
        }
        if (column.size() > LATIN_1.size() / 2) {
            return List.of(word("other-latin"));
        }
        int letters = column.and(LETTERS).size();
        boolean mostLetters = letters > LETTERS.size() / 2 && letters < LETTERS.size();
        if (!mostLetters) {
            return listed(column);
        }
        List<String> words = new ArrayList<>(List.of(word("other-letter")));
        words.addAll(listed(column.subtract(LETTERS)));
        return List.copyOf(words);
    }

    private List<String> allBut(String whole, IntervalSet exceptions) {
        List<String> words = new ArrayList<>(List.of(word(whole)));
        if (!exceptions.isNil()) {
            words.add(word("but"));
            words.addAll(listed(exceptions));
        }
        return words;
    }

    private List<String> listed(IntervalSet characters) {
        List<String> words = new ArrayList<>();
        IntervalSet rest = characters;
        for (Map.Entry<String, IntervalSet> named : List.of(
                Map.entry("letter", LETTERS),
                Map.entry("digit", DIGITS),
                Map.entry("blank", BLANKS),
                Map.entry("line-end", LINE_ENDS))) {
            if (named.getValue().subtract(rest).isNil()) {
                words.add(word(named.getKey()));
                rest = rest.subtract(named.getValue());
            }
        }
        for (Interval range : rest.getIntervals()) {
            boolean alphanumeric = IntStream.rangeClosed(range.a, range.b).allMatch(Character::isLetterOrDigit);
            // Everyone knows what lies between a and f, but few what lies between ! and /.
            int longestSpeltOut = alphanumeric ? 2 : 16;
            if (range.length() > longestSpeltOut) {
                words.add(of(range.a) + "–" + of(range.b));
            } else {
                IntStream.rangeClosed(range.a, range.b).forEach(character -> words.add(of(character)));
            }
        }
        return words;
    }

    private String word(String name) {
        return wording.say("characters." + name);
    }
}
