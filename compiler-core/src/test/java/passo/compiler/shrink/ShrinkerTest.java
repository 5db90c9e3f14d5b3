package passo.compiler.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.defined.Trial;
import passo.compiler.generator.Demands;
import passo.compiler.generator.ProgramGenerator;
import passo.compiler.generator.TestProgram;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.testing.ProgramCase;

/** The compiler here is a question about the text, so these are quick. The planted faults are tried from the app. */
class ShrinkerTest {
    private static final class Asking implements Shrinker.Oracle {
        private final Predicate<TestProgram> fails;
        private final int budget;
        private final List<TestProgram> asked = new ArrayList<>();

        Asking(Predicate<TestProgram> fails, int budget) {
            this.fails = fails;
            this.budget = budget;
        }

        @Override
        public boolean failsAlike(TestProgram program) {
            asked.add(program);
            return fails.test(program);
        }

        @Override
        public boolean hasBudget() {
            return asked.size() < budget;
        }
    }

    private static Dialect dialect(String id) {
        return Dialects.withId(id).orElseThrow();
    }

    private static TestProgram large(String id, Predicate<TestProgram> wanted) {
        ProgramGenerator generator = new ProgramGenerator(
                dialect(id).language().orElseThrow().editions(), 1, new Demands(true, Demands.Mistakes.NONE, null));
        return IntStream.range(100, 200)
                .mapToObj(generator::program)
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "cminus, while",
        "cminus-relaxed, continue",
        "l, step",
        "scurry, until",
        "fase2, inrange",
        "grace, endwhile"
    })
    void aLargeProgramBecomesAFewLinesAndEveryStepIsAFairTest(String id, String word) throws InterruptedException {
        Asking oracle = new Asking(program -> program.text().contains(word), 1000);
        Shrinker.Result result = new Shrinker(dialect(id), true).shrink(large(id, oracle.fails), oracle);
        assertThat(result.finished()).isTrue();
        assertThat(result.program().text()).contains(word);
        assertThat(result.program().text().lines()).as(result.program().text()).hasSizeLessThan(10);
        assertThat(oracle.asked).allSatisfy(program -> {
            Analysis analysis = dialect(id).analyse(program.text()).analysis().orElseThrow();
            assertThat(analysis.hasErrors()).isFalse();
            assertThat(Trial.of(analysis, program.input()).objection()).isNull();
        });
    }

    @Test
    void aCompilerThatFailsOnEverythingIsAskedAlmostNothing() throws InterruptedException {
        Asking oracle = new Asking(program -> true, 1000);
        TestProgram shrunk = new Shrinker(dialect("cminus"), true)
                .shrink(large("cminus", oracle.fails), oracle)
                .program();
        assertThat(shrunk).isEqualTo(new TestProgram("void main(void) {\n}\n", ""));
        assertThat(oracle.asked).hasSizeLessThan(5);
    }

    @Test
    void aMistakeIsKeptAndTheRestGoes() throws InterruptedException {
        String text = """
                int total;
                int add(int first, int second)
                {
                  return first + second; /* a sum */
                }

                void main(void) {
                  total = 3;
                  println(add(total));
                }
                """;
        Shrinker.Result result = new Shrinker(dialect("cminus"), true)
                .shrink(
                        new TestProgram(text, ""),
                        new Asking(
                                program -> dialect("cminus")
                                        .analyse(program.text())
                                        .hasErrors(),
                                1000));
        assertThat(result.program().text()).isEqualTo("int f(int x) {\n}\nvoid main(void) {\n    f();\n}\n");
    }

    /** The project's cases have every kind of error, and so every kind of mended tree. */
    @Test
    void anyProgramCanBeShrunkWhateverTheCompilerSays() {
        List<ProgramCase> cases = ProgramCase.all().stream()
                .filter(each ->
                        each.dialect().language().isPresent() && each.source().length() < 400)
                .toList();
        assertThat(IntStream.range(0, cases.size())
                        .filter(index -> index % 6 == 0)
                        .mapToObj(cases::get))
                .hasSizeGreaterThan(30)
                .allSatisfy(each -> {
                    Asking fickle = new Asking(program -> program.text().hashCode() % 4 == 0, 60);
                    TestProgram original = new TestProgram(each.source(), each.input());
                    TestProgram shrunk = new Shrinker(each.dialect(), true)
                            .shrink(original, fickle)
                            .program();
                    assertThat(shrunk.equals(original) || fickle.fails.test(shrunk))
                            .isTrue();
                });
    }

    @Test
    void itStopsWhenTheBudgetIsSpent() throws InterruptedException {
        Asking oracle = new Asking(program -> program.text().contains("while"), 5);
        Shrinker.Result result = new Shrinker(dialect("cminus"), true).shrink(large("cminus", oracle.fails), oracle);
        assertThat(result.finished()).isFalse();
        assertThat(result.program().text()).contains("while");
        assertThat(oracle.asked).as("with those for tidying").hasSizeLessThanOrEqualTo(8);
    }
}
