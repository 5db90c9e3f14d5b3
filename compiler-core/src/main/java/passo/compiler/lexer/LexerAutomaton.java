package passo.compiler.lexer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import passo.compiler.automata.Automaton;

/**
 * A language's lexer as the minimal DFA that a textbook would draw. Keywords are read as names and all operators as
 * symbols, and a table then tells which one it was. A state that ends a {@code BAD_…} or {@code UNCLOSED_…} rule is not
 * final, but stopping in it cuts the mistake off just as the real lexer does.
 */
public final class LexerAutomaton {
    /** Where there is no edge. */
    public static final int NONE = -1;

    private static final Map<Lexicon, LexerAutomaton> BUILT = new ConcurrentHashMap<>();

    private final Lexicon lexicon;
    private final LexerNfa nfa;
    private final Automaton dfa;

    /** The token type of each keyword and symbol, by its spelling. */
    private final Map<String, Integer> table = new HashMap<>();

    private final boolean ignoresCase;

    private LexerAutomaton(Lexicon lexicon) {
        this.lexicon = lexicon;
        this.ignoresCase = lexicon.keywords().stream()
                .allMatch(word ->
                        lexicon.scan(word.toUpperCase(Locale.ROOT)).get(0).type() == lexicon.type(word));
        for (int type = 0; type < lexicon.size(); type++) {
            if (lexicon.isFixed(type)) {
                table.put(tableKey(lexicon.name(type)), type);
            }
        }

        // Every keyword is accepted as a name, and every symbol as the first symbol, so that their states merge.
        int name = lexicon.type("ID");
        int symbol = IntStream.range(0, lexicon.size())
                .filter(type -> lexicon.kind(type) == TokenKind.SYMBOL)
                .findFirst()
                .orElse(NONE);
        this.nfa = new LexerNfa(lexicon.atn());
        this.dfa = nfa.minimal(type -> switch (lexicon.kind(type)) {
            case KEYWORD -> name;
            case SYMBOL -> symbol;
            default -> type;
        });
    }

    public static LexerAutomaton of(Lexicon lexicon) {
        return BUILT.computeIfAbsent(lexicon, LexerAutomaton::new);
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    public int size() {
        return dfa.size();
    }

    public int next(int state, int character) {
        return dfa.edges().get(state).getOrDefault(nfa.rangeOf(character), NONE);
    }

    /** Whether a good token ends here. */
    public boolean isFinal(int state) {
        return cuts(state) && kind(state) != TokenKind.ERROR;
    }

    /** The kind of token that ends in a final state. */
    public TokenKind kind(int state) {
        return lexicon.kind(dfa.verdicts().get(state));
    }

    /** The rule that ends in a final state, unless its kind is that of the symbols. */
    String rule(int state) {
        return lexicon.name(dfa.verdicts().get(state));
    }

    /** Whether a token or a mistake ends here. */
    boolean cuts(int state) {
        return dfa.verdicts().get(state) != Automaton.REJECTS;
    }

    /** The token that ends in a state, after a look at the table. */
    SourceToken token(int state, String text, int start, int end) {
        int type = dfa.verdicts().get(state);
        if (kind(state) == TokenKind.NAME || kind(state) == TokenKind.SYMBOL) {
            type = table.getOrDefault(tableKey(text.substring(start, end)), type);
        }
        return new SourceToken(type, lexicon.kind(type), start, end);
    }

    /** The characters that lead from a state to each next one. */
    SortedMap<Integer, IntervalSet> edges(int state) {
        SortedMap<Integer, IntervalSet> edges = new TreeMap<>();
        for (Map.Entry<Integer, Integer> edge : dfa.edges().get(state).entrySet()) {
            IntervalSet characters = edges.computeIfAbsent(edge.getValue(), absent -> new IntervalSet());
            characters.addAll(nfa.characters(edge.getKey()));
        }
        return edges;
    }

    /** Ranges that cover all characters, none of which any state splits. */
    List<IntervalSet> ranges() {
        return IntStream.range(0, nfa.ranges()).mapToObj(nfa::characters).toList();
    }

    private String tableKey(String spelling) {
        return ignoresCase ? spelling.toLowerCase(Locale.ROOT) : spelling;
    }
}
