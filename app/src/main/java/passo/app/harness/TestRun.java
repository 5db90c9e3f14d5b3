package passo.app.harness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.app.processes.StudentCompiler;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

/** One run of a compiler over all the cases of a plan. */
public final class TestRun {
    /** Told of the progress, in order, on the thread that called {@link #run}. */
    public interface Listener {
        default void judged(Outcome outcome, int done, int all) {}

        /** The outcomes so far are discarded, and every case is judged again. */
        default void restartCases() {}

        default void shrinking(int done, int all) {}
    }

    private interface Task<T> {
        T perform(int index) throws InterruptedException;
    }

    private final Plan plan;
    private final StudentCompiler compiler;
    private final Reference reference;
    private final StartupCheck startupCheck;
    private final Judge judge;
    private final Listener listener;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Set<Message> notices = Collections.synchronizedSet(new LinkedHashSet<>());

    private TestRun(Plan plan, StudentCompiler compiler, Wording wording, Listener listener) {
        this.plan = plan;
        this.compiler = compiler;
        this.reference = new Reference(plan.emits(), wording);
        this.startupCheck = new StartupCheck(plan.emits());
        this.judge = new Judge(compiler, reference, plan.comparison(), startupCheck);
        this.listener = listener;
    }

    /**
     * Throws a {@link UserException} if the compiler cannot be started or there is no case. Interrupting the thread
     * stops every process. If all cases had been judged by then, there is still a report, and the thread stays
     * interrupted.
     */
    public static TestReport run(Plan plan, StudentCompiler compiler, Wording wording, Listener listener)
            throws InterruptedException {
        if (plan.dialect() != null && plan.dialect().language().isEmpty()) {
            throw new UserException(
                    "usage.choice",
                    "--lang",
                    Dialects.languageIds(),
                    plan.dialect().id());
        }
        return new TestRun(plan, compiler, wording, listener).report();
    }

    private TestReport report() throws InterruptedException {
        if (plan.cases() instanceof Plan.Generated wanted) {
            GeneratedCases cases = new GeneratedCases(plan, wanted, compiler, judge, notices::add);
            judgeAll(wanted.count(), index -> Optional.of(judge.judge(cases.number(index + 1), plan.timeout())));
        } else if (plan.cases() instanceof Plan.InFolder tests) {
            List<CaseFolder.Entry> entries = CaseFolder.entriesIn(tests.folder(), plan.dialect());
            compiler.declareCaseFiles(
                    entries.stream().flatMap(CaseFolder.Entry::getFiles).toList());
            judgeAll(entries.size(), index -> judge(entries.get(index)));
            if (outcomes.isEmpty()) {
                throw notices.stream()
                        .findFirst()
                        .map(why -> new UserException("harness.no-usable-cases", tests.folder(), why))
                        .orElse(new UserException("harness.no-cases", tests.folder()));
            }
        }
        boolean mayBeUnfair =
                plan.cases() instanceof Plan.InFolder && !plan.emits().isFrontEnd();
        Failure firstFailure = outcomes.getFirst().failure();
        List<Finding> findings = firstFailure != null && firstFailure.isAtStartup()
                ? List.of(createStartupFinding())
                : findings().stream()
                        .map(finding -> mayBeUnfair ? finding.withAnyDoubt() : finding)
                        .toList();
        notices.addAll(compiler.getNotices());
        return new TestReport(plan, List.copyOf(outcomes), findings, List.copyOf(notices));
    }

    private void judgeAll(int count, Task<Optional<Outcome>> task) throws InterruptedException {
        // Passo's own work on other cases overlaps the compiler's, which limits its concurrency itself.
        int threadCount = Math.max(plan.jobs(), Runtime.getRuntime().availableProcessors());
        SortedMap<Integer, Outcome> byIndex = new TreeMap<>();
        Deque<Outcome> unreported = new ArrayDeque<>();
        ObjIntConsumer<Optional<Outcome>> receiver = (judged, index) -> judged.ifPresent(outcome -> {
            byIndex.put(index, outcome);
            unreported.add(outcome);
            // A pass is provisional until the compiler is known to work.
            while (!unreported.isEmpty()
                    && (startupCheck.isWorking() || !unreported.getFirst().passed())) {
                listener.judged(unreported.removeFirst(), index + 1, count);
            }
        });
        runTasks(threadCount, count, task, receiver);
        if (compiler.isParallel()) {
            compiler.setSerial(true);
            if (areFailuresReproducible(byIndex, task)) {
                compiler.setSerial(false);
            } else {
                notices.add(Message.of("harness.interference"));
                unreported.clear();
                listener.restartCases();
                runTasks(threadCount, count, task, receiver);
            }
        }
        outcomes.addAll(byIndex.values());
        Optional<Failure> startupFailure = findStartupFailure();
        UnaryOperator<Outcome> finalOutcome = outcome -> startupFailure
                .map(failure -> outcome.withStartupFailure(failure, startupCheck.getFirstMessages()))
                .orElse(outcome);
        outcomes.replaceAll(finalOutcome);
        unreported.forEach(outcome -> listener.judged(finalOutcome.apply(outcome), count, count));
    }

    /** Runs each failed case again. A different verdict shows that concurrent runs interfered with each other. */
    private static boolean areFailuresReproducible(Map<Integer, Outcome> byIndex, Task<Optional<Outcome>> task)
            throws InterruptedException {
        List<Map.Entry<Integer, Outcome>> failures = byIndex.entrySet().stream()
                .filter(entry -> !entry.getValue().passed())
                .toList();
        AtomicBoolean reproducible = new AtomicBoolean(true);
        runTasks(
                1,
                failures.size(),
                rank -> {
                    Outcome first = failures.get(rank).getValue();
                    if (reproducible.get()) {
                        Outcome second =
                                task.perform(failures.get(rank).getKey()).orElse(first);
                        reproducible.set(second.symptom().equals(first.symptom())
                                && second.actual().equals(first.actual()));
                    }
                    return first;
                },
                (_, _) -> {});
        return reproducible.get();
    }

    /** If no case has shown that the compiler works, tries it on the smallest valid programs. */
    private Optional<Failure> findStartupFailure() throws InterruptedException {
        if (startupCheck.isWorking()) {
            return Optional.empty();
        }
        List<CompilerCase> probes = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.test().dialect()))
                .distinct()
                .flatMap(dialect -> StartupCheck.createProbes(dialect).stream())
                .toList();
        for (CompilerCase probe : probes) {
            if (!startupCheck.isWorking()) {
                judge.judge(probe, new Expectation(Expectation.Kind.OUTPUT, Bytes.NONE), plan.timeout());
            }
        }
        boolean lacksResult = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.failure()))
                .anyMatch(failure -> failure.kind() != Failure.Kind.UNREADABLE);
        return startupCheck.findFailure(lacksResult || !probes.isEmpty());
    }

    private Finding createStartupFinding() {
        List<String> names =
                outcomes.stream().map(outcome -> outcome.test().name()).toList();
        return new Finding(outcomes.getFirst(), Finding.Shrinking.NOT_TRIED, names, null);
    }

    /** Empty, with a notice, if nothing says what to expect. */
    private Optional<Outcome> judge(CaseFolder.Entry entry) throws InterruptedException {
        CompilerCase test;
        Expectation expectation;
        try {
            test = judge.splitInputLines(CaseFolder.read(entry, plan, notices::add));
        } catch (UserException unreadable) {
            CompilerCase named = new CompilerCase(entry.name(), "", Bytes.NONE, Bytes.NONE, null, null);
            Failure failure = new Failure(Failure.Kind.UNREADABLE, "", unreadable.reason());
            return Optional.of(new Outcome(named, failure, null, Bytes.NONE, Bytes.NONE, "", ""));
        }
        if (test.expected() == null && plan.emits() == Emits.TEXT) {
            notices.add(Message.of("harness.no-expected-file", entry.name()));
            return Optional.empty();
        }
        try {
            expectation = reference.of(test);
        } catch (UserException unknown) {
            notices.add(unknown.reason());
            return Optional.empty();
        }
        Outcome outcome = judge.judge(test, expectation, plan.timeout());
        if (!outcome.passed()
                && plan.emits() == Emits.TEXT
                && test.input().length() > 0
                && compiler.takesSourceOnStandardInput()) {
            notices.add(Message.of("harness.input-not-delivered"));
        }
        if (!outcome.passed() && entry.otherSource() != null) {
            notices.add(Message.of("harness.ambiguous-source", CaseFolder.extensionOf(entry.otherSource())));
        }
        return Optional.of(outcome);
    }

    /** The smallest go first, since they are the quickest to shrink and the time may not reach all. */
    private List<Finding> findings() {
        List<Outcome> failed =
                outcomes.stream().filter(outcome -> !outcome.passed()).toList();
        if (!plan.shrinks()) {
            return failed.stream().map(Finding::asItIs).toList();
        }
        List<Integer> bySize = IntStream.range(0, failed.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        index -> failed.get(index).test().source().length()))
                .toList();
        List<Finding> findings = new ArrayList<>();
        failed.forEach(outcome -> findings.add(Finding.of(outcome, Finding.Shrinking.NOT_REACHED)));
        FailureShrinker shrinker = new FailureShrinker(judge, plan);
        listener.shrinking(0, failed.size());
        try {
            // One thread more than the compiler's jobs keeps it busy. Others would spend their time budget waiting.
            runTasks(
                    plan.jobs() + 1,
                    failed.size(),
                    rank -> shrinker.shrink(failed.get(bySize.get(rank))),
                    (finding, rank) -> {
                        findings.set(bySize.get(rank), finding);
                        listener.shrinking(rank + 1, failed.size());
                    });
        } catch (InterruptedException enough) {
            Thread.currentThread().interrupt();
        }
        return FailureShrinker.merged(findings);
    }

    private static <T> void runTasks(int threadCount, int count, Task<T> task, ObjIntConsumer<T> receiver)
            throws InterruptedException {
        ExecutorService cores = Executors.newFixedThreadPool(threadCount, work -> DeepStack.thread(work, "tester"));
        try {
            List<Future<T>> pending = IntStream.range(0, count)
                    .mapToObj(index -> cores.submit(() -> task.perform(index)))
                    .toList();
            for (int index = 0; index < count; index++) {
                receiver.accept(pending.get(index).get(), index);
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof InterruptedException ending) {
                throw ending;
            } else if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(failure.getCause());
        } finally {
            cores.shutdownNow();
            cores.awaitTermination(1, TimeUnit.MINUTES);
        }
    }
}
