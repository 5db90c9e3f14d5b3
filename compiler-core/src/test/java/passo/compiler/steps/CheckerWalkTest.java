package passo.compiler.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.pipeline.Analysis;
import passo.compiler.testing.ProgramCase;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.text.Span;

class CheckerWalkTest extends WalkTestBase {
    private static final String HIDING = "int x;\nvoid main(void) {\nint x;\nx = x + 1; }";

    @Test
    void aNameEntersIsFoundGivesItsTypeAndLeaves() {
        assertThat(sentences(new CheckerWalk(analyse("cminus", HIDING))))
                .containsExactly(
                        "The checker starts with one scope, the global one, which holds the built-in functions.",
                        "`x` enters the table in the global scope, as a variable of type `int`.",
                        "`main` enters the table in the global scope, as a function.",
                        "A scope opens for the parameters and variables of `main`.",
                        "`x` enters the table in the scope of `main`, as a variable of type `int`."
                                + " It hides the declaration on line 1.",
                        "Next to check: `x = x + 1;`",
                        "`x` is looked up and found in the scope of `main`: it is a variable of type `int`.",
                        "`x` takes its type from the table: `int`.",
                        "`x` is looked up and found in the scope of `main`: it is a variable of type `int`.",
                        "`x` takes its type from the table: `int`.",
                        "The literal `1` has type `int`.",
                        "`+` on `int` and `int` gives `int`.",
                        "`x + 1` has type `int`, so it can be assigned to `x`.",
                        "The scope of `main` closes. Its names leave the table: `x`.",
                        "The check ends without errors. The typed tree goes on to the code generator.");
    }

    @Test
    void aStepHasOnlyTheNamesAndTypesKnownByThen() {
        CheckerWalk walk = new CheckerWalk(analyse("cminus", HIDING));
        assertThat(walk.steps().get(1).scopes().symbols())
                .extracting(Symbol::name)
                .endsWith("x");
        assertThat(walk.steps().get(3).scopes().symbols()).isEmpty();
        assertThat(walk.steps().get(4).scopes().outwards()).hasSize(2);
        assertThat(walk.steps().get(13).scopes().outwards()).hasSize(1);
        Span sum = spanOf("x + 1");
        assertThat(walk.isTyped(sum, 10)).isFalse();
        assertThat(walk.isTyped(sum, 11)).isTrue();
    }

    @Test
    void aLeapGoesToAnotherStatementAndASelectionFindsItsStep() {
        CheckerWalk walk = new CheckerWalk(analyse("cminus", HIDING));
        assertThat(List.of(walk.leap(4, 1), walk.leap(5, 1), walk.leap(9, -1), walk.leap(5, -1), walk.leap(0, -1)))
                .containsExactly(5, 13, 5, 4, 0);
        assertThat(walk.positionOf(spanOf("x + 1"))).isEqualTo(11);
        assertThat(walk.positionOf(spanOf("= x +"))).isEqualTo(8);
        assertThat(walk.positionOf(Span.at(HIDING.indexOf('+')))).isEqualTo(11);
        assertThat(walk.positionOf(Span.at(HIDING.length()))).isEqualTo(walk.last());
    }

    private static Span spanOf(String piece) {
        return new Span(HIDING.indexOf(piece), HIDING.indexOf(piece) + piece.length());
    }

    @Test
    void conversionsAreTold() {
        Analysis analysis = analyse("cminus-relaxed", "void main(void) { int n; n = 2 * 1.5; }");
        assertThat(sentences(new CheckerWalk(analysis)))
                .containsSequence(
                        "`*` on `int` and `float` gives `float`. `2` is first converted to `float`.",
                        "`2 * 1.5` has type `float`, and is converted to `int` to be assigned to `n`.");
    }

    @Test
    void anUndeclaredNameIsAnErrorAtItsUseWhereTheWalkOpens() {
        CheckerWalk walk = new CheckerWalk(analyse("grace", "program output y; output 1; end"));
        List<String> said = sentences(walk);
        assertThat(said.get(walk.opening() - 1)).isEqualTo("`y` is looked up, and no open scope has it.");
        assertThat(said.get(walk.opening())).startsWith("Error: `y`");
        assertThat(said.get(walk.opening() + 1)).isEqualTo("`y` gets no type, because of an error.");
        assertThat(said.get(walk.last())).endsWith("Errors found in it: 1.");
    }

    @Test
    void theStepsAddUpToTheRealSymbolsAndTypes() {
        assertThat(randomPrograms()).isNotEmpty().allSatisfy(analysis -> {
            CheckerWalk walk = new CheckerWalk(analysis);
            List<Symbol> declared = new ArrayList<>(walk.steps().get(0).scopes().symbols());
            Map<Span, Type> types = new HashMap<>();
            for (CheckerStep step : walk.steps()) {
                if (step.action() instanceof SemanticAction.Declare declare) {
                    assertThat(step.scopes().symbols()).endsWith(declare.symbol());
                    declared.add(declare.symbol());
                } else if (step.action() instanceof SemanticAction.GiveType given) {
                    types.put(step.span(), given.typed().type());
                }
            }
            assertThat(described(declared)).isEqualTo(described(analysis.symbols()));
            assertThat(types).isEqualTo(analysis.checked().types());
            assertThat(walk.steps().get(walk.last()).scopes().outer()).isNull();
            assertThat(withGaps(walk)).isEmpty();
        });
    }

    private static List<String> described(List<Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> symbol.name() + symbol.declaration() + symbol.type() + symbol.slot())
                .sorted()
                .toList();
    }

    @Test
    void eachErrorOfTheCheckerThatIsListedIsAStepOnce() {
        assertThat(ProgramCase.all().stream().filter(program -> !program.compiles()))
                .isNotEmpty()
                .allSatisfy(program -> program.dialect()
                        .analyse(program.source())
                        .analysis()
                        .ifPresent(analysis -> {
                            CheckerWalk walk = new CheckerWalk(analysis);
                            List<Diagnostic> shown = walk.steps().stream()
                                    .filter(Step::isError)
                                    .map(step -> ((SemanticAction.Report) step.action()).diagnostic())
                                    .toList();
                            assertThat(shown).isSubsetOf(analysis.diagnostics());
                            assertThat(analysis.diagnostics().stream()
                                            .filter(found ->
                                                    found.isError() && found.phase() == Diagnostic.Phase.SEMANTIC))
                                    .isSubsetOf(shown);
                            assertThat(withGaps(walk)).isEmpty();
                        }));
    }
}
