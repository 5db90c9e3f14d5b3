package passo.compiler.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/** A debugger driven and read through text. */
final class ScriptedRun {
    /** One program of each language, with its input. */
    static final Map<String, String> SAMPLES = new TreeMap<>(Map.of(
            "sort.cm",
            "18 12 30",
            "mean.sc",
            "",
            "greet.l",
            "Ana\n1",
            "powers.fase2",
            "",
            "grid.grace",
            "4 2",
            "relaxed.cm",
            ""));

    final CompileResult program;
    final Debugger debugger;

    ScriptedRun(CompileResult program, boolean asksAgain) {
        assertThat(program.diagnostics())
                .filteredOn(Diagnostic::isError)
                .as(program.source().text())
                .isEmpty();
        this.program = program;
        this.debugger = new Debugger(program.executable(), asksAgain);
    }

    static ScriptedRun of(String language, String text) {
        return new ScriptedRun(Dialects.withId(language).orElseThrow().analyse(text), true);
    }

    /** A C-minus program whose {@code main} has this body, from line 1 on. */
    static ScriptedRun ofMain(String body) {
        return of("cminus", "void main(void) { " + body + "\n}");
    }

    static ScriptedRun sample(String name) {
        try (InputStream stream = ScriptedRun.class.getResourceAsStream(name)) {
            String text = new String(stream.readAllBytes(), UTF_8);
            Dialect standard = Detection.candidates(name, text).get(0);
            Dialect dialect = Detection.variantThatSuits(standard, text).orElse(standard);
            ScriptedRun session = new ScriptedRun(dialect.analyse(text), true);
            return session.type(SAMPLES.get(name));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    ScriptedRun type(String input) {
        debugger.addInput(input);
        return this;
    }

    ScriptedRun by(StepSize stepSize) {
        debugger.setStepSize(stepSize);
        return this;
    }

    ScriptedRun forward(Move move) {
        debugger.stepForward(move, Cancellation.never());
        return this;
    }

    ScriptedRun back(Move move) {
        debugger.stepBack(move, Cancellation.never());
        return this;
    }

    ScriptedRun to(int line) {
        debugger.runToLine(line, Cancellation.never());
        return this;
    }

    Breakpoint breakAt(int line, String condition) {
        return requireNonNull(debugger.breakpoints().addLine(line, condition).breakpoint());
    }

    Breakpoint watchFor(String place) {
        return requireNonNull(
                debugger.breakpoints().addWatchpoint(place, debugger.depth()).breakpoint());
    }

    Snapshot snapshot() {
        return debugger.snapshot(SnapshotDetail.DEFAULT);
    }

    /** The line and the source that is marked as next. */
    String next() {
        Snapshot snapshot = snapshot();
        return snapshot.line() + ": " + program.source().quote(snapshot.next());
    }

    String narration(Wording wording) {
        Message sentence = snapshot().narration().sentence();
        return sentence == null ? "" : wording.say(sentence);
    }

    /** What is said after each of that many steps, or of all that are left. */
    String narration(int steps, Wording wording) {
        StringBuilder sentences = new StringBuilder();
        for (int i = 0; i < steps && debugger.status() == Status.READY; i++) {
            sentences.append(forward(Move.INTO).narration(wording)).append('\n');
        }
        return sentences.toString();
    }

    String value(String expression) {
        WatchValue answer = debugger.evaluate(expression, debugger.depth());
        return answer.error() != null ? english(answer.error()) : answer.value() + (answer.assigned() ? "" : "?");
    }

    ScriptedRun why(String place) {
        assertThat(debugger.goToLastWrite(
                        debugger.evaluate(place, debugger.depth()).address(), Cancellation.never()))
                .isTrue();
        return this;
    }

    String fault() {
        return english(requireNonNull(snapshot().fault()));
    }

    /** Typed lines are marked with {@code >} and notices with {@code !}. */
    String console() {
        return debugger.console().pieces().stream()
                .map(piece -> piece.notice() != null
                        ? "! " + english(piece.notice()) + "\n"
                        : (piece.typed() ? "> " : "") + piece.text())
                .collect(joining());
    }

    /** Each frame that is shown, with its line and its variables. */
    String stack() {
        return snapshot().frames().stream()
                .map(frame -> frame.variables().stream()
                        .map(variable -> " " + variable.name() + "=" + variable.summary())
                        .collect(joining("", frame.name() + ":" + frame.line(), "\n")))
                .collect(joining());
    }

    /** All that a student could see at this step. */
    String everything() {
        Snapshot snapshot = snapshot();
        return String.join(
                "\n",
                "step " + debugger.now(),
                "pc " + snapshot.pc(),
                snapshot.status().name(),
                stack(),
                snapshot.operands().toString(),
                narration(Wording.english()),
                console());
    }

    static String english(Message message) {
        return Wording.english().say(message);
    }
}
