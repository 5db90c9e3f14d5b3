package passo.compiler.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;

/**
 * Nullable, FIRST and FOLLOW. Each is found by passing over all the productions until a pass adds nothing. Every
 * addition is kept as a {@link SetStep}, which is both a step to show and the reason why a terminal is in a set. FIRST
 * holds terminals only: ε belongs to it when the symbol is nullable.
 */
public final class FirstFollow {
    private final ContextFreeGrammar grammar;
    private final Set<GrammarSymbol> nullable = new HashSet<>();
    private final Map<GrammarSymbol, BitSet> first = new HashMap<>();
    private final Map<GrammarSymbol, BitSet> follow = new HashMap<>();
    private final List<SetStep> steps = new ArrayList<>();

    public FirstFollow(ContextFreeGrammar grammar) {
        this.grammar = grammar;
        for (GrammarSymbol terminal : grammar.terminals()) {
            first.put(terminal, grammar.setOf(terminal));
        }
        repeatUntilStable(this::findNullable);
        repeatUntilStable(this::findFirst);
        BitSet end = grammar.setOf(GrammarSymbol.END);
        setIn(follow, grammar.start()).or(end);
        steps.add(new SetStep(SetStep.Rule.START, 1, grammar.start(), null, GrammarSymbol.END, end));
        repeatUntilStable(this::findFollow);
    }

    private void repeatUntilStable(ObjIntConsumer<Production> rule) {
        int pass = 0;
        int stepsBefore;
        do {
            pass++;
            stepsBefore = steps.size();
            for (Production production : grammar.productions()) {
                rule.accept(production, pass);
            }
        } while (steps.size() > stepsBefore);
    }

    private void findNullable(Production production, int pass) {
        GrammarSymbol left = production.left();
        if (isNullable(production.right()) && nullable.add(left)) {
            steps.add(new SetStep(SetStep.Rule.EMPTY, pass, left, production, left, new BitSet()));
        }
    }

    private void findFirst(Production production, int pass) {
        for (GrammarSymbol symbol : leading(production.right())) {
            add(SetStep.Rule.BEGINS, pass, production.left(), production, symbol);
        }
    }

    private void findFollow(Production production, int pass) {
        for (int position = 0; position < production.right().size(); position++) {
            GrammarSymbol symbol = production.right().get(position);
            if (symbol.isTerminal()) {
                continue;
            }
            List<GrammarSymbol> rest = production.from(position + 1);
            for (GrammarSymbol next : leading(rest)) {
                add(SetStep.Rule.PRECEDES, pass, symbol, production, next);
            }
            if (isNullable(rest)) {
                add(SetStep.Rule.ENDS, pass, symbol, production, production.left());
            }
        }
    }

    /** Copies the source's set into the nonterminal's. The rule says which sets those are. */
    private void add(
            SetStep.Rule rule, int pass, GrammarSymbol nonterminal, Production production, GrammarSymbol source) {
        BitSet growing = setIn(rule == SetStep.Rule.BEGINS ? first : follow, nonterminal);
        BitSet added = rule == SetStep.Rule.ENDS ? follow(source) : first(source);
        added.andNot(growing);
        if (!added.isEmpty()) {
            growing.or(added);
            steps.add(new SetStep(rule, pass, nonterminal, production, source, added));
        }
    }

    private static BitSet setIn(Map<GrammarSymbol, BitSet> sets, GrammarSymbol symbol) {
        return sets.computeIfAbsent(symbol, unseen -> new BitSet());
    }

    public ContextFreeGrammar grammar() {
        return grammar;
    }

    public boolean isNullable(GrammarSymbol symbol) {
        return nullable.contains(symbol);
    }

    public boolean isNullable(List<GrammarSymbol> symbols) {
        return nullable.containsAll(symbols);
    }

    /** The symbols that can come first: all up to the first that is not nullable, and that one too. */
    public List<GrammarSymbol> leading(List<GrammarSymbol> symbols) {
        int count = 0;
        while (count < symbols.size() && isNullable(symbols.get(count))) {
            count++;
        }
        return symbols.subList(0, Math.min(count + 1, symbols.size()));
    }

    public BitSet first(GrammarSymbol symbol) {
        return (BitSet) first.getOrDefault(symbol, new BitSet()).clone();
    }

    public BitSet first(List<GrammarSymbol> symbols) {
        BitSet terminals = new BitSet();
        leading(symbols).forEach(symbol -> terminals.or(first(symbol)));
        return terminals;
    }

    public BitSet follow(GrammarSymbol nonterminal) {
        return (BitSet) follow.getOrDefault(nonterminal, new BitSet()).clone();
    }

    public List<SetStep> steps() {
        return Collections.unmodifiableList(steps);
    }

    /**
     * Why a terminal is in a FIRST or FOLLOW set: the step that put it there, then the step that put it in the set that
     * it came from, and so on back to a production in which it is written. A source gets a terminal before it passes it
     * on, so one walk backward over the steps finds them all.
     */
    public List<SetStep> why(SetStep.Kind kind, GrammarSymbol nonterminal, GrammarSymbol terminal) {
        List<SetStep> chain = new ArrayList<>();
        int member = grammar.positionOf(terminal);
        SetStep.Kind set = kind;
        GrammarSymbol owner = nonterminal;
        for (int index = steps.size() - 1; index >= 0; index--) {
            SetStep step = steps.get(index);
            if (step.kind() == set
                    && step.nonterminal().equals(owner)
                    && step.added().get(member)) {
                chain.add(step);
                set = step.rule() == SetStep.Rule.ENDS ? SetStep.Kind.FOLLOW : SetStep.Kind.FIRST;
                owner = step.source();
            }
        }
        return chain;
    }
}
