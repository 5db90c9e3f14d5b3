package passo.compiler.tac;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import passo.compiler.codegen.RandomSources;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;
import passo.compiler.testing.ProgramCase;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;

class TacTest {
    private static final int COUNT = Integer.getInteger("passo.random", 15);

    private static Analysis analyse(String language, String source) {
        return (Analysis) Dialects.withId(language).orElseThrow().analyse(source);
    }

    private static List<Quad> lastRoutineOf(String language, String source) {
        List<TacRoutine> routines =
                TacGenerator.generate(analyse(language, source).checked().program());
        return routines.get(routines.size() - 1).code();
    }

    /** The body of a relaxed C-minus main, with a, b, c and v declared. */
    private static String codeOf(String body) {
        String source = "int a, b, c, v[9]; int f(void) { return a; } void main(void) { " + body + " }";
        return lastRoutineOf("cminus-relaxed", source).stream().map(Quad::text).collect(joining("; "));
    }

    @Test
    void theDragonBooksAssignmentGivesItsQuadruples() {
        assertThat(lastRoutineOf("cminus-relaxed", "int a, b, c; void main(void) { a = b * -c + b * -c; }"))
                .map(Quad::quadruple)
                .startsWith(
                        "(minus, c, _, t1)",
                        "(*, b, t1, t2)",
                        "(minus, c, _, t3)",
                        "(*, b, t3, t4)",
                        "(+, t2, t4, t5)",
                        "(=, t5, _, a)");
    }

    @Test
    void aConditionIsJumpingCodeThatFallsThrough() {
        assertThat(codeOf("if (a < 100 || a > 200 && a != b) a = 0;"))
                .isEqualTo(
                        "if a < 100 goto L2; ifFalse a > 200 goto L1; ifFalse a != b goto L1; L2:; a = 0; L1:; return");
    }

    @Test
    void anOperandIsCopiedOnlyIfWhatFollowsMayChangeIt() {
        assertThat(codeOf("int i = 1; c = i + f();")).startsWith("i = 1; t1 = call f, 0; t2 = i + t1;");
        assertThat(codeOf("c = a + f();")).startsWith("t1 = a; t2 = call f, 0; t3 = t1 + t2;");
        assertThat(codeOf("c = b + (b = 1);")).startsWith("t1 = b; b = 1; t2 = t1 + b;");
    }

    @Test
    void anIndexIsCheckedBeforeARightSideWithEffects() {
        assertThat(codeOf("int i = 1; v[i] = c; v[i] = f();"))
                .startsWith("i = 1; v[i] = c; check 0 <= i < length v; t1 = call f, 0; v[i] = t1;");
    }

    @Test
    void namesakesAreToldApart() {
        assertThat(codeOf("int a, t1; { int a; a = t1 + 1; }"))
                .startsWith("declare a.2; declare t1.2; declare a.3; t1 = t1.2 + 1; a.3 = t1;");
    }

    @Test
    void blocksStartAtTheLeaders() {
        List<BasicBlock> blocks = BasicBlock.of(lastRoutineOf(
                "cminus", "void main(void) { int i; while (i < 9) { if (i) println(i); else return; i = i + 1; } }"));
        assertThat(blocks)
                .map(block -> block.code().get(0).text() + " " + block.successors())
                .containsExactly(
                        "declare i [2]",
                        "L1: [3, 7]",
                        "ifFalse i goto L3 [4, 5]",
                        "print i [6]",
                        "L3: []",
                        "L4: [2]",
                        "L2: []");
    }

    @Test
    void eachLineOfTheListingKnowsItsSource() {
        Analysis analysis = analyse("cminus", "void main(void) {\n  println(1 + 2 * 3);\n}");
        assertThat(Target.TAC.generate(analysis, "", Wording.english()).lines())
                .filteredOn(line -> line.text().contains("t1"))
                .map(line -> line.text().strip().replaceAll(" +", " ") + " <- "
                        + analysis.source().text(line.span()))
                .containsExactly("t1 = 2 * 3 (*, 2, 3, t1) <- 2 * 3", "t2 = 1 + t1 (+, 1, t1, t2) <- 1 + 2 * 3");
    }

    @Test
    void theCodeOfEveryLanguagePrintsWhatTheVmPrints() {
        Set<String> languages = new HashSet<>();
        Stream<RandomSources.Source> cases = ProgramCase.all().stream()
                .filter(expected ->
                        expected.compiles() && expected.dialect().language().isPresent())
                .map(expected -> new RandomSources.Source(expected.dialect(), expected.source(), expected.input()));
        for (RandomSources.Source source : Stream.concat(cases, RandomSources.ofEveryLanguage(COUNT).stream())
                .toList()) {
            Analysis analysis = (Analysis) source.dialect().analyse(source.text());
            CapturedRun run = CapturedRun.of(analysis.executable(), source.input(), 100_000, 100_000);
            assertThat(Target.TAC.generate(analysis, "", Wording.english()).lines())
                    .isNotEmpty();
            if (run.machine().status() == Status.FINISHED) {
                assertThat(DeepStack.call(() -> TacInterpreter.run(analysis, source.input())))
                        .as(source.text())
                        .isEqualTo(run.output());
                languages.add(source.dialect().id());
            }
        }
        assertThat(languages).containsExactlyInAnyOrderElementsOf(Dialects.languageIds());
    }
}
