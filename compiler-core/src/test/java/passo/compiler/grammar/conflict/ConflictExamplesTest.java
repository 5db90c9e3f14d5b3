package passo.compiler.grammar.conflict;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Grammars;
import passo.compiler.grammar.UsefulSymbols;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParserConfiguration;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.parser.GrammarText;
import passo.compiler.registry.Dialects;

class ConflictExamplesTest {
    private static List<String> explained(String text, ParsingMethod method) {
        GrammarAnalysis analysis = Grammars.analyse(text);
        ParseTable table = analysis.table(method);
        ConflictExamples examples = new ConflictExamples(analysis, table);
        return table.disputedCells().stream()
                .map(cell ->
                        examples.inputBefore(cell).map(GrammarSymbol::spell).orElse("none") + " • " + cell.column()
                                + examples.ambiguityAt(cell)
                                        .map(found -> ": " + GrammarSymbol.spell(found.sentence()))
                                        .orElse(""))
                .toList();
    }

    @Test
    void theDanglingElseHasTwoTrees() {
        GrammarAnalysis analysis = Grammars.analyse(Grammars.DANGLING_ELSE);
        ParseTable table = analysis.table(ParsingMethod.LALR);
        Ambiguity found = new ConflictExamples(analysis, table)
                .ambiguityAt(table.conflicts().get(0))
                .orElseThrow();
        assertThat(found.firstAction()).isInstanceOf(ParseAction.Shift.class);
        assertThat(found.first()).hasToString("S[if c then S[if c then S[other] else S[other]]]");
        assertThat(found.second()).hasToString("S[if c then S[if c then S[other]] else S[other]]");
    }

    @Test
    void eachMethodMeetsTheDanglingElseInItsOwnPlace() {
        String sentence = ": if c then if c then other else other";
        assertThat(explained(Grammars.DANGLING_ELSE, ParsingMethod.SLR))
                .containsExactly("if c then other • else" + sentence);
        assertThat(explained(Grammars.DANGLING_ELSE, ParsingMethod.LR1))
                .containsExactly("if c then if c then other • else" + sentence);
        assertThat(explained(Grammars.DANGLING_ELSE, ParsingMethod.LL1)).containsExactly("ε • if" + sentence);
        assertThat(explained("S -> if c then S R | other\nR -> else S | ε", ParsingMethod.LL1))
                .containsExactly("if c then other • else" + sentence);
    }

    @Test
    void aConflictThatOnlyLacksLookaheadHasNoSecondTree() {
        assertThat(explained("S -> L = R | R\nL -> * R | id\nR -> L", ParsingMethod.SLR))
                .containsExactly("id • =");
    }

    @Test
    void aSettledCellShowsWhatPrecedenceChoseBetween() {
        assertThat(explained("%left +\nE -> E + E | id", ParsingMethod.LALR))
                .containsExactly("id + id • +: id + id + id");
    }

    @Test
    void theDanglingElseIsFoundInAWholeLanguage() {
        String text = new GrammarText(Dialects.DEFAULT.language().orElseThrow().grammar()).whole();
        assertThat(explained(text, ParsingMethod.LALR))
                .anyMatch(line -> line.matches(".* • else: .*if .* if .* else .*"));
    }

    @Test
    void sharedBudgetFindsEachAmbiguityAmongHundredsOfOperators() {
        GrammarAnalysis analysis = Grammars.analyse(IntStream.range(0, 250)
                .mapToObj(index -> " | E op" + index + " E")
                .collect(joining("", "E -> n", "")));
        ParseTable table = analysis.table(ParsingMethod.SLR);
        ConflictExamples examples = ConflictExamples.withSharedBudget(analysis, table);
        for (int index = 0; index < 30; index++) {
            assertThat(examples.ambiguityAt(table.conflicts().get(index))
                            .map(found -> GrammarSymbol.spell(found.sentence())))
                    .contains("n op0 n op" + index + " n");
        }
    }

    @Test
    void thirtyFailingSearchesShareLittleMoreThanOneBudget() {
        SearchBudget budget = new SearchBudget(10_000, true);
        int totalSteps = 0;
        for (int search = 0; search < 30; search++) {
            int stepLimit = budget.getStepLimit();
            assertThat(stepLimit).isGreaterThanOrEqualTo(100);
            budget.consumeSteps(stepLimit);
            totalSteps += stepLimit;
        }
        assertThat(totalSteps).isLessThan(12_000);
    }

    @Test
    void onlyThePartThatDiffersIsKept() {
        GrammarAnalysis analysis = Grammars.analyse("P -> begin E end\nE -> E - E | x");
        ParseTable table = analysis.table(ParsingMethod.SLR);
        Ambiguity found = new ConflictExamples(analysis, table)
                .ambiguityAt(table.conflicts().get(0))
                .orElseThrow()
                .narrowed();
        assertThat(List.of(found.first(), found.second()))
                .hasToString("[E[E[x] - E[E[x] - E[x]]], E[E[E[x] - E[x]] - E[x]]]");
    }

    @Test
    void theExamplesOfRandomGrammarsAreTrueAndShortest() {
        Random random = new Random(3);
        int ambiguities = 0;
        for (int round = 0; round < 60; round++) {
            String text = Grammars.random(random);
            GrammarAnalysis analysis = Grammars.analyse(text);
            if (!UsefulSymbols.withoutUseless(analysis.grammar())
                    .productions()
                    .equals(analysis.grammar().productions())) {
                continue;
            }
            for (ParsingMethod method : ParsingMethod.values()) {
                ParseTable table = analysis.table(method);
                ConflictExamples examples = new ConflictExamples(analysis, table);
                for (Cell cell : table.conflicts().stream().limit(2).toList()) {
                    List<GrammarSymbol> input = examples.inputBefore(cell)
                            .orElseThrow(() -> new AssertionError(method + " " + cell + text));
                    assertThat(reaches(table, input, cell))
                            .as("%s %s %s%n%s", method, cell, input, text)
                            .isTrue();
                    assertThat(Grammars.inputs(analysis.grammar(), Math.min(3, input.size())))
                            .as("%s %s%n%s", method, cell, text)
                            .noneMatch(other -> other.size() < input.size() && reaches(table, other, cell));
                    Optional<Ambiguity> found = examples.ambiguityAt(cell);
                    found.ifPresent(ambiguity -> check(ambiguity, analysis.grammar()));
                    ambiguities += found.isPresent() ? 1 : 0;
                }
            }
        }
        assertThat(ambiguities).isGreaterThan(50);
    }

    private static void check(Ambiguity found, ContextFreeGrammar grammar) {
        assertThat(found.first()).isNotEqualTo(found.second());
        assertThat(found.second().frontier()).isEqualTo(found.sentence()).allMatch(GrammarSymbol::isTerminal);
        for (DerivationTree tree : List.of(found.first(), found.second())) {
            assertThat(tree.symbol()).isEqualTo(grammar.start());
            assertThat(tree.preorder())
                    .allMatch(node -> node.production() == null
                            || node.children().stream()
                                    .map(DerivationTree::symbol)
                                    .toList()
                                    .equals(node.production().right()));
        }
    }

    /** Runs the parser with every choice, on stacks of a bounded depth. */
    private static boolean reaches(ParseTable table, List<GrammarSymbol> input, Cell cell) {
        Deque<Map.Entry<ParserConfiguration, Integer>> waiting = new ArrayDeque<>(List.of(Map.entry(table.start(), 0)));
        Set<Object> seen = new HashSet<>();
        while (!waiting.isEmpty() && seen.size() < 3_000) {
            ParserConfiguration parser = waiting.peek().getKey();
            int read = waiting.remove().getValue();
            GrammarSymbol lookahead = read < input.size() ? input.get(read) : cell.column();
            if (read == input.size() && parser.cell(lookahead).equals(Optional.of(cell))) {
                return true;
            }
            if (read <= input.size() && parser.depth() < 20 && seen.add(List.of(parser.stack(20), read))) {
                parser.options(lookahead).stream()
                        .filter(action -> !(action instanceof ParseAction.Accept))
                        .forEach(action -> waiting.add(
                                Map.entry(parser.after(action, lookahead), read + (action.reads() ? 1 : 0))));
            }
        }
        return false;
    }
}
