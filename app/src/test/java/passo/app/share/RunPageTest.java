package passo.app.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.diagram.IndexMarkers;
import passo.app.diagram.StepSentence;
import passo.app.examples.Example;
import passo.app.examples.SampleRuns;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

class RunPageTest {
    /** Presses the right arrow key to the end and the back button to the start, and reads the page at every step. */
    private static final String READ_EVERY_STEP = """
            const all = (selector, root = document) => [...root.querySelectorAll(selector)];
            const text = selector => all(selector).map(element => element.textContent).join("");
            const cell = box => box.textContent + (box.matches(".written") ? "!" : box.matches(".read") ? "~" : "");
            const variable = box => all(".name", box)[0].textContent + "="
                + all(".cell", box).map(cell).join(",");
            const card = box => all(".heading", box)[0].textContent + ": "
                + all(".variable", box).map(variable).join(" ");
            const read = () => [text("#source .next, #source .failed"), text("#sentence"), text("#console"),
                all("#stack .marker").map(label => label.textContent).sort().join(" "),
                ...all(".call:not(.leaving)").map(card)].join("\\n");
            const forward = [read()];
            while (!document.getElementById("forward").disabled) {
                dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
                forward.push(read());
            }
            for (let step = forward.length - 2; step >= Math.max(0, forward.length - 250); step--) {
                document.getElementById("back").click();
                if (read() !== forward[step]) return ["going back differs at step " + step];
            }
            return forward;""";

    @TempDir
    Path folder;

    private static RunPage pageOf(CompileResult program, String input, StepSize size, Wording wording) {
        return RunPage.of("a", program, SampleRuns.debugger(program, input).recipe(), size, wording);
    }

    private static RunPage pageOf(String cminus) {
        return pageOf(Dialects.DEFAULT.analyse(cminus), "", StepSize.STATEMENT, Wording.english());
    }

    /**
     * An example of every dialect and a step size, drawn with a seed; the sorts and the matrix; and a run that fails.
     */
    private static Stream<Run> runs() {
        Random random = new Random(31);
        Stream<Run> drawn = Dialects.PROGRAMS.stream()
                .map(dialect -> SampleRuns.ALL.stream()
                        .filter(example -> example.dialect().equals(dialect))
                        .toList())
                .map(examples -> examples.get(random.nextInt(examples.size())))
                .map(example -> new Run(example, StepSize.values()[random.nextInt(2)]));
        Stream<Run> chosen = SampleRuns.ALL.stream()
                .filter(example -> example.fileName().matches("selection.*|bubble.*|fibonacci.*|pascal.*"))
                .map(example -> new Run(example, StepSize.STATEMENT));
        String deep =
                "int f(int n) { int v[2]; v[n / 18] = n;\r\nreturn f(n + 1); }\r\nvoid main(void) { f(input()); }";
        return Stream.of(
                        drawn,
                        chosen,
                        Stream.of(new Run(
                                new Example(Dialects.DEFAULT, "deep.cm", "", "", deep, "007"), StepSize.STATEMENT)))
                .flatMap(each -> each);
    }

    private record Run(Example example, StepSize size) {
        CompileResult compile() {
            return example.dialect().analyse(example.text());
        }

        String exportPage() {
            return pageOf(compile(), example.input(), size, Wording.english()).html();
        }
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES)
    void thePageAgreesWithTheDebuggerAtEveryStep() throws Exception {
        List<Run> runs = runs().toList();
        List<JsonElement> answers =
                Browser.askEach(folder, runs.stream().map(Run::exportPage).toList(), READ_EVERY_STEP);
        for (int index = 0; index < runs.size(); index++) {
            assertSameAsDebugger(
                    runs.get(index), answers.get(index).getAsJsonArray().asList());
        }
    }

    private static void assertSameAsDebugger(Run run, List<JsonElement> shown) {
        CompileResult program = run.compile();
        Debugger debugger = SampleRuns.debugger(program, run.example().input());
        debugger.setStepSize(run.size());
        for (int step = 0; step < shown.size(); step++) {
            assertThat(shown.get(step).getAsString())
                    .as("%s, step %d", run.example().fileName(), step)
                    .isEqualTo(expected(program, debugger.snapshot(SnapshotDetail.PICTURE)));
            assertThat(debugger.status() == Status.READY).isEqualTo(step < shown.size() - 1);
            debugger.stepForward(Move.INTO, Cancellation.never());
        }
    }

    private static String expected(CompileResult program, Snapshot snapshot) {
        boolean ended = snapshot.status() == Status.FINISHED;
        Message notice = ended
                ? Message.of("page.finished")
                : snapshot.narration().sentence() == null ? Message.of("page.at-start") : null;
        List<String> lines = new ArrayList<>(List.of(
                ended ? "" : program.source().text(snapshot.next()).replaceAll("\\R", ""),
                StepSentence.of(snapshot, program.source(), notice, Wording.english())
                        .replace("`", ""),
                SampleRuns.consoleOf(snapshot),
                markersOf(program, snapshot)));
        List<Snapshot.Frame> frames = snapshot.frames();
        if (!frames.get(0).variables().isEmpty()) {
            lines.add("globals: " + variablesOf(frames.get(0)));
        }
        for (int i = frames.size() - 1; i > 0; i--) {
            lines.add(frames.get(i).heading() + ", line " + frames.get(i).line() + ": " + variablesOf(frames.get(i)));
        }
        return String.join("\n", lines);
    }

    private static String markersOf(CompileResult program, Snapshot snapshot) {
        Map<Integer, List<IndexMarkers.Marker>> markers = new IndexMarkers(program).in(snapshot, Integer.MAX_VALUE);
        return snapshot.frames().stream()
                .flatMap(frame -> frame.variables().stream())
                .filter(named -> named.array() != null && !named.parameter())
                .flatMap(named -> markers.getOrDefault(named.array().address(), List.of()).stream()
                        .filter(marker -> marker.index() != null)
                        .map(marker -> {
                            int width = Math.max(1, named.array().columns());
                            return marker.label(
                                    0, (marker.axis() == 0 ? named.cells().size() / width : width) - 1);
                        }))
                .sorted()
                .collect(joining(" "));
    }

    private static String variablesOf(Snapshot.Frame frame) {
        return frame.variables().stream()
                .map(named -> named.name() + "="
                        + (named.parameter() && named.array() != null
                                ? "→ " + named.array().owner()
                                : named.cells().stream()
                                        .map(RunPageTest::cellOf)
                                        .collect(joining(","))))
                .collect(joining(" "));
    }

    private static String cellOf(Snapshot.Cell cell) {
        return (cell.assigned() ? SourceText.shorten(cell.text(), 40) : "?")
                + switch (cell.mark()) {
                    case WRITTEN -> "!";
                    case READ -> "~";
                    case NONE -> "";
                };
    }

    @ParameterizedTest
    @CsvSource({"#2, statement 2 of 4", "#999, statement 4 of 4", "#x, statement 0 of 4"})
    void theAddressOpensAStepOrTheLast(String fragment, String count) throws Exception {
        String html = pageOf("void main(void) { println(1); println(2); println(3); }")
                .html();
        assertThat(Browser.ask(folder, html, fragment, "return document.getElementById('count').textContent;")
                        .getAsString())
                .isEqualTo(count);
    }

    @Test
    void aStudentsTextStaysText() throws Exception {
        String nasty = "</script><img src=x onerror=alert(1)><!-- {{run.js}} $1 &amp; 😀";
        String text =
                "program p: string s[2];\ns[0] = '😀<b>'; print s[0];\ns[0] = '😁" + nasty + "';\nprint s[0]; end";
        CompileResult program = Dialects.withId("fase2").orElseThrow().analyse(text);
        String html = RunPage.of(
                        nasty,
                        program,
                        SampleRuns.debugger(program, "").recipe(),
                        StepSize.STATEMENT,
                        Wording.english())
                .html();
        JsonElement found = Browser.ask(folder, html, "#99", """
                const text = selector => document.querySelector(selector).textContent;
                return [document.querySelectorAll("img, b").length, document.title, text(".line:nth-child(3)"),
                    text("#console").trim(), text(".cell").slice(1, 12)];""");
        assertThat(found.getAsJsonArray())
                .extracting(JsonElement::getAsString)
                .containsExactly("0", nasty, "s[0] = '😁" + nasty + "';", "😀<b>\n😁" + nasty, "😁</script>");
    }

    @Test
    void aThousandStepsOfAnyExampleTakeLessThan200Kilobytes() {
        String copies = "var char s[99]; integer i; for i = 1 to 400 do { s = \"%s\"; s = \"%s\"; }"
                .formatted("ab".repeat(40), "yz".repeat(40));
        Example texts = new Example(Dialects.withId("l").orElseThrow(), "copies.l", "", "", copies, "");
        for (Example example :
                Stream.concat(SampleRuns.ALL.stream(), Stream.of(texts)).toList()) {
            String html = pageOf(
                            example.dialect().analyse(example.text()),
                            example.input(),
                            StepSize.STATEMENT,
                            Wording.portuguese())
                    .html();
            String record = html.lines()
                    .filter(line -> line.contains("id=\"record\""))
                    .findFirst()
                    .orElseThrow()
                    .replaceAll("<[^>]*>", "");
            int steps = JsonParser.parseString(record)
                    .getAsJsonObject()
                    .getAsJsonArray("steps")
                    .size();
            assertThat(html.getBytes(UTF_8).length).as(example.fileName()).isLessThan(200 * Math.max(1_000, steps));
        }
    }

    @Test
    void anEndlessRunSaysWhereItWasCut() throws Exception {
        RunPage page = pageOf("void main(void) { int i;\nwhile (1)\ni = i + 1; }");
        JsonElement found = Browser.ask(folder, page.html(), "#99999", "return document.body.innerText;");
        assertThat(found.getAsString())
                .contains("statement 20000 of 20000", "It was cut there, on line 2.", "i becomes 10000");
    }

    @Test
    void eachFileOfALinkedProgramHasItsNameAndItsOwnLineNumbers() throws Exception {
        CompileResult program = Dialects.withId("mvn")
                .flatMap(Dialect::linker)
                .orElseThrow()
                .link(
                        List.of(new Linker.Input("a.asm", "f <\nJP f"), new Linker.Input("b.asm", "f >\n@ /2\nf HM f")),
                        Linker.Options.USUAL);
        String html = pageOf(program, "", StepSize.STATEMENT, Wording.english()).html();
        String rows = "return [...document.getElementById('source').children]"
                + ".map(row => row.dataset.number ?? row.textContent).join(' ');";
        assertThat(Browser.ask(folder, html, "", rows).getAsString()).isEqualTo("a.asm 1 2 b.asm 1 2 3");
    }
}
