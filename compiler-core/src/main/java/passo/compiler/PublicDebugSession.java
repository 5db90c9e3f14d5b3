package passo.compiler;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Wording;
import passo.vm.DebugSession;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.Transcript;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/** The debugger behind its small public face. */
final class PublicDebugSession implements DebugSession {
    private final Debugger debugger;
    private final Wording wording;

    PublicDebugSession(Debugger debugger, Wording wording) {
        this.debugger = debugger;
        this.wording = wording;
    }

    @Override
    public void addBreakpoint(int line, String condition) {
        refuseIf(debugger.breakpoints().addLine(line, condition).error());
    }

    @Override
    public void step() {
        debugger.stepForward(Move.INTO, Cancellation.never());
    }

    @Override
    public void stepOver() {
        debugger.stepForward(Move.OVER, Cancellation.never());
    }

    @Override
    public void stepBack() {
        debugger.stepBack(Move.INTO, Cancellation.never());
    }

    @Override
    public void resume() {
        debugger.stepForward(Move.CONTINUE, Cancellation.never());
    }

    @Override
    public boolean hasEnded() {
        return debugger.status() != Status.READY;
    }

    @Override
    public int line() {
        return debugger.line();
    }

    @Override
    public Map<String, String> variables() {
        Map<String, String> values = new LinkedHashMap<>();
        debugger.snapshot(SnapshotDetail.DEFAULT)
                .innermost()
                .variables()
                .forEach(variable -> values.put(variable.name(), variable.summary()));
        return values;
    }

    @Override
    public String evaluate(String expression) {
        WatchValue answer = debugger.evaluate(expression, debugger.depth());
        refuseIf(answer.error());
        return answer.value();
    }

    @Override
    public String output() {
        return debugger.console().pieces().stream()
                .filter(piece -> !piece.typed())
                .map(Transcript.Piece::text)
                .collect(joining());
    }

    private void refuseIf(@Nullable Message error) {
        if (error != null) {
            throw new IllegalArgumentException(wording.say(error));
        }
    }
}
