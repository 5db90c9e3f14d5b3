package passo.compiler.shrink;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import passo.compiler.defined.Trial;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.generator.TestProgram;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;

/**
 * Shrinks programs that make a compiler fail in one particular way. It tries change after change, keeps each that
 * leaves the program smaller and still failing, and stops when none does.
 *
 * <p>Running the compiler is the slow part, so a change must first get past Passo. A right program must stay right, and
 * a fair test if it is to be run. One with a mistake may lose it, but must gain no other.
 */
public final class Shrinker {
    /** Runs the compiler. */
    public interface Oracle {
        boolean failsAlike(TestProgram program) throws InterruptedException;

        /** Once it is spent, shrinking stops where it is. */
        boolean hasBudget();
    }

    /**
     * A program that still fails.
     *
     * @param finished false if the budget ran out first
     */
    public record Result(TestProgram program, boolean finished) {}

    private interface Pass {
        List<Change> changesTo(Specimen specimen);
    }

    /** From the coarse to the fine, and round again. Each step may leave items unused, so those are deleted often. */
    private static final List<Pass> PASSES = List.of(
            Simplifying::nothingAtAll,
            Tidying::comments,
            Pruning::items,
            Pruning::items,
            Pruning::linesAndTokens,
            Simplifying::oneExpressionAlone,
            Pruning::hoists,
            Simplifying::conditions,
            Pruning::items,
            Simplifying::expressions,
            Pruning::items,
            Pruning::phrases,
            Reshaping::parameters,
            Inlining::routines,
            Inlining::assignments,
            Reshaping::results,
            Reshaping::arrays,
            Reshaping::variables,
            Simplifying::numbersAndOperators);

    private static final int SPARE_EVALUATIONS = 500;

    private final Dialect dialect;
    private final boolean programsAreRun;

    /** Where each program met so far has led. Most failures of one fault soon meet one of these. */
    private final Map<TestProgram, TestProgram> leadsTo = new ConcurrentHashMap<>();

    /** The dialect is a teaching language. */
    public Shrinker(Dialect dialect, boolean programsAreRun) {
        this.dialect = dialect;
        this.programsAreRun = programsAreRun;
    }

    /** Several threads may shrink at once, each with its own oracle. They need a {@link DeepStack}. */
    public Result shrink(TestProgram failing, Oracle oracle) throws InterruptedException {
        return new Attempt(failing, oracle).run();
    }

    private Analysis analyse(String text) {
        return dialect.analyse(text).analysis().orElseThrow();
    }

    private final class Attempt {
        private final Oracle oracle;
        private final Set<String> tried = new HashSet<>();
        private final List<TestProgram> path = new ArrayList<>();
        private Specimen best;
        private long weight;

        Attempt(TestProgram failing, Oracle oracle) {
            this.oracle = oracle;
            Analysis analysis = analyse(failing.text());
            best = new Specimen(failing, analysis, Trial.of(analysis, failing.input()));
            weight = Specimen.weight(analysis.language(), failing.text());
        }

        Result run() throws InterruptedException {
            // A name that C reserves would make every other change unfair.
            if (programsAreRun && !best.trial.isFair()) {
                keepIfItFails(Tidying.names(best));
            }
            int inVain = 0;
            for (int turn = 0; inVain < PASSES.size() && mayGoOn(); turn++) {
                inVain = apply(PASSES.get(turn % PASSES.size())) ? 0 : inVain + 1;
            }
            boolean finished = oracle.hasBudget();
            TestProgram smallest = leadsTo.get(best.program);
            if (smallest == null) {
                tidy();
                smallest = best.program;
            }
            if (finished) {
                for (TestProgram met : path) {
                    leadsTo.put(met, smallest);
                }
            }
            return new Result(smallest, finished);
        }

        private boolean mayGoOn() {
            return oracle.hasBudget() && !leadsTo.containsKey(best.program);
        }

        private void tidy() throws InterruptedException {
            if (!keepIfItFails(Tidying.layout(best))) {
                keepIfItFails(Tidying.emptyLines(best));
            }
            keepIfItFails(Tidying.names(best));
        }

        /** Once a change is kept the list is made afresh, and the search goes on from the same position in it. */
        private boolean apply(Pass pass) throws InterruptedException {
            boolean shrank = false;
            List<Change> changes = pass.changesTo(best);
            int next = 0;
            while (next < changes.size() && mayGoOn()) {
                String text = changes.get(next).applyTo(best.text());
                if (Specimen.weight(best.analysis.language(), text) < weight && keepIfItFails(text)) {
                    shrank = true;
                    changes = pass.changesTo(best);
                } else {
                    next++;
                }
            }
            return shrank;
        }

        private boolean keepIfItFails(Change change) throws InterruptedException {
            return keepIfItFails(change.applyTo(best.text()));
        }

        private boolean keepIfItFails(String text) throws InterruptedException {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (text.equals(best.text())) {
                return true;
            } else if (!tried.add(text) || (!best.analysis.hasErrors() && !dialect.accepts(text))) {
                return false;
            }
            Analysis analysis = analyse(text);
            if (!isOfTheSameKind(analysis)) {
                return false;
            }
            // Many changes make a loop endless. A smaller program has no need to run much longer, so they are soon
            // seen.
            Trial trial = Trial.of(analysis, best.program.input(), 2 * best.trial.evaluations() + SPARE_EVALUATIONS);
            TestProgram candidate = new TestProgram(text, programsAreRun ? trial.inputRead() : "");
            if ((programsAreRun && !trial.isFair()) || !oracle.failsAlike(candidate)) {
                return false;
            }
            best = new Specimen(candidate, analysis, trial);
            weight = Specimen.weight(analysis.language(), text);
            path.add(candidate);
            return true;
        }

        private boolean isOfTheSameKind(Analysis candidate) {
            List<String> before = errorsOf(best.analysis);
            List<String> after = errorsOf(candidate);
            boolean gainsNoMistake = after.isEmpty()
                    || (after.size() <= before.size() && after.get(0).equals(before.get(0)));
            return gainsNoMistake && candidate.language().equals(best.analysis.language());
        }

        private static List<String> errorsOf(Analysis analysis) {
            return analysis.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(error -> error.message().key())
                    .toList();
        }
    }
}
