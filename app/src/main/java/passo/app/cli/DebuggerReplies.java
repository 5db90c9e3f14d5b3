package passo.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Breakpoints;
import passo.vm.debug.Debugger;
import passo.vm.debug.Narration;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.Transcript;
import passo.vm.debug.Warning;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** What the terminal debugger prints, interleaved with the program's own output. */
final class DebuggerReplies {
    private static final SnapshotDetail BACKTRACE = new SnapshotDetail(30, Map.of());
    private static final int LONGEST_LINE = 200;

    private final Debugger debugger;
    private final Request.Source program;
    private final boolean interactive;
    private final Wording wording;
    private final StreamOutput out;
    private boolean atLineStart = true;
    private int warningsTold;

    DebuggerReplies(Debugger debugger, Request.Source program, Terminal terminal, Wording wording) {
        this.debugger = debugger;
        this.program = program;
        this.interactive = terminal.interactive();
        this.wording = wording;
        this.out = new StreamOutput(terminal.out(), interactive);
        debugger.betweenSlices(out::catchUp);
        debugger.console().mirrorTo(new ProgramOutput());
    }

    /** Notes whether the program has left a line unfinished, since a reply always begins one of its own. */
    private final class ProgramOutput implements Output {
        @Override
        public void print(String text) {
            out.print(text);
            if (!text.isEmpty()) {
                atLineStart = text.endsWith("\n");
            }
        }

        @Override
        public void printAscii(byte[] characters, int length) {
            out.printAscii(characters, length);
            if (length > 0) {
                atLineStart = characters[length - 1] == '\n';
            }
        }
    }

    void prompt(String key) {
        if (interactive) {
            out.print(wording.say(key) + " ");
            atLineStart = true;
        }
        flush();
    }

    void flush() {
        out.flush();
    }

    /** Where the program is, and why it stopped there. */
    void stop() {
        Snapshot snapshot = debugger.snapshot(SnapshotDetail.DEFAULT);
        SourceText source = program.compileResult().source();
        Breakpoint reached = debugger.reached();
        if (reached != null && reached.isWatchpoint()) {
            say("terminal.watchpoint", reached.number(), answerTo(reached.expression()));
        } else if (reached != null) {
            say("terminal.reached", reached.number());
        }
        if (reached != null && reached.problem() != null) {
            say("terminal.bad-condition", reached.expression(), reached.problem());
        }
        warnings();
        if (snapshot.fault() != null) {
            print(DiagnosticText.ofFault(program, snapshot.next(), snapshot.fault(), wording)
                    .stripTrailing());
        } else if (snapshot.status() == Status.FINISHED) {
            say("terminal.finished", snapshot.clock().now());
            if (snapshot.exitStatus() != 0) {
                say("machine.exit-status", snapshot.exitStatus());
            }
        } else {
            String line =
                    SourceText.shorten(source.text(source.line(snapshot.line())).strip(), LONGEST_LINE);
            print(program.placeOf(snapshot.line()) + "  " + DiagnosticText.printable(line));
            switch (snapshot.stepSize()) {
                case STATEMENT -> {}
                case EXPRESSION -> print("  " + sentence(snapshot));
                case INSTRUCTION ->
                    print("  " + wording.say("terminal.step", snapshot.clock().now(), debugger.instructionSummary()));
            }
        }
    }

    /** Each is told once, at the first stop after it. */
    private void warnings() {
        List<Warning> all = debugger.warnings();
        List<Diagnostic> fresh = all.stream()
                .skip(warningsTold)
                .map(warning -> Diagnostic.warning(Diagnostic.Phase.SEMANTIC, warning.span(), warning.message()))
                .toList();
        warningsTold = all.size();
        if (!fresh.isEmpty()) {
            print(DiagnosticText.of(program, fresh, wording).stripTrailing());
        }
    }

    void narration() {
        print(sentence(debugger.snapshot(SnapshotDetail.DEFAULT)));
    }

    private String sentence(Snapshot snapshot) {
        Message sentence = snapshot.narration().sentence();
        return DiagnosticText.printable(wording.say(requireNonNullElse(sentence, Message.of("terminal.not-started"))));
    }

    void returned() {
        Narration.Returned returned =
                debugger.snapshot(SnapshotDetail.DEFAULT).narration().returned();
        if (returned != null) {
            say("narrate.return-value", returned.call(), returned.value());
        }
    }

    /** Why the line just typed was of no use, if it was not. */
    void rejection() {
        if (debugger.status() != Status.WAITING || !interactive) {
            return;
        }
        List<Transcript.Piece> console = debugger.console().pieces();
        Message notice =
                console.isEmpty() ? null : console.get(console.size() - 1).notice();
        if (notice != null) {
            print(wording.say(notice));
        }
    }

    void value(String expression) {
        print(answerTo(expression));
    }

    private String answerTo(String expression) {
        WatchValue answer = debugger.evaluate(expression, debugger.depth());
        if (answer.error() != null) {
            return expression + ": " + wording.say(answer.error());
        }
        return expression + " = " + answer.value()
                + (answer.assigned() ? "" : " " + wording.say("terminal.unassigned"));
    }

    void info(String what) {
        if (what.equals("breakpoints")) {
            List<Breakpoint> all = debugger.breakpoints().all();
            all.forEach(breakpoint -> say("terminal.hits", describe(breakpoint), breakpoint.hits()));
            if (all.isEmpty()) {
                say("terminal.no-breakpoints");
            }
            return;
        }
        if (what.equals("registers")) {
            List<RegistersAndMemory.Register> registers =
                    debugger.registersAndMemory().registers();
            registers.forEach(register -> print(register.name() + " = " + register.value()));
            if (registers.isEmpty()) {
                say("terminal.no-registers");
            }
            return;
        }
        Snapshot snapshot = debugger.snapshot(SnapshotDetail.DEFAULT);
        List<Snapshot.Named> variables = (what.equals("locals")
                        ? snapshot.innermost()
                        : snapshot.frames().get(0))
                .variables();
        variables.forEach(variable -> print(variable.name() + " = " + variable.summary()));
        if (variables.isEmpty()) {
            say("terminal.no-variables");
        }
    }

    void backtrace() {
        List<Snapshot.Frame> frames = debugger.snapshot(BACKTRACE).frames();
        // Once main has been called, the top level has nothing of the student's left to run.
        int outermost = debugger.hasMain() && frames.size() > 1 ? 1 : 0;
        for (int i = frames.size() - 1; i >= outermost; i--) {
            Snapshot.Frame frame = frames.get(i);
            String heading = frame.level() == 0 ? wording.say("terminal.top-level") : frame.heading();
            print("#" + (debugger.depth() - frame.level()) + "  " + heading + "  " + program.placeOf(frame.line()));
            if (i > 0 && frames.get(i - 1).level() < frame.level() - 1) {
                print("    …");
            }
        }
    }

    void added(Breakpoints.Added added) {
        print(wording.say(added.breakpoint() == null ? requireNonNull(added.error()) : describe(added.breakpoint())));
    }

    private Message describe(Breakpoint breakpoint) {
        if (breakpoint.isWatchpoint()) {
            return Message.of("terminal.watchpoint", breakpoint.number(), breakpoint.expression());
        }
        return Message.of(
                breakpoint.expression().isEmpty() ? "terminal.breakpoint" : "terminal.breakpoint-if",
                breakpoint.number(),
                program.compileResult().source().describeLine(breakpoint.line()),
                breakpoint.expression());
    }

    void say(String key, Object... arguments) {
        print(wording.say(key, arguments));
    }

    void say(Message message) {
        print(wording.say(message));
    }

    private void print(String line) {
        out.print((atLineStart ? "" : "\n") + line + "\n");
        atLineStart = true;
    }
}
