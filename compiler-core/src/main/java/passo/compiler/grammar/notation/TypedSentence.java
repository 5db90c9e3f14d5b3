package passo.compiler.grammar.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.GrammarSymbol;
import passo.vm.text.SourceText;

/**
 * Reads the input of a parse: terminals with blanks between them. Where blanks are missing, the longest terminal fits.
 */
public final class TypedSentence {
    private static final int MOST_TERMINALS = 2_000;

    private TypedSentence() {}

    /** Throws {@link Refusal} for a word that is no terminal, and for too many. */
    public static List<GrammarSymbol> read(String typed, GrammarResult.Reading reading) {
        Map<String, GrammarSymbol> terminals = spellingsOf(reading);
        int longest = terminals.keySet().stream().mapToInt(String::length).max().orElse(0);
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC).strip();
        List<GrammarSymbol> input = new ArrayList<>();
        int at = text.matches("[εϵλ]") && !terminals.containsKey(text) ? text.length() : 0;
        while (at < text.length()) {
            int end = Math.min(text.length(), at + longest);
            while (end > at && !terminals.containsKey(text.substring(at, end))) {
                end--;
            }
            if (end > at) {
                input.add(terminals.get(text.substring(at, end)));
            } else if (!Character.isWhitespace(text.charAt(at))
                    && !(text.charAt(at) == '$' && at == text.length() - 1)) {
                throw new Refusal("parse.not-a-terminal", SourceText.shorten(wordAround(text, at), 40));
            }
            if (input.size() > MOST_TERMINALS) {
                throw new Refusal("parse.too-long", MOST_TERMINALS);
            }
            at = Math.max(end, at + 1);
        }
        return input;
    }

    /** A terminal may be typed by its name, as it is shown, as the grammar wrote it, or by its alias. */
    private static Map<String, GrammarSymbol> spellingsOf(GrammarResult.Reading reading) {
        List<GrammarSymbol> known = reading.analysis().grammar().terminals().stream()
                .filter(terminal -> !terminal.equals(GrammarSymbol.END))
                .toList();
        Map<String, GrammarSymbol> terminals = new HashMap<>();
        reading.source().aliases().forEach((alias, terminal) -> {
            if (known.contains(terminal)) {
                terminals.put(alias, terminal);
            }
        });
        known.forEach(terminal ->
                terminals.put(reading.source().spellings().getOrDefault(terminal, terminal.name()), terminal));
        known.forEach(terminal -> terminals.put(terminal.label(), terminal));
        known.stream()
                .filter(terminal -> !terminal.name().isBlank())
                .forEach(terminal -> terminals.put(terminal.name(), terminal));
        return terminals;
    }

    private static String wordAround(String text, int at) {
        int end = text.indexOf(' ', at);
        return text.substring(text.lastIndexOf(' ', at) + 1, end < 0 ? text.length() : end);
    }
}
