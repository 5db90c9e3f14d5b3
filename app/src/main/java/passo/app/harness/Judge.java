package passo.app.harness;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.app.files.Bytes;
import passo.app.grading.Comparison;
import passo.app.grading.Difference;
import passo.app.harness.Expectation.Kind;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.app.processes.StudentCompiler;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lang.CourseFormats;
import passo.compiler.pipeline.Analysis;

/** Runs the compiler on one case, and says whether what came of it is right. Any number of threads may use one. */
final class Judge {
    private static final int MOST_OUTPUT = 16 << 20;

    /** Of a flood, only the start is worth keeping. */
    private static final int KEPT_BEYOND_EXPECTED = 64 << 10;

    private static final Pattern NUMBER_SEPARATOR = Pattern.compile("(?<=[0-9])[ \\t]++(?=-?[0-9])");

    private final StudentCompiler compiler;
    private final Emits emits;
    private final Comparison comparison;
    private final Reference reference;
    private final StartupCheck startupCheck;
    private final @Nullable CodeRunner runner;
    private final AtomicLong slowestPassNanos = new AtomicLong();

    Judge(StudentCompiler compiler, Reference reference, Comparison comparison, StartupCheck startupCheck) {
        this.startupCheck = startupCheck;
        this.compiler = compiler;
        this.emits = reference.emits();
        this.comparison = comparison;
        this.reference = reference;
        this.runner = emits.target().isPresent() ? CodeRunner.of(emits) : null;
    }

    Duration slowestPass() {
        return Duration.ofNanos(slowestPassNanos.get());
    }

    /** Whether Passo expects what the case's file does, so that it can also speak for programs made from this one. */
    boolean canVouchFor(CompilerCase test) {
        Bytes file = test.expected();
        return file == null
                || reference
                        .ownIfAny(test)
                        .filter(own ->
                                comparison.firstDifference(file, own.output()).isEmpty())
                        .isPresent();
    }

    /**
     * Puts each number of the input on its own line, if that does not change what is expected. A simulator may discard
     * the rest of a line after reading a number, as SPIM does.
     */
    CompilerCase splitInputLines(CompilerCase test) {
        String input = test.input().text();
        if (emits.machine().isEmpty() || !NUMBER_SEPARATOR.matcher(input).find()) {
            return test;
        }
        Bytes splitInput = Bytes.of(NUMBER_SEPARATOR.matcher(input).replaceAll("\n"));
        CompilerCase split = new CompilerCase(
                test.name(), test.fileName(), test.source(), splitInput, test.expected(), test.dialect());
        Optional<Bytes> output = reference.ownIfAny(test).map(Expectation::output);
        boolean isEquivalent =
                output.isPresent() && output.equals(reference.ownIfAny(split).map(Expectation::output));
        return isEquivalent && canVouchFor(test) ? split : test;
    }

    /** The same outcome for the same program under another name, which a report of errors may quote. */
    Outcome restate(Outcome outcome, CompilerCase test) {
        return new Outcome(
                test,
                outcome.failure(),
                outcome.difference(),
                reference.of(test).output(),
                outcome.actual(),
                outcome.code(),
                outcome.messages());
    }

    Outcome judge(CompilerCase test, Duration timeout) throws InterruptedException {
        return judge(test, reference.of(test), timeout);
    }

    Outcome judge(CompilerCase test, Expectation expectation, Duration timeout) throws InterruptedException {
        long start = System.nanoTime();
        Bytes expected = expectation.output();
        Limits limits = new Limits(timeout, Math.max(MOST_OUTPUT, 2 * expected.length()));
        Bytes input = emits == Emits.TEXT ? test.input() : Bytes.NONE;
        Ending ending = compiler.run(
                new StudentCompiler.Job(test.fileName(), test.source(), "code." + emits.extension(), input), limits);
        Optional<Failure> stopped = Failure.of(ending, "compiler", limits).or(() -> findReportedCrash(ending));
        stopped.ifPresentOrElse(_ -> startupCheck.recordAbnormalRun(), () -> startupCheck.recordRun(ending));
        Outcome outcome;
        if (stopped.isPresent()) {
            outcome = new Outcome(
                    test, stopped.get(), null, expected, kept(ending.output(), expected), "", ending.errors());
        } else if (runner == null) {
            Failure failure = rejectsValidSource(expectation, ending)
                    ? Failure.of(Failure.Kind.WRONG_OUTPUT, "harness.rejected-valid", ending.status())
                    : null;
            outcome = compared(test, expectation, new CodeRunner.Run(ending.output(), failure, ending.errors()), "");
        } else {
            outcome = ofCode(test, expectation, ending, runner, limits);
        }
        if (outcome.passed()) {
            slowestPassNanos.accumulateAndGet(System.nanoTime() - start, Math::max);
        }
        return outcome;
    }

    /** Without a result, such a crash would count as the rejection of an invalid source. */
    private static Optional<Failure> findReportedCrash(Ending ending) {
        return CrashMessages.findCrash(ending.errors())
                .filter(_ -> ending.output().text().isBlank())
                .map(Failure::ofCompilerCrash);
    }

    /** An empty error report is correct for a valid source, unless the errors went to standard error instead. */
    private static boolean rejectsValidSource(Expectation expectation, Ending ending) {
        return expectation.kind() == Kind.REPORT
                && ending.status() != 0
                && Complaints.mentionsError(ending.errors())
                && expectation.output().text().isBlank()
                && ending.output().text().isBlank();
    }

    /** If the case's file holds a program's output rather than an error message, the course accepts the source. */
    private boolean allowsRejection(Expectation expectation, String messages) {
        if (expectation.kind() != Kind.OUTPUT_OR_NO_RESULT) {
            return expectation.kind() == Kind.NO_RESULT;
        }
        String expected = expectation.output().text();
        return expected.isBlank()
                || Complaints.mentionsError(expected)
                || comparison
                        .firstDifference(expectation.output(), Bytes.of(messages))
                        .isEmpty();
    }

    private Outcome ofCode(CompilerCase test, Expectation expectation, Ending ending, CodeRunner tools, Limits limits)
            throws InterruptedException {
        String code = ending.output().text();
        Kind kind = expectation.kind();
        if (code.isBlank() && allowsRejection(expectation, ending.errors())) {
            return Outcome.passed(test);
        } else if (code.isBlank() || kind == Kind.NO_RESULT) {
            Failure failure =
                    code.isBlank() ? Failure.of(Failure.Kind.NO_RESULT, "harness.no-result") : missedError(test);
            return new Outcome(test, failure, null, expectation.output(), Bytes.NONE, code, ending.errors());
        }
        CodeRunner.Run run = tools.run(ending.output(), test.input(), expectation, limits);
        return compared(
                test,
                expectation,
                new CodeRunner.Run(run.printed(), run.failure(), ending.errors() + run.messages()),
                code);
    }

    private static Failure missedError(CompilerCase test) {
        Analysis analysis = test.analyse().orElseThrow();
        Diagnostic error = analysis.firstError().orElseThrow();
        return Failure.of(
                Failure.Kind.MISSED_ERROR,
                "harness.missed-error",
                analysis.source().lineOf(error.span().start()),
                error.message());
    }

    private Outcome compared(CompilerCase test, Expectation expectation, CodeRunner.Run run, String code) {
        Failure failure = run.failure();
        Difference difference = failure != null && failure.kind() == Failure.Kind.NOT_BUILT
                ? null
                : differenceOf(test, expectation, run.printed()).orElse(null);
        if (difference == null && (failure == null || isExpectedFault(failure, expectation))) {
            return Outcome.passed(test);
        } else if (failure == null) {
            // To accept a wrong source and to refuse a right one are different faults, which only this tells apart.
            String cause = emits.isFrontEnd()
                    ? expectation.output().text().isBlank() + " "
                            + run.printed().text().isBlank()
                    : "";
            failure = new Failure(
                    Failure.Kind.WRONG_OUTPUT, cause, requireNonNull(difference).message());
        }
        Bytes expected = expectation.output();
        return new Outcome(test, failure, difference, expected, kept(run.printed(), expected), code, run.messages());
    }

    private static boolean isExpectedFault(Failure failure, Expectation expectation) {
        return failure.kind() == Failure.Kind.RUNTIME_ERROR
                && (expectation.kind() == Kind.OUTPUT_THEN_FAULT || expectation.kind() == Kind.FULL_OUTPUT_THEN_FAULT);
    }

    private Optional<Difference> differenceOf(CompilerCase test, Expectation expectation, Bytes actual) {
        Bytes expected = expectation.output();
        Optional<Difference> difference = comparison.firstDifference(expected, actual);
        if (difference.isPresent() && expectation.kind() == Kind.OUTPUT_THEN_FAULT) {
            return difference.filter(found -> !comparison.isStartOf(actual.text(), expected.text()));
        } else if (difference.isPresent() && expectation.kind() == Kind.REPORT && comparison != Comparison.EXACT) {
            CourseFormats course = test.analyse().orElseThrow().language().course();
            return comparison.firstDifference(
                    Bytes.of(course.gradedPartOf(expected.text())), Bytes.of(course.gradedPartOf(actual.text())));
        }
        return difference;
    }

    private static Bytes kept(Bytes output, Bytes expected) {
        return output.first(expected.length() + KEPT_BEYOND_EXPECTED);
    }
}
