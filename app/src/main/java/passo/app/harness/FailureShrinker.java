package passo.app.harness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import passo.app.processes.Deadline;
import passo.compiler.generator.TestProgram;
import passo.compiler.pipeline.Dialect;
import passo.compiler.shrink.Shrinker;

/** Shrinks the failures of one test run within the budget, and puts together those that come to the same program. */
final class FailureShrinker {
    // The budget. The manual states it.
    private static final int RUNS_FOR_EACH = 1_000;
    private static final Duration TIME_FOR_EACH = Duration.ofMinutes(2);
    private static final Duration TIME_TO_BEGIN = Duration.ofMinutes(1);
    private static final int LONGEST_SOURCE = 100_000;

    /** To wait the whole timeout for each smaller program that hangs would spend the budget on a dozen runs. */
    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(1);

    private static final int TIMES_THE_SLOWEST_PASS = 3;

    private record Tried(Dialect dialect, TestProgram program) {}

    private record Fault(Dialect dialect, String symptom) {}

    private final Judge judge;
    private final Plan plan;

    /** Of each program that has been tried. It is empty for one that passed. */
    private final Map<Tried, String> symptoms = new ConcurrentHashMap<>();

    private final Map<Tried, Outcome> confirmations = new ConcurrentHashMap<>();
    private final Map<Fault, Shrinker> shrinkers = new ConcurrentHashMap<>();
    private final Deadline toBegin = new Deadline(TIME_TO_BEGIN);

    FailureShrinker(Judge judge, Plan plan) {
        this.judge = judge;
        this.plan = plan;
    }

    /** Any number of threads may call it at once. */
    Finding shrink(Outcome failed) throws InterruptedException {
        CompilerCase test = failed.test();
        Dialect dialect = test.dialect();
        if (dialect == null || test.source().length() > LONGEST_SOURCE || !judge.canVouchFor(test)) {
            return Finding.asItIs(failed);
        } else if (toBegin.hasPassed()) {
            return Finding.of(failed, Finding.Shrinking.NOT_REACHED);
        }
        Shrinker shrinker = shrinkers.computeIfAbsent(
                new Fault(dialect, failed.symptom()),
                fault -> new Shrinker(dialect, !plan.emits().isFrontEnd()));
        Shrinker.Result result = shrinker.shrink(test.program(), new Asking(failed, dialect));
        Outcome confirmed = confirm(test.with(result.program()), new Tried(dialect, result.program()));
        return confirmed.symptom().equals(failed.symptom())
                ? Finding.of(confirmed, result.finished() ? Finding.Shrinking.DONE : Finding.Shrinking.CUT_SHORT)
                : Finding.asItIs(failed);
    }

    /** A hang was judged with less patience while it was shrunk, so each program that is reported is run once more. */
    private Outcome confirm(CompilerCase shrunk, Tried tried) throws InterruptedException {
        Outcome earlier = confirmations.get(tried);
        if (earlier != null) {
            return judge.restate(earlier, shrunk);
        }
        Outcome outcome = judge.judge(shrunk, plan.timeout());
        confirmations.put(tried, outcome);
        return outcome;
    }

    /** Those that were shrunk come first, the commonest before the rest. */
    static List<Finding> merged(List<Finding> findings) {
        Map<Object, List<Finding>> alike = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Outcome outcome = finding.outcome();
            Object key = finding.isShrunk() ? List.of(outcome.test().program(), outcome.symptom()) : new Object();
            alike.computeIfAbsent(key, first -> new ArrayList<>()).add(finding);
        }
        return alike.values().stream()
                .map(group -> new Finding(
                        group.get(0).outcome(),
                        group.get(0).shrinking(),
                        group.stream()
                                .flatMap(finding -> finding.cases().stream())
                                .toList(),
                        null))
                .sorted(Comparator.comparing((Finding finding) -> !finding.isShrunk())
                        .thenComparingInt(finding -> -finding.cases().size()))
                .toList();
    }

    private final class Asking implements Shrinker.Oracle {
        private final Outcome failed;
        private final Dialect dialect;
        private final Deadline deadline = new Deadline(TIME_FOR_EACH);
        private int runs;

        Asking(Outcome failed, Dialect dialect) {
            this.failed = failed;
            this.dialect = dialect;
        }

        @Override
        public boolean failsAlike(TestProgram program) throws InterruptedException {
            Tried tried = new Tried(dialect, program);
            String symptom = symptoms.get(tried);
            if (symptom == null) {
                runs++;
                Duration wait = Collections.max(
                        List.of(SHORTEST_WAIT, judge.slowestPass().multipliedBy(TIMES_THE_SLOWEST_PASS)));
                boolean hangs = failed.failure() != null && failed.failure().kind() == Failure.Kind.TIMEOUT;
                Duration timeout = hangs ? Collections.min(List.of(wait, plan.timeout())) : plan.timeout();
                symptom = judge.judge(failed.test().with(program), timeout).symptom();
                symptoms.put(tried, symptom);
            }
            return symptom.equals(failed.symptom());
        }

        @Override
        public boolean hasBudget() {
            return runs < RUNS_FOR_EACH && !deadline.hasPassed();
        }
    }
}
