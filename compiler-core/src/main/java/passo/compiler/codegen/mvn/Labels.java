package passo.compiler.codegen.mvn;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import passo.vm.mvn.MvnOpcode;

/** Gives out labels. The course's assemblers may ignore case, so no two differ in case alone. */
final class Labels {
    /** These begin the labels of the run-time support and of the constants. */
    private static final Pattern RESERVED_PREFIX = Pattern.compile("(?i)(rt|k)_.*");

    private final Set<String> taken = new HashSet<>(Set.of("k"));
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** The wanted label if it is free, and otherwise one with a number after it: {@code x_2}, {@code x_3}. */
    String fresh(String wanted) {
        String stem = unreserved(wanted);
        String label = stem;
        while (MvnOpcode.named(label).isPresent() || taken.contains(label.toLowerCase(Locale.ROOT))) {
            int number = lastNumber.getOrDefault(stem, 1) + 1;
            lastNumber.put(stem, number);
            label = unreserved(stem + "_" + number);
        }
        taken.add(label.toLowerCase(Locale.ROOT));
        return label;
    }

    private static String unreserved(String label) {
        return RESERVED_PREFIX.matcher(label).matches() ? "my_" + label : label;
    }
}
