package passo.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.files.UserException;
import passo.app.grading.Comparison;
import passo.app.harness.Emits;
import passo.app.harness.FailureWriter;
import passo.app.harness.Outcome;
import passo.app.harness.Plan;
import passo.app.harness.TestReport;
import passo.app.harness.TestRun;
import passo.app.processes.CompilerCommand;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;

/** Tests a student's own compiler, on a course's folder or on generated programs. */
final class TestCompilerVerb implements Verb {
    private static final int MOST_JOBS = 256;

    @Override
    public void declare(Options options) {
        options.command()
                .value("--tests", "DIR")
                .value("--generate", "N")
                .value("--seed", "S")
                .choice("--emits", Stream.of(Emits.values()).map(Emits::id).toArray(String[]::new))
                .choice(
                        "--compare",
                        Stream.of(Comparison.values()).map(Comparison::id).toArray(String[]::new))
                .value("--keep", "DIR")
                .value("--timeout", "SECONDS")
                .value("--jobs", "N")
                .choice("--format", "text", "csv", "json");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        Optional<Path> keep = request.value("--keep").map(Path::of);
        Plan.Cases cases = casesOf(request);
        Plan plan = new Plan(
                cases,
                request.chosenDialect().orElse(null),
                request.optionalChoice("--emits", Emits.values()).orElse(Emits.TEXT),
                request.optionalChoice("--compare", Comparison.values()).orElse(Comparison.LINES),
                timeoutOf(request),
                between(request, "--jobs", 1, MOST_JOBS),
                keep.isPresent() || cases instanceof Plan.Generated);
        TestReport report;
        CompilerCommand command = new CompilerCommand(request.arguments(), Path.of(""), plan.jobs());
        try (ProgressLine progress = new ProgressLine(request)) {
            keep.ifPresent(directory -> FailureWriter.prepareDirectory(directory, plan));
            report = TestRun.run(plan, command, request.wording(), listenerOf(progress));
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        } catch (InterruptedException ending) {
            // Passo was told to end, and has stopped every process. Nobody is waiting for a report.
            return Exit.BAD_REQUEST;
        }
        Wording wording = request.wording();
        report.notices().forEach(notice -> request.terminal().complain(Cli.explain(notice, wording)));
        CompilerReport written = new CompilerReport(report, wording);
        request.terminal()
                .print(
                        switch (format) {
                            case "csv" -> written.csv();
                            case "json" -> written.json();
                            default -> written.text();
                        });
        if (keep.isPresent()) {
            FailureWriter.writeFailures(report, keep.get())
                    .forEach(notice -> request.terminal().complain(Cli.explain(notice, wording)));
        }
        return report.failed() == 0 ? Exit.DONE : Exit.COMPILE_ERROR;
    }

    private static Plan.Cases casesOf(Request request) {
        Optional<String> folder = request.value("--tests");
        if (folder.isEmpty()) {
            if (request.value("--generate").isEmpty()) {
                throw new UserException("harness.which-cases");
            }
            return new Plan.Generated(
                    between(request, "--generate", 1, Plan.MOST_PROGRAMS), request.count("--seed", 1));
        }
        for (String other : List.of("--generate", "--seed")) {
            if (request.value(other).isPresent()) {
                throw new UserException("usage.not-together", "--tests", other);
            }
        }
        return new Plan.InFolder(Path.of(folder.get()));
    }

    private static int between(Request request, String option, int otherwise, int most) {
        long count = request.count(option, otherwise);
        if (count < 1 || count > most) {
            throw new UserException("harness.range", option, most, count);
        }
        return (int) count;
    }

    private static Duration timeoutOf(Request request) {
        Optional<String> seconds = request.value("--timeout");
        if (seconds.isPresent() && !seconds.get().matches("(?=.*[1-9])\\d{1,6}([.,]\\d{1,3})?")) {
            throw new UserException("harness.seconds", seconds.get());
        }
        return seconds.map(given -> Duration.parse("PT" + given + "S")).orElse(Plan.USUAL_TIMEOUT);
    }

    private static TestRun.Listener listenerOf(ProgressLine progress) {
        return new TestRun.Listener() {
            private int failed;

            @Override
            public void judged(Outcome outcome, int done, int all) {
                failed += outcome.passed() ? 0 : 1;
                progress.show(Message.of("harness.progress", done, all, failed));
            }

            @Override
            public void restartCases() {
                failed = 0;
            }

            @Override
            public void shrinking(int done, int all) {
                progress.show(Message.of("harness.shrinking", done, all));
            }
        };
    }
}
