package passo.compiler.parser.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import passo.vm.text.Span;

/** Where recovery had to guess. What the checker finds there would only be an echo of the syntax error. */
public final class RepairedRegions {
    /** The end of each stretch of text, by its start. */
    private final NavigableMap<Integer, Integer> stretches = new TreeMap<>();

    private final Map<String, Integer> firstRepairedUse = new HashMap<>();
    private int lostFrom = Integer.MAX_VALUE;

    private int firstEdit = Integer.MAX_VALUE;
    private final Set<Integer> removals = new HashSet<>();
    private final List<Integer> lostNames = new ArrayList<>();

    /** A declaration lacks its name there. */
    void noteLostName(int offset) {
        lostNames.add(offset);
    }

    /** Where each declaration without a name is. Each may account for one unknown name after it. */
    public List<Integer> lostNames() {
        return List.copyOf(lostNames);
    }

    boolean isStructureLost() {
        return lostFrom < Integer.MAX_VALUE;
    }

    void noteEdit(int offset, boolean removes) {
        firstEdit = Math.min(firstEdit, offset);
        if (removes) {
            removals.add(offset);
        }
    }

    /** Whether a repair took away the token that starts there. */
    public boolean isRemovedAt(int offset) {
        return removals.contains(offset);
    }

    /**
     * Up to here the tree is that of the text itself. It may lie before the first error, since a repair can go back.
     */
    public int firstEdit() {
        return firstEdit;
    }

    void add(Span guessed) {
        stretches.merge(guessed.start(), guessed.end(), Math::max);
    }

    /** A name inside a repaired stretch may have been meant as a declaration. */
    void addName(String name, int offset) {
        firstRepairedUse.merge(name.toLowerCase(Locale.ROOT), offset, Math::min);
    }

    /** After a guess about the structure, not even the scopes can be trusted. */
    void loseFrom(int offset) {
        lostFrom = Math.min(lostFrom, offset);
    }

    public boolean isEmpty() {
        return stretches.isEmpty() && lostFrom == Integer.MAX_VALUE;
    }

    public boolean touches(Span span) {
        return span.end() > lostFrom || isInStretch(span);
    }

    /** Whether it is in a statement that was repaired. */
    public boolean isInStretch(Span span) {
        Map.Entry<Integer, Integer> before = stretches.floorEntry(span.end());
        return before != null && before.getValue() > span.start();
    }

    public boolean mayHaveDeclared(String name, int before) {
        return firstRepairedUse.getOrDefault(name.toLowerCase(Locale.ROOT), before) < before;
    }
}
