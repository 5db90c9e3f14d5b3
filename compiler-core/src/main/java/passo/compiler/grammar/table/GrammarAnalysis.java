package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;

/** A grammar with its sets and its tables. A table is built when first asked for, on the thread that asks. */
public final class GrammarAnalysis {
    /** Whether a grammar is in a method's class. */
    public enum Fit {
        YES,
        /** The table has no conflicts only because precedence has settled them. */
        BY_PRECEDENCE,
        NO,
        /** The automaton is past its limit, or is the LR(1) automaton and has not been asked for. */
        UNKNOWN
    }

    private final FirstFollow sets;
    private final Map<ParsingMethod, ParseTable> tables = new ConcurrentHashMap<>();
    private final Map<ParsingMethod, Refusal> refusals = new ConcurrentHashMap<>();

    /** The LR(1) table has a lock of its own, so that the quick tables never wait for it. */
    private final Object canonicalLock = new Object();

    public GrammarAnalysis(FirstFollow sets) {
        this.sets = sets;
    }

    public ContextFreeGrammar grammar() {
        return sets.grammar();
    }

    public FirstFollow sets() {
        return sets;
    }

    /** Throws {@link Refusal} if the method's automaton has too many states. */
    public ParseTable table(ParsingMethod method) {
        return attempt(method).orElseThrow(() -> requireNonNull(refusals.get(method)));
    }

    private Optional<ParseTable> attempt(ParsingMethod method) {
        synchronized (method == ParsingMethod.LR1 ? canonicalLock : this) {
            if (!tables.containsKey(method) && !refusals.containsKey(method)) {
                try {
                    tables.put(method, build(method));
                } catch (Refusal tooLarge) {
                    refusals.put(method, tooLarge);
                }
            }
        }
        return Optional.ofNullable(tables.get(method));
    }

    /** The same for a method other than LL(1). */
    public LrTable lrTable(ParsingMethod method) {
        return (LrTable) table(method);
    }

    private ParseTable build(ParsingMethod method) {
        return switch (method) {
            case LL1 -> new LlTable(sets);
            case LR0, LR1 -> new LrTable(method, LrAutomaton.canonical(sets, method), sets);
            case SLR -> new LrTable(method, lrTable(ParsingMethod.LR0).automaton(), sets);
            case LALR ->
                new LrTable(method, lrTable(ParsingMethod.LR0).automaton().withLookaheads(), sets);
        };
    }

    /** This never builds the LR(1) automaton. */
    public Fit fit(ParsingMethod method) {
        if (method == ParsingMethod.LR1 && !tables.containsKey(method)) {
            // Merging states can add conflicts between reductions, but never one with a shift. So LALR usually tells.
            return attempt(ParsingMethod.LALR)
                    .filter(lalr -> lalr.fits() || ((LrTable) lalr).shiftReduceConflicts() > 0)
                    .map(GrammarAnalysis::fitOf)
                    .orElse(Fit.UNKNOWN);
        }
        return attempt(method).map(GrammarAnalysis::fitOf).orElse(Fit.UNKNOWN);
    }

    private static Fit fitOf(ParseTable table) {
        if (!table.fits()) {
            return Fit.NO;
        }
        return table.settledCells().isEmpty() ? Fit.YES : Fit.BY_PRECEDENCE;
    }

    /** The fit of every method. The LR(1) automaton is built for it only if that is asked for. */
    public Map<ParsingMethod, Fit> fits(boolean buildsLr1) {
        if (buildsLr1) {
            attempt(ParsingMethod.LR1);
        }
        Map<ParsingMethod, Fit> fits = new EnumMap<>(ParsingMethod.class);
        Stream.of(ParsingMethod.values()).forEach(method -> fits.put(method, fit(method)));
        return fits;
    }
}
