package passo.app.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.app.files.Bytes;
import passo.app.grading.Comparison;
import passo.app.harness.planted.Fault;
import passo.app.harness.planted.PlantedCompiler;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.app.processes.StudentCompiler;
import passo.compiler.diagnostic.Wording;
import passo.compiler.registry.Dialects;

/**
 * Each fault that is planted in a compiler must be found within 200 generated programs, and shrunk to at most 12 lines.
 * The usual run stops at the first program that shows a fault. {@code -Dpasso.every-failure=true} tries all 200,
 * shrinks every failure, and prints the figures of {@code docs/testing-a-compiler.md}.
 */
class PlantedFaultsTest {
    private static final int PROGRAMS = 200;
    private static final int MOST_LINES = 12;
    private static final boolean EVERY_FAILURE = Boolean.getBoolean("passo.every-failure");
    private static final long SEED = Long.getLong("passo.seed", 1);

    /** It runs inside the test, which spares thousands of starts of Java. */
    private record Planted(Emits emits, Fault fault, AtomicInteger runs) implements StudentCompiler {
        Planted(Fault fault) {
            this(fault == Fault.WRONG_LINE ? Emits.TOKENS : Emits.MIPS, fault, new AtomicInteger());
        }

        @Override
        public Ending run(Job job, Limits limits) {
            runs.incrementAndGet();
            String source = job.source().text();
            String result =
                    emits == Emits.TOKENS ? PlantedCompiler.tokens(source, fault) : PlantedCompiler.mips(source, fault);
            return new Ending(Ending.Kind.EXITED, 0, Bytes.of(result), "");
        }

        @Override
        public boolean takesSourceOnStandardInput() {
            return true;
        }

        TestReport test(int programs, boolean shrinks) throws InterruptedException {
            Plan plan = new Plan(
                    new Plan.Generated(programs, SEED),
                    Dialects.withId("cminus").orElseThrow(),
                    emits,
                    Comparison.LINES,
                    Plan.USUAL_TIMEOUT,
                    1,
                    shrinks);
            return TestRun.run(plan, this, Wording.english(), new TestRun.Listener() {});
        }

        /** The number of the first program that fails, or zero. */
        int firstFailure() throws InterruptedException {
            for (int programs : List.of(25, 75, PROGRAMS)) {
                int index = test(programs, false).outcomes().stream()
                        .map(Outcome::passed)
                        .toList()
                        .indexOf(false);
                if (index >= 0) {
                    return index + 1;
                }
            }
            return 0;
        }
    }

    @ParameterizedTest
    @EnumSource(value = Fault.class, mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void isFoundAndShrunk(Fault fault) throws InterruptedException {
        int first = new Planted(fault).firstFailure();
        assertThat(first).isBetween(1, PROGRAMS);
        Planted compiler = new Planted(fault);
        TestReport report = compiler.test(EVERY_FAILURE ? PROGRAMS : first, true);
        List<String> programs = report.findings().stream()
                .filter(Finding::isShrunk)
                .map(finding -> finding.outcome().test().source().text())
                .toList();
        if (EVERY_FAILURE) {
            System.out.printf(
                    "%s: first at %d, %d fail, %d runs, lines %s%n",
                    fault,
                    first,
                    report.failed(),
                    compiler.runs().get(),
                    programs.stream().map(program -> program.lines().count()).toList());
        }
        assertThat(programs)
                .isNotEmpty()
                .allSatisfy(program -> assertThat(program.lines()).hasSizeLessThanOrEqualTo(MOST_LINES));
    }

    /** That compiler takes every liberty that the course allows, so a program that relies on more would fail. */
    @ParameterizedTest
    @EnumSource(names = {"MIPS", "TOKENS"})
    void withNoFaultThereIsNoAlarm(Emits emits) throws InterruptedException {
        TestReport report = new Planted(emits, Fault.NONE, new AtomicInteger()).test(EVERY_FAILURE ? 1_000 : 80, false);
        assertThat(report.findings())
                .map(finding -> finding.outcome().test().source().text()
                        + finding.outcome().explain(Wording.english()))
                .isEmpty();
    }

    @Test
    void failuresThatComeToTheSameProgramAreReportedOnce() throws InterruptedException {
        TestReport report = new Planted(Fault.AT_MOST_FOR_LESS).test(40, true);
        Finding commonest = report.findings().get(0);
        assertThat(commonest.outcome().test().source().text()).isEqualTo("void main(void) {\n    println(0 < 0);\n}\n");
        assertThat(commonest.cases()).hasSizeGreaterThan(1);
        assertThat(report.findings().stream().flatMap(finding -> finding.cases().stream()))
                .doesNotHaveDuplicates()
                .hasSize((int) report.failed());
    }
}
