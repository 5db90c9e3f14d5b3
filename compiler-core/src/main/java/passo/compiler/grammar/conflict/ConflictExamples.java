package passo.compiler.grammar.conflict;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.ShortestTrees;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.LlTable;
import passo.compiler.grammar.table.LrState;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParsingMethod;

/**
 * Makes examples for the conflicts of one table, and for the cells that precedence has settled. It is for one thread.
 */
public final class ConflictExamples {
    /** No example has more terminals than this on its way to the conflict, or on from it. */
    static final int LONGEST = 300;

    /** How many pairs of stacks the search for two trees may create. */
    private static final int MAX_AMBIGUITY_STEPS = 100_000;

    /** How many parser configurations the search for an input may visit. */
    private static final int MAX_INPUT_STEPS = 200_000;

    private static final List<Integer> PREDECESSOR_LIMITS = List.of(3, Integer.MAX_VALUE);

    /** How many pairs of actions are tried for one conflict. They share its budget. */
    private static final int MOST_TRIES = 12;

    /** Two actions of one cell of an LR table. */
    private record Fork(Cell cell, ParseAction first, ParseAction second) {}

    private record Search(Fork fork, int forkCount) {}

    /** Many conflicts of an LL(1) table lead to the same few forks, and a search that fails takes long. */
    private final Map<Search, Optional<Ambiguity>> searched = new HashMap<>();

    private final GrammarAnalysis analysis;
    private final ParseTable table;
    private final ShortestTrees trees;
    private final SearchBudget ambiguityBudget;
    private final SearchBudget inputBudget;
    private @Nullable LrInputs lrInputs;

    /** Gives each cell the full search budget, so its examples do not depend on which cells were requested earlier. */
    public ConflictExamples(GrammarAnalysis analysis, ParseTable table) {
        this(analysis, table, false);
    }

    /** For a report on many cells, whose searches together take about as long as the full search of one. */
    public static ConflictExamples withSharedBudget(GrammarAnalysis analysis, ParseTable table) {
        return new ConflictExamples(analysis, table, true);
    }

    private ConflictExamples(GrammarAnalysis analysis, ParseTable table, boolean isBudgetShared) {
        this.ambiguityBudget = new SearchBudget(MAX_AMBIGUITY_STEPS, isBudgetShared);
        this.inputBudget = new SearchBudget(MAX_INPUT_STEPS, isBudgetShared);
        this.analysis = analysis;
        this.table = table;
        this.trees = new ShortestTrees(analysis.grammar());
    }

    /** A shortest input that the parser has read when it comes to the cell, whose terminal is next. */
    public Optional<List<GrammarSymbol>> inputBefore(Cell cell) {
        return table instanceof LlTable predictive
                ? LlInputs.before(cell, predictive, trees)
                : lrInputs().before(cell, inputBudget);
    }

    /** Returns the first method whose table has no conflict even without precedence, which rules out ambiguity. */
    public Optional<ParsingMethod> findDeterministicMethod() {
        return Stream.of(ParsingMethod.values())
                .filter(method -> analysis.fit(method) == GrammarAnalysis.Fit.YES)
                .findFirst();
    }

    /** Whether {@code cell} is of an LR(0) or SLR(1) table, and the same cell of the LALR(1) table has no conflict. */
    public boolean isResolvedByLalr(Cell cell) {
        return table instanceof LrTable && getSearchTable().candidates(cell).size() < 2;
    }

    /** A sentence with a tree for each of two actions of the cell, if the bounded search finds one. */
    public Optional<Ambiguity> ambiguityAt(Cell cell) {
        if (findDeterministicMethod().isPresent()) {
            return Optional.empty();
        }
        if (table instanceof LrTable) {
            return ambiguitiesAt(List.of(cell)).findFirst();
        }
        if (analysis.fit(ParsingMethod.LALR) == GrammarAnalysis.Fit.UNKNOWN) {
            return Optional.empty();
        }
        // Every ambiguity is an LALR conflict too. Those in which the row's nonterminal takes part are tried first.
        List<ParseAction> actions = table.actions(cell);
        GrammarSymbol nonterminal = ((LlTable) table).nonterminalOf(cell.row());
        LrTable lalr = getSearchTable();
        Set<Integer> reducingStates = lalr.automaton().states().stream()
                .filter(state -> state.reductions().keySet().stream()
                        .anyMatch(production -> production.left().equals(nonterminal)))
                .map(LrState::number)
                .collect(toSet());
        Predicate<Cell> reducesNonterminal = other -> reducingStates.contains(other.row());
        List<Cell> disputed = lalr.disputedCells();
        List<Cell> cells = Stream.concat(
                        disputed.stream().filter(reducesNonterminal),
                        disputed.stream().filter(reducesNonterminal.negate()))
                .limit(MOST_TRIES)
                .toList();
        return ambiguitiesAt(cells)
                .map(ConflictExamples::asPredicted)
                .filter(found -> actions.containsAll(List.of(found.firstAction(), found.secondAction())))
                .findFirst();
    }

    /** The same trees with the actions at which a predictive parser would part: their first different productions. */
    private static Ambiguity asPredicted(Ambiguity found) {
        List<DerivationTree> first = found.first().preorder();
        List<DerivationTree> second = found.second().preorder();
        int index = 0;
        while (Objects.equals(first.get(index).production(), second.get(index).production())) {
            index++;
        }
        return new Ambiguity(
                new ParseAction.Expand(requireNonNull(first.get(index).production())),
                found.first(),
                new ParseAction.Expand(requireNonNull(second.get(index).production())),
                found.second());
    }

    private Stream<Ambiguity> ambiguitiesAt(List<Cell> cells) {
        List<Fork> forks =
                cells.stream().flatMap(this::forksOf).limit(MOST_TRIES).toList();
        int stepLimit = ambiguityBudget.getStepLimit();
        return forks.stream()
                .flatMap(fork ->
                        searched
                                .computeIfAbsent(new Search(fork, forks.size()), search -> run(search, stepLimit))
                                .stream());
    }

    private Stream<Fork> forksOf(Cell cell) {
        List<ParseAction> actions = getSearchTable().candidates(cell);
        return IntStream.range(1, actions.size())
                .boxed()
                .flatMap(second ->
                        actions.subList(0, second).stream().map(first -> new Fork(cell, first, actions.get(second))));
    }

    /**
     * A state of a large grammar has hundreds of predecessors, and the first few usually suffice. The search is widened
     * only if they do not.
     */
    private Optional<Ambiguity> run(Search search, int stepLimit) {
        Fork fork = search.fork();
        int remainingSteps = stepLimit / search.forkCount();
        for (int width = 0; width < PREDECESSOR_LIMITS.size(); width++) {
            AmbiguitySearch attempt = new AmbiguitySearch(
                    getSearchTable(),
                    trees,
                    fork.cell().column(),
                    lrInputs()::distanceOf,
                    PREDECESSOR_LIMITS.get(width));
            Optional<ParserPair> merged = attempt.from(
                    fork.cell().row(),
                    fork.first(),
                    fork.second(),
                    remainingSteps / (PREDECESSOR_LIMITS.size() - width));
            remainingSteps -= attempt.getStepCount();
            ambiguityBudget.consumeSteps(attempt.getStepCount());
            if (merged.isPresent()) {
                return completed(fork, merged.get());
            }
        }
        return Optional.empty();
    }

    /** Puts the same beginning under both parsers, and has both finish in the same way. */
    private Optional<Ambiguity> completed(Fork fork, ParserPair met) {
        Completion completion = new Completion(getSearchTable().automaton(), trees);
        return lrInputs().stackIn(met.bottom()).flatMap(below -> {
            ParserPair.Side first = completion.standingOn(below, met.sides().get(0));
            ParserPair.Side second = completion.standingOn(below, met.sides().get(1));
            return completion
                    .planFor(first)
                    .map(plan -> new Ambiguity(
                            fork.first(),
                            completion.treeBy(plan, first),
                            fork.second(),
                            completion.treeBy(plan, second)));
        });
    }

    /** LALR(1) has the states of LR(0) and SLR(1), and omits only reductions that no parse of a sentence takes. */
    private LrTable getSearchTable() {
        return analysis.lrTable(table.method() == ParsingMethod.LR1 ? ParsingMethod.LR1 : ParsingMethod.LALR);
    }

    private LrInputs lrInputs() {
        if (lrInputs == null) {
            lrInputs = new LrInputs(table instanceof LrTable own ? own : getSearchTable(), trees);
        }
        return lrInputs;
    }
}
