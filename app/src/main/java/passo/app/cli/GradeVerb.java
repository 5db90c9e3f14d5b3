package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import passo.app.files.UserException;
import passo.app.grading.TestCase;
import passo.app.grading.TestSuite;
import passo.app.grading.Verdict;
import passo.app.tables.Table;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Message;

/** Runs a class's programs against a folder of tests, on all cores. */
final class GradeVerb implements Verb {

    private record Graded(String path, List<Verdict> verdicts) {
        long passed() {
            return verdicts.stream().filter(Verdict::passed).count();
        }
    }

    @Override
    public void declare(Options options) {
        options.arguments("FILE", "1..*")
                .value("--tests", "DIR")
                .choice("--format", "text", "csv", "json")
                .value("--max-steps", "N");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        long maxSteps = request.count("--max-steps", Verdict.DEFAULT_MAX_STEPS);
        // A wrong --lang is refused here, once, and not again for each file.
        request.chosenDialect();
        TestSuite suite = TestSuite.load(Path.of(request.required("--tests")));
        List<TestCase> tests = suite.tests();
        for (TestSuite.SkippedCase skipped : suite.skipped()) {
            request.terminal()
                    .complain(Cli.explain(
                            Message.of("grade.skipped", skipped.name(), skipped.reason()), request.wording()));
        }
        List<Graded> results = gradeAll(request, suite, maxSteps);
        Wording wording = request.wording();
        request.terminal()
                .print(
                        switch (format) {
                            case "csv" -> table(results, suite, wording).toCsv(wording);
                            case "json" -> Json.of(json -> write(results, suite, wording, json));
                            default -> text(results, wording);
                        });
        return results.stream().allMatch(graded -> graded.passed() == tests.size()) ? Exit.DONE : Exit.COMPILE_ERROR;
    }

    private static List<Graded> gradeAll(Request request, TestSuite suite, long maxSteps) {
        List<String> paths = request.arguments();
        ExecutorService cores = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), work -> DeepStack.thread(work, "grader"));
        try (ProgressLine progress = new ProgressLine(request)) {
            List<CompletableFuture<Graded>> pending = paths.stream()
                    .map(path -> CompletableFuture.supplyAsync(() -> grade(request, path, suite, maxSteps), cores))
                    .toList();
            List<Graded> results = new ArrayList<>();
            for (CompletableFuture<Graded> next : pending) {
                results.add(next.join());
                progress.show(Message.of("grade.progress", results.size(), paths.size()));
            }
            return results;
        } finally {
            cores.shutdown();
        }
    }

    private static Graded grade(Request request, String path, TestSuite suite, long maxSteps) {
        List<TestCase> tests = suite.tests();
        Message reason;
        try {
            Request.Source source = request.source(path);
            return new Graded(
                    path,
                    tests.stream()
                            .map(test -> Verdict.of(source.compileResult(), source.files(), suite, test, maxSteps))
                            .toList());
        } catch (RuntimeException | VirtualMachineError failure) {
            reason = UserException.reasonFor(failure);
        }
        List<Message> detail = List.of(reason);
        return new Graded(
                path,
                tests.stream()
                        .map(test -> new Verdict(test, Verdict.Kind.UNREADABLE, detail))
                        .toList());
    }

    private static String text(List<Graded> results, Wording wording) {
        StringBuilder text = new StringBuilder();
        for (Graded graded : results) {
            text.append(DiagnosticText.printable(graded.path()) + ": " + graded.passed() + "/"
                    + graded.verdicts().size() + "\n");
            failures(graded, wording).forEach(failure -> text.append("  " + DiagnosticText.printable(failure) + "\n"));
        }
        long perfect = results.stream()
                .filter(graded -> graded.passed() == graded.verdicts().size())
                .count();
        return text + wording.say("grade.summary", perfect, results.size()) + "\n";
    }

    /** A program that does not compile fails every test for one reason, which is given once. */
    private static List<String> failures(Graded graded, Wording wording) {
        Verdict first = graded.verdicts().get(0);
        if (first.kind() == Verdict.Kind.COMPILE_ERROR || first.kind() == Verdict.Kind.UNREADABLE) {
            return List.of(first.explain(wording));
        }
        return graded.verdicts().stream()
                .filter(verdict -> !verdict.passed())
                .map(verdict -> verdict.test().name() + ": " + verdict.explain(wording))
                .toList();
    }

    private static Table table(List<Graded> results, TestSuite suite, Wording wording) {
        List<TestCase> tests = suite.tests();
        List<String> heading = new ArrayList<>(List.of(
                wording.say("grade.column.file"),
                wording.say("grade.column.passed"),
                wording.say("grade.column.tests")));
        tests.forEach(test -> heading.add(test.name()));
        suite.skipped().forEach(skipped -> heading.add(skipped.name()));
        heading.add(wording.say("grade.column.failures"));
        List<List<String>> rows = new ArrayList<>();
        for (Graded graded : results) {
            List<String> row = new ArrayList<>(
                    List.of(graded.path(), Long.toString(graded.passed()), Integer.toString(tests.size())));
            graded.verdicts().forEach(verdict -> row.add(verdict.kind().id()));
            suite.skipped().forEach(_ -> row.add("skipped"));
            row.add(String.join(" | ", failures(graded, wording)));
            rows.add(row);
        }
        return new Table(heading, rows);
    }

    private static void write(List<Graded> results, TestSuite suite, Wording wording, JsonWriter json)
            throws IOException {
        json.beginObject().name("files").beginArray();
        for (Graded graded : results) {
            json.beginObject()
                    .name("file")
                    .value(graded.path())
                    .name("passed")
                    .value(graded.passed())
                    .name("tests")
                    .beginArray();
            for (Verdict verdict : graded.verdicts()) {
                json.beginObject()
                        .name("name")
                        .value(verdict.test().name())
                        .name("result")
                        .value(verdict.kind().id())
                        .name("detail")
                        .value(verdict.explain(wording))
                        .endObject();
            }
            json.endArray().endObject();
        }
        json.endArray().name("skipped").beginArray();
        for (TestSuite.SkippedCase skipped : suite.skipped()) {
            json.beginObject()
                    .name("name")
                    .value(skipped.name())
                    .name("detail")
                    .value(wording.say(skipped.reason()))
                    .endObject();
        }
        json.endArray().endObject();
    }
}
