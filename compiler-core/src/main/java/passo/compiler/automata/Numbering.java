package passo.compiler.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each different thing the next free number. A construction uses it to tell a new state from a known one. */
public final class Numbering<T> {
    private final List<T> things = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    /** The first gets number 0. */
    public Numbering(T first) {
        numberOf(first);
    }

    public int numberOf(T thing) {
        int number = numbers.computeIfAbsent(thing, unseen -> things.size());
        if (number == things.size()) {
            things.add(thing);
        }
        return number;
    }

    public T get(int number) {
        return things.get(number);
    }

    public int size() {
        return things.size();
    }

    public List<T> all() {
        return List.copyOf(things);
    }
}
