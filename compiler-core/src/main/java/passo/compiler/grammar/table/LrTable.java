package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.grammar.Claims;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/**
 * ACTION and GOTO. The four LR methods differ only in their automaton, and in the terminals on which a complete item is
 * reduced. A cell is worked out when it is asked for, since a large table has millions and most are empty.
 */
public final class LrTable implements ParseTable {
    private final ParsingMethod method;
    private final LrAutomaton automaton;
    private final FirstFollow sets;
    private final ContextFreeGrammar grammar;
    private final List<GrammarSymbol> columns;
    private final List<Cell> conflicts = new ArrayList<>();
    private final List<Cell> settled = new ArrayList<>();
    private int shiftReduce;
    private int reduceReduce;

    LrTable(ParsingMethod method, LrAutomaton automaton, FirstFollow sets) {
        this.method = method;
        this.automaton = automaton;
        this.sets = sets;
        this.grammar = sets.grammar();
        this.columns = Stream.concat(grammar.terminals().stream(), grammar.nonterminals().stream())
                .toList();
        automaton.states().forEach(this::findConflicts);
    }

    private void findConflicts(LrState state) {
        Claims claims = new Claims();
        state.transitions().keySet().stream()
                .filter(GrammarSymbol::isTerminal)
                .map(grammar::setOf)
                .forEach(claims::add);
        state.reductions().keySet().forEach(production -> claims.add(reducedOn(state, production)));
        for (GrammarSymbol terminal : grammar.terminalsIn(claims.disputed())) {
            Cell cell = new Cell(state.number(), terminal);
            List<ParseAction> actions = actions(cell);
            if (actions.size() < 2) {
                settled.add(cell);
                continue;
            }
            int reductions = (int) actions.stream()
                    .filter(ParseAction.Reduce.class::isInstance)
                    .count();
            conflicts.add(cell);
            shiftReduce += reductions > 0 && reductions < actions.size() ? 1 : 0;
            reduceReduce += Math.max(0, reductions - 1);
        }
    }

    /** The terminals on which a state reduces by the production of one of its complete items. Not to be changed. */
    public BitSet reducedOn(LrState state, Production production) {
        if (production.number() == 0) {
            return grammar.setOf(GrammarSymbol.END);
        }
        if (method == ParsingMethod.LR0) {
            return grammar.allTerminals();
        }
        return method == ParsingMethod.SLR
                ? sets.follow(production.left())
                : requireNonNull(state.reductions().get(production));
    }

    @Override
    public List<ParseAction> candidates(Cell cell) {
        LrState state = automaton.state(cell.row());
        Integer target = state.transitions().get(cell.column());
        if (!cell.column().isTerminal()) {
            return target == null ? List.of() : List.of(new ParseAction.Goto(target));
        }
        List<ParseAction> actions = new ArrayList<>();
        if (target != null) {
            actions.add(new ParseAction.Shift(target));
        }
        for (Production production : state.reductions().keySet()) {
            if (reducedOn(state, production).get(grammar.positionOf(cell.column()))) {
                actions.add(production.number() == 0 ? new ParseAction.Accept() : new ParseAction.Reduce(production));
            }
        }
        return actions;
    }

    /** What precedence decides in a cell. Each reduction meets the shift in turn, for as long as the shift stands. */
    public List<Ruling> rulings(Cell cell) {
        return rulings(candidates(cell), cell.column());
    }

    private List<Ruling> rulings(List<ParseAction> candidates, GrammarSymbol terminal) {
        List<Ruling> rulings = new ArrayList<>();
        boolean shifts = !candidates.isEmpty() && candidates.get(0) instanceof ParseAction.Shift;
        for (int index = 1; shifts && index < candidates.size(); index++) {
            Optional<Ruling> ruling = candidates
                    .get(index)
                    .applied()
                    .flatMap(production -> Ruling.between(production, terminal, grammar));
            ruling.ifPresent(rulings::add);
            shifts = ruling.map(Ruling::keepsShift).orElse(true);
        }
        return rulings;
    }

    @Override
    public List<ParseAction> actions(Cell cell) {
        List<ParseAction> actions = new ArrayList<>(candidates(cell));
        for (Ruling ruling : rulings(actions, cell.column())) {
            if (!ruling.keepsShift()) {
                actions.remove(0);
            }
            if (!ruling.keepsReduction()) {
                actions.remove(new ParseAction.Reduce(ruling.production()));
            }
            // In yacc this error also overrules a lone reduction that had no part in the ruling.
            if (ruling.reason() == Ruling.Reason.NONASSOC && actions.size() == 1) {
                actions.clear();
            }
        }
        return actions;
    }

    @Override
    public ParsingMethod method() {
        return method;
    }

    @Override
    public FirstFollow sets() {
        return sets;
    }

    public LrAutomaton automaton() {
        return automaton;
    }

    @Override
    public int rows() {
        return automaton.states().size();
    }

    @Override
    public String nameOfRow(int row) {
        return Integer.toString(row);
    }

    /** The terminals of ACTION, and then the nonterminals of GOTO. */
    @Override
    public List<GrammarSymbol> columns() {
        return columns;
    }

    @Override
    public List<Cell> conflicts() {
        return Collections.unmodifiableList(conflicts);
    }

    @Override
    public List<Cell> settledCells() {
        return Collections.unmodifiableList(settled);
    }

    /** How many cells hold a shift, or accept, and a reduction. */
    public int shiftReduceConflicts() {
        return shiftReduce;
    }

    /** The reductions beyond the first in each cell, which is how Bison counts. */
    public int reduceReduceConflicts() {
        return reduceReduce;
    }

    @Override
    public ParserConfiguration start() {
        return LrConfiguration.start(this);
    }
}
