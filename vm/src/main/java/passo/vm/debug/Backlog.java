package passo.vm.debug;

import java.util.ArrayList;
import java.util.List;

/**
 * Printed text that nobody has looked at yet. The console keeps its last lines only, so most of a flood of output is
 * dropped from here without ever being copied or read.
 */
final class Backlog {
    private static final int MOST_CHARACTERS = 2_000_000;
    private static final int MOST_PRINTS = 50_000;

    private final List<String> prints = new ArrayList<>();
    private long characters;

    void add(String text) {
        prints.add(text);
        characters += text.length();
    }

    boolean isFull() {
        return characters > MOST_CHARACTERS || prints.size() > MOST_PRINTS;
    }

    /** Drops all that comes before the last {@code count} ended lines. Returns false if there was nothing to drop. */
    boolean keepLastLines(int count) {
        int newlines = 0;
        for (int index = prints.size() - 1; index >= 0; index--) {
            String text = prints.get(index);
            for (int at = text.lastIndexOf('\n'); at >= 0; at = text.lastIndexOf('\n', at - 1)) {
                newlines++;
                if (newlines > count) {
                    prints.set(index, text.substring(at + 1));
                    prints.subList(0, index).clear();
                    characters = prints.stream().mapToLong(String::length).sum();
                    return true;
                }
            }
        }
        return false;
    }

    String text() {
        return String.join("", prints);
    }

    void clear() {
        prints.clear();
        characters = 0;
    }
}
