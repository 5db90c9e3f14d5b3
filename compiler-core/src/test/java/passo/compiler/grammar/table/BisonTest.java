package passo.compiler.grammar.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import passo.compiler.codegen.OutsideTools;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.UsefulSymbols;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.grammar.notation.GrammarResult;

/** Bison judges the LALR and LR(1) tables of random yacc files. {@code -Dpasso.random=N} tries more of them. */
class BisonTest {
    private static final Pattern STATE = Pattern.compile("(?m)^State \\d+$");
    private static final Pattern SHIFT_REDUCE = Pattern.compile("(?m)^State \\d+ conflicts: (\\d+) shift/reduce");
    private static final Pattern REDUCE_REDUCE = Pattern.compile("(?m)^State \\d+ conflicts:.* (\\d+) reduce/reduce");
    private static final Pattern RULING = Pattern.compile("resolved as (?:an )?(\\w+)");
    private static final List<String> TERMINALS = List.of("A", "B", "'+'", "'-'", "\"<=\"", "error");

    @TempDir
    Path folder;

    @Test
    void statesConflictsAndRulingsAreBisons() throws IOException {
        int withRulings = 0;
        for (int seed = 0; seed < Integer.getInteger("passo.random", 60); seed++) {
            String text = randomFile(new Random(seed));
            GrammarResult.Reading reading =
                    GrammarDialect.YACC.analyse(text).reading().orElseThrow();
            ContextFreeGrammar written = reading.source().grammar();
            // A useless rule makes Bison 3.8 lose LR(1) lookaheads: adding one that nothing uses changes its states.
            boolean isAllUseful =
                    UsefulSymbols.withoutUseless(written).productions().equals(written.productions());
            for (ParsingMethod method :
                    isAllUseful ? List.of(ParsingMethod.LALR, ParsingMethod.LR1) : List.of(ParsingMethod.LALR)) {
                LrTable table = reading.analysis().lrTable(method);
                String report =
                        OutsideTools.bisonReport(text, method == ParsingMethod.LALR ? "lalr" : "canonical-lr", folder);
                // Bison shifts the end of the input into one more state.
                assertThat(List.of(table.rows() + 1, table.shiftReduceConflicts(), table.reduceReduceConflicts()))
                        .as("%s of%n%s", method, text)
                        .containsExactly(
                                (int) STATE.matcher(report).results().count(),
                                sum(SHIFT_REDUCE, report),
                                sum(REDUCE_REDUCE, report));
                assertThat(rulingsOf(table))
                        .as("%s of%n%s", method, text)
                        .isEqualTo(RULING.matcher(report)
                                .results()
                                .map(found -> found.group(1))
                                .sorted()
                                .toList());
                withRulings += table.settledCells().isEmpty() ? 0 : 1;
            }
        }
        assertThat(withRulings).isGreaterThan(10);
    }

    private static List<String> rulingsOf(LrTable table) {
        return table.disputedCells().stream()
                .flatMap(cell -> table.rulings(cell).stream())
                .map(ruling -> ruling.keepsShift() ? "shift" : ruling.keepsReduction() ? "reduce" : "error")
                .sorted()
                .toList();
    }

    private static int sum(Pattern count, String report) {
        return count.matcher(report)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum();
    }

    private static String randomFile(Random random) {
        StringBuilder text = new StringBuilder("%{ int depth; /* } */ %}\n%token A B LE \"<=\"\n");
        List<String> ranked = new ArrayList<>(List.of("A", "B", "'+'", "'-'", "LE", "UNARY"));
        Collections.shuffle(ranked, random);
        for (int from = random.nextInt(3); from < ranked.size(); ) {
            int to = Math.min(ranked.size(), from + 1 + random.nextInt(2));
            text.append(pick(List.of("%left", "%right", "%nonassoc", "%precedence"), random) + " "
                    + String.join(" ", ranked.subList(from, to)) + "\n");
            from = to;
        }
        List<String> nonterminals = List.of("s", "t", "u", "v", "w").subList(0, 1 + random.nextInt(5));
        // Bison refuses a grammar without a sentence.
        text.append("%%\ns : A B ;\n");
        for (String left : nonterminals) {
            text.append(left + " : " + alternative(nonterminals, random));
            for (int more = random.nextInt(4); more > 0; more--) {
                text.append("\n  | " + alternative(nonterminals, random));
            }
            text.append(random.nextBoolean() ? " ;\n" : "\n");
        }
        return text.toString();
    }

    private static String alternative(List<String> nonterminals, Random random) {
        List<String> parts = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            parts.add(
                    random.nextInt(10) == 0
                            ? "{ puts(\"}\"); }"
                            : pick(random.nextBoolean() ? TERMINALS : nonterminals, random));
        }
        return String.join(" ", parts)
                + (random.nextInt(5) == 0 ? " %prec " + pick(List.of("UNARY", "'+'", "A"), random) : "");
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
