package passo.app.cli;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.harness.Failure;
import passo.app.harness.Finding;
import passo.app.harness.Outcome;
import passo.app.harness.TestReport;
import passo.app.tables.Table;
import passo.compiler.diagnostic.Wording;

/** Writes what {@code test-compiler} found. The text has each failure once, and CSV and JSON have every case. */
final class CompilerReport {
    private static final int MOST_NAMED = 5;

    private final TestReport report;
    private final Wording wording;
    private final Map<String, Finding> byCase = new HashMap<>();

    CompilerReport(TestReport report, Wording wording) {
        this.report = report;
        this.wording = wording;
        report.findings().forEach(finding -> finding.cases().forEach(name -> byCase.put(name, finding)));
    }

    String text() {
        StringBuilder text = new StringBuilder();
        List<String> notReached = new ArrayList<>();
        for (Finding finding : report.findings()) {
            if (finding.shrinking() == Finding.Shrinking.NOT_REACHED) {
                notReached.addAll(finding.cases());
            } else {
                linesOf(finding)
                        .forEach(line ->
                                text.append(DiagnosticText.printable(line)).append('\n'));
            }
        }
        if (!notReached.isEmpty()) {
            text.append(DiagnosticText.printable(wording.say("harness.not-reached", some(notReached))))
                    .append('\n');
        }
        return text
                + wording.say(
                        "harness.summary", report.passed(), report.outcomes().size()) + "\n";
    }

    private List<String> linesOf(Finding finding) {
        Outcome outcome = finding.outcome();
        Failure failure = outcome.failure();
        String prefix =
                failure != null && failure.isAtStartup() ? "" : outcome.test().name() + ": ";
        List<String> lines = new ArrayList<>(List.of(prefix + outcome.explain(wording)));
        Optional.ofNullable(finding.doubt()).ifPresent(doubt -> lines.add("  " + wording.say(doubt)));
        if (finding.isShrunk()) {
            outcome.test().source().text().lines().forEach(line -> lines.add("    " + line));
            if (outcome.test().input().length() > 0) {
                lines.add("  "
                        + wording.say(
                                "harness.input",
                                outcome.test().input().text().lines().collect(joining(" "))));
            }
            if (finding.shrinking() == Finding.Shrinking.CUT_SHORT) {
                lines.add("  " + wording.say("harness.cut-short"));
            }
            if (finding.cases().size() > 1) {
                lines.add("  "
                        + wording.say(
                                "harness.same",
                                some(finding.cases().subList(1, finding.cases().size()))));
            }
            lines.add("");
        }
        return lines;
    }

    private String some(List<String> names) {
        String first = names.stream().limit(MOST_NAMED).collect(joining(", "));
        return names.size() <= MOST_NAMED ? first : wording.say("harness.and-more", first, names.size() - MOST_NAMED);
    }

    /** A case that was shrunk is described by its smallest program, which is the one that is kept. */
    private String detailOf(Outcome outcome) {
        Finding finding = byCase.get(outcome.test().name());
        return finding != null && finding.isShrunk() ? finding.outcome().explain(wording) : outcome.explain(wording);
    }

    String csv() {
        List<String> heading = Stream.of("name", "result", "detail")
                .map(column -> wording.say("harness.column." + column))
                .toList();
        List<List<String>> rows = report.outcomes().stream()
                .map(outcome -> List.of(outcome.test().name(), outcome.result(), detailOf(outcome)))
                .toList();
        return new Table(heading, rows).toCsv(wording);
    }

    String json() {
        return Json.of(json -> {
            json.beginObject()
                    .name("passed")
                    .value(report.passed())
                    .name("failed")
                    .value(report.failed());
            json.name("cases").beginArray();
            for (Outcome outcome : report.outcomes()) {
                write(outcome, json);
            }
            json.endArray().endObject();
        });
    }

    private void write(Outcome outcome, JsonWriter json) throws IOException {
        String name = outcome.test().name();
        json.beginObject().name("name").value(name).name("result").value(outcome.result());
        json.name("detail").value(detailOf(outcome));
        Finding finding = byCase.get(name);
        if (finding != null && !finding.cases().get(0).equals(name)) {
            json.name("sameAs").value(finding.cases().get(0));
        } else if (finding != null && finding.isShrunk()) {
            json.name("program").value(finding.outcome().test().source().text());
        }
        json.endObject();
    }
}
