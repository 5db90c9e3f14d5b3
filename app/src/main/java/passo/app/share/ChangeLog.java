package passo.app.share;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import passo.app.editing.TextEdit;

/**
 * The steps of a run, each as the facts in which it differs from the one before. A fact is a key with a text. Keys and
 * templates are listed once, and a change refers to them by position:
 *
 * <pre>
 * [key]                       the fact is gone
 * [key, template, 3, 4]       it is the template's parts with those numbers between them
 * [key, "text", start, end]   that stretch of its old text is replaced
 * </pre>
 *
 * A loop says the same sentences with other numbers, so templates keep it short. The cells of an array change one at a
 * time, so they are changed by replacing.
 */
final class ChangeLog {
    /** Short enough for JavaScript to hold exactly. */
    private static final int MAX_DIGITS = 9;

    private static final int LONGEST_REPLACEMENT = 24;

    private final Map<String, Integer> keys = new LinkedHashMap<>();
    private final Map<List<String>, Integer> templates = new LinkedHashMap<>();

    /** The template and the numbers of each text seen so far, as JSON. Most texts recur. */
    private final Map<String, String> encodedTexts = new HashMap<>();

    /** Nearly all of it is integers, which Gson would take longer to serialize than the run takes to record. */
    private final StringJoiner stepsJson = new StringJoiner(",", "[", "]");

    private int stepCount;
    private Map<String, String> last = Map.of();

    void add(Map<String, String> facts) {
        StringJoiner changes = new StringJoiner(",", "[", "]");
        for (String key : last.keySet()) {
            if (!facts.containsKey(key)) {
                changes.add("[" + numberOf(key, keys) + "]");
            }
        }
        facts.forEach((key, text) -> {
            String previous = last.get(key);
            if (!text.equals(previous)) {
                String change = previous != null && key.endsWith(StepFacts.CELLS)
                        ? encodeReplacement(previous, text)
                        : encodedTexts.computeIfAbsent(text, this::encodeWithTemplate);
                changes.add("[" + numberOf(key, keys) + "," + change + "]");
            }
        });
        stepsJson.add(changes.toString());
        stepCount++;
        last = facts;
    }

    private String encodeReplacement(String previous, String text) {
        TextEdit edit = TextEdit.between(previous, text);
        if (edit.inserted().length() > LONGEST_REPLACEMENT) {
            // A whole text has been copied in, and a loop will copy it again: a template without numbers holds it once.
            return Integer.toString(numberOf(List.of(text), templates));
        }
        return ScriptJson.toJson(edit.inserted()) + "," + edit.start() + "," + edit.end();
    }

    /** A leading zero is a number of its own, so that JavaScript writes each number back as it was. */
    private String encodeWithTemplate(String text) {
        List<String> parts = new ArrayList<>();
        StringBuilder numbers = new StringBuilder();
        char[] characters = text.toCharArray();
        int partStart = 0;
        for (int start = 0; start < characters.length; start++) {
            if (start >= partStart && isDigit(characters[start])) {
                int limit = Math.min(characters.length, start + (characters[start] == '0' ? 1 : MAX_DIGITS));
                int end = start + 1;
                while (end < limit && isDigit(characters[end])) {
                    end++;
                }
                parts.add(text.substring(partStart, start));
                numbers.append(',').append(characters, start, end - start);
                partStart = end;
            }
        }
        parts.add(text.substring(partStart));
        return numberOf(parts, templates) + numbers.toString();
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static <T> int numberOf(T item, Map<T, Integer> numbers) {
        Integer existing = numbers.putIfAbsent(item, numbers.size());
        return existing == null ? numbers.size() - 1 : existing;
    }

    Set<String> keys() {
        return keys.keySet();
    }

    Set<List<String>> templates() {
        return templates.keySet();
    }

    int getStepCount() {
        return stepCount;
    }

    String getStepsJson() {
        return stepsJson.toString();
    }
}
