package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stack that is never changed: pushing gives a new one on top of the old. Each step of a parse can thus keep its own.
 */
public final class SharedStack<T> {
    private final @Nullable T top;
    private final @Nullable SharedStack<T> below;
    private final int size;

    private SharedStack(@Nullable T top, @Nullable SharedStack<T> below, int size) {
        this.top = top;
        this.below = below;
        this.size = size;
    }

    public static <T> SharedStack<T> empty() {
        return new SharedStack<>(null, null, 0);
    }

    public SharedStack<T> push(T entry) {
        return new SharedStack<>(entry, this, size + 1);
    }

    T top() {
        return requireNonNull(top);
    }

    SharedStack<T> pop(int count) {
        SharedStack<T> rest = this;
        for (int popped = 0; popped < count; popped++) {
            rest = requireNonNull(rest.below);
        }
        return rest;
    }

    public int size() {
        return size;
    }

    /** That many entries from the top, or all if there are fewer. The top one comes last. */
    List<T> upper(int count) {
        Deque<T> entries = new ArrayDeque<>();
        for (SharedStack<T> rest = this; rest.size > 0 && entries.size() < count; rest = rest.pop(1)) {
            entries.push(rest.top());
        }
        return List.copyOf(entries);
    }

    /** From the bottom up. */
    public List<T> toList() {
        return upper(size);
    }
}
