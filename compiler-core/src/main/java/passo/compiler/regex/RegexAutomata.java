package passo.compiler.regex;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import passo.compiler.automata.Automaton;
import passo.compiler.automata.Minimisation;
import passo.compiler.automata.SubsetConstruction;
import passo.compiler.lang.Lazy;

/** The three automata of a regular expression. The two deterministic ones are made when first asked for. */
public final class RegexAutomata {
    public enum Stage {
        NFA,
        DFA,
        MINIMAL;

        /** As given to {@code --stage}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Nfa nfa;
    private final List<CharacterSet> alphabet;
    private final Lazy<SubsetConstruction<BitSet>> subsets = Lazy.of(this::makeSubsets);
    private final Lazy<Minimisation> minimisation =
            Lazy.of(() -> Minimisation.of(subsets().automaton()));

    RegexAutomata(Regex regex) {
        nfa = Thompson.of(regex);
        alphabet = alphabetOf(
                nfa.edges().stream().map(Nfa.Edge::characters).distinct().toList());
    }

    /**
     * Characters that every edge treats alike are one symbol: {@code [a-z]+x} has the symbols {@code x} and the rest.
     */
    private static List<CharacterSet> alphabetOf(List<CharacterSet> labels) {
        List<Integer> cuts = labels.stream()
                .flatMap(label -> label.bounds().stream())
                .distinct()
                .sorted()
                .toList();
        Map<List<CharacterSet>, CharacterSet> byLabels = new LinkedHashMap<>();
        for (int index = 0; index + 1 < cuts.size(); index++) {
            int first = cuts.get(index);
            List<CharacterSet> reading =
                    labels.stream().filter(label -> label.contains(first)).toList();
            if (!reading.isEmpty()) {
                byLabels.merge(reading, CharacterSet.range(first, cuts.get(index + 1) - 1), CharacterSet::union);
            }
        }
        return List.copyOf(byLabels.values());
    }

    private SubsetConstruction<BitSet> makeSubsets() {
        return SubsetConstruction.of(
                nfa.start(), this::moves, states -> states.get(nfa.accepting()) ? 0 : Automaton.REJECTS);
    }

    private SortedMap<Integer, BitSet> moves(BitSet states) {
        SortedMap<Integer, BitSet> moves = new TreeMap<>();
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            BitSet targets = move(states, symbol);
            if (!targets.isEmpty()) {
                moves.put(symbol, nfa.closure(targets));
            }
        }
        return moves;
    }

    /** Where a symbol of the alphabet leads from states of the NFA, before the closure. */
    public BitSet move(BitSet states, int symbol) {
        return nfa.move(states, alphabet.get(symbol).first());
    }

    public Nfa nfa() {
        return nfa;
    }

    /** The symbols of the deterministic automata are positions in this list. */
    public List<CharacterSet> alphabet() {
        return alphabet;
    }

    /** The position in the alphabet of the symbol that has a character, or -1. */
    public int symbolOf(int character) {
        return IntStream.range(0, alphabet.size())
                .filter(symbol -> alphabet.get(symbol).contains(character))
                .findFirst()
                .orElse(-1);
    }

    /** Throws {@link Refusal} if there are too many states, as does all that needs it. */
    public SubsetConstruction<BitSet> subsets() {
        return subsets.get();
    }

    public Minimisation minimisation() {
        return minimisation.get();
    }

    /** The stage is one of the two deterministic ones. Neither has a dead state. */
    public Automaton dfa(Stage stage) {
        return stage == Stage.DFA ? subsets().automaton() : minimisation().automaton();
    }

    public int size(Stage stage) {
        return stage == Stage.NFA ? nfa.size() : dfa(stage).size();
    }

    public boolean isFinal(Stage stage, int state) {
        return stage == Stage.NFA
                ? state == nfa.accepting()
                : dfa(stage).verdicts().get(state) != Automaton.REJECTS;
    }

    /**
     * The states that an automaton is in at the start and after each character. It ends early, with none, if it is
     * stuck.
     */
    public List<BitSet> run(Stage stage, String word) {
        BitSet states = stage == Stage.NFA ? nfa.start() : only(0);
        List<BitSet> run = new ArrayList<>(List.of(states));
        for (int character : word.codePoints().toArray()) {
            states = stage == Stage.NFA
                    ? nfa.closure(nfa.move(states, character))
                    : only(dfa(stage).edges().get(states.nextSetBit(0)).get(symbolOf(character)));
            run.add(states);
            if (states.isEmpty()) {
                break;
            }
        }
        return run;
    }

    private static BitSet only(@Nullable Integer state) {
        BitSet states = new BitSet();
        if (state != null) {
            states.set(state);
        }
        return states;
    }

    /** The word that a user means by what they typed: a lone ε is the empty one. */
    public static String wordOf(String typed) {
        return typed.matches("[εϵλ]") ? "" : Normalizer.normalize(typed, Normalizer.Form.NFC);
    }

    public boolean accepts(Stage stage, String word) {
        List<BitSet> run = run(stage, word);
        return run.get(run.size() - 1).stream().anyMatch(state -> isFinal(stage, state));
    }
}
