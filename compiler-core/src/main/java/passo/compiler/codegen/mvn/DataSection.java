package passo.compiler.codegen.mvn;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import passo.compiler.typed.Symbol;
import passo.vm.mvn.MvnOpcode;

/** The labelled words of one program: variables, functions' entries, constants and texts. */
final class DataSection {
    final Labels labels = new Labels();

    private final Map<Symbol, String> labelOf = new HashMap<>();
    private final Map<Symbol, Map<Integer, String>> fixedArrays = new HashMap<>();
    private final Set<Integer> constants = new TreeSet<>();
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Set<String> support = new HashSet<>();

    /** A fixed array has its elements at a place of their own, and any other is reached through its address. */
    void declare(Symbol symbol, String wanted, boolean fixed) {
        labelOf.put(symbol, labels.fresh(wanted));
        if (fixed && symbol.type().isArray()) {
            fixedArrays.put(symbol, new HashMap<>());
        }
    }

    String of(Symbol symbol) {
        return requireNonNull(labelOf.get(symbol));
    }

    /**
     * The assembler cannot add to a label, so an element that the program names gets its own. Null for an array that is
     * not fixed.
     */
    @Nullable
    String ofElement(Symbol array, int position) {
        Map<Integer, String> named = fixedArrays.get(array);
        return named == null
                ? null
                : named.computeIfAbsent(position, unnamed -> labels.fresh(of(array) + "_" + position));
    }

    /** The label of a word that holds the value, such as {@code k_10} or {@code k_m1}. */
    String constant(long value) {
        int word = (short) value;
        constants.add(word);
        return constantLabel(word);
    }

    private static String constantLabel(int word) {
        return "k_" + (word < 0 ? "m" : "") + Math.abs(word);
    }

    /** The empty text is zero, which is what memory starts as. */
    String text(String text) {
        return text.isEmpty()
                ? constant(0)
                : texts.computeIfAbsent(text, added -> labels.fresh("text_" + (texts.size() + 1)));
    }

    String support(String label) {
        support.add(label);
        return label;
    }

    Set<String> neededSupport() {
        return support;
    }

    void define(Symbol variable, Assembly assembly) {
        assembly.from(variable.declaration(), MvnProgram.Stop.NONE);
        Map<Integer, String> named = fixedArrays.get(variable);
        if (named == null) {
            assembly.data(of(variable), "/0", "");
            return;
        }
        assembly.data(of(variable), requireNonNull(ofElement(variable, 0)), "");
        for (int position = 0; position < variable.type().elements(); position++) {
            assembly.data(named.getOrDefault(position, ""), "/0", "");
        }
    }

    void defineConstants(Assembly assembly) {
        constants.forEach(
                word -> assembly.data(constantLabel(word), word < 0 ? "/" + MvnOpcode.hex(word) : "=" + word, ""));
        texts.forEach((text, label) -> assembly.text(label, text));
    }
}
