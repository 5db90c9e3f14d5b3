package passo.compiler.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Productions and a start symbol. Symbols are listed in the order in which they first appear. A set of terminals is a
 * {@link BitSet} of their positions in {@link #terminals}.
 */
public final class ContextFreeGrammar {
    /** A grammar of Java 1.2 has about 350. */
    public static final int MOST_PRODUCTIONS = 2_000;

    private final GrammarSymbol start;
    private final List<Production> productions;
    private final Map<GrammarSymbol, Precedence> precedences;
    private final Map<GrammarSymbol, List<Production>> productionsByLeft = new LinkedHashMap<>();
    private final Map<GrammarSymbol, Integer> terminalPositions = new LinkedHashMap<>();
    private final List<GrammarSymbol> terminals;
    private final List<GrammarSymbol> nonterminals;

    /** The productions are numbered from 1 upward, though numbers may be left out. */
    public ContextFreeGrammar(
            GrammarSymbol start, List<Production> productions, Map<GrammarSymbol, Precedence> precedences) {
        this.start = start;
        this.productions = List.copyOf(productions);
        this.precedences = Map.copyOf(precedences);
        productionsByLeft.put(start, new ArrayList<>());
        for (Production production : productions) {
            productionsByLeft
                    .computeIfAbsent(production.left(), unseen -> new ArrayList<>())
                    .add(production);
            for (GrammarSymbol symbol : production.right()) {
                if (symbol.isTerminal() && !symbol.equals(GrammarSymbol.END)) {
                    terminalPositions.putIfAbsent(symbol, terminalPositions.size());
                }
            }
        }
        terminalPositions.put(GrammarSymbol.END, terminalPositions.size());
        terminals = List.copyOf(terminalPositions.keySet());
        nonterminals = List.copyOf(productionsByLeft.keySet());
    }

    public GrammarSymbol start() {
        return start;
    }

    public List<Production> productions() {
        return productions;
    }

    public List<Production> productionsOf(GrammarSymbol nonterminal) {
        return Collections.unmodifiableList(productionsByLeft.getOrDefault(nonterminal, List.of()));
    }

    /** The start symbol is the first. */
    public List<GrammarSymbol> nonterminals() {
        return nonterminals;
    }

    /** The last is the end of the input. */
    public List<GrammarSymbol> terminals() {
        return terminals;
    }

    public int positionOf(GrammarSymbol terminal) {
        return requireNonNull(terminalPositions.get(terminal));
    }

    public BitSet setOf(GrammarSymbol terminal) {
        BitSet set = new BitSet();
        set.set(positionOf(terminal));
        return set;
    }

    public BitSet allTerminals() {
        BitSet set = new BitSet();
        set.set(0, terminals.size());
        return set;
    }

    public List<GrammarSymbol> terminalsIn(BitSet set) {
        return set.stream().mapToObj(terminals::get).toList();
    }

    public Optional<Precedence> precedenceOf(@Nullable GrammarSymbol terminal) {
        return Optional.ofNullable(terminal).map(precedences::get);
    }

    /** The grammar with only some of its productions, which keep their numbers. */
    public ContextFreeGrammar keeping(Predicate<Production> wanted) {
        return new ContextFreeGrammar(start, productions.stream().filter(wanted).toList(), precedences);
    }
}
