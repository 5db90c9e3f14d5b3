package passo.vm.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The strings of a run. Each is stored once, so two cells hold equal strings exactly when they hold equal numbers. The
 * table only grows, which lets a replay find the numbers that the first run gave out.
 */
final class Texts {
    private final List<String> byNumber = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    Texts(List<String> constants) {
        constants.forEach(this::numberOf);
    }

    int numberOf(String text) {
        Integer known = numbers.putIfAbsent(text, byNumber.size());
        if (known != null) {
            return known;
        }
        byNumber.add(text);
        return byNumber.size() - 1;
    }

    String get(long number) {
        return byNumber.get((int) number);
    }
}
