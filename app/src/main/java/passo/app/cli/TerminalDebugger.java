package passo.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.app.files.InputLines;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Breakpoints;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.StepSize;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Status;
import passo.vm.text.SourceText;

/** A conversation in gdb's words with the same debugger that the window drives. */
final class TerminalDebugger {
    private static final Map<String, String> SHORT_FORMS = Map.ofEntries(
            Map.entry("b", "break"),
            Map.entry("c", "continue"),
            Map.entry("s", "step"),
            Map.entry("n", "next"),
            Map.entry("si", "stepi"),
            Map.entry("p", "print"),
            Map.entry("bt", "backtrace"),
            Map.entry("d", "delete"),
            Map.entry("q", "quit"),
            Map.entry("rc", "reverse-continue"),
            Map.entry("rs", "reverse-step"),
            Map.entry("rn", "reverse-next"),
            Map.entry("i", "info"),
            Map.entry("h", "help"));
    private static final Map<String, Move> MOVES = Map.of(
            "continue",
            Move.CONTINUE,
            "step",
            Move.INTO,
            "stepe",
            Move.INTO,
            "stepi",
            Move.INTO,
            "next",
            Move.OVER,
            "finish",
            Move.OUT);
    private static final String BACKWARD = "reverse-";
    private static final String NUMBER = "([0-9]{1,9})";
    private static final String LINE = "(?:(.+?):)??" + NUMBER;

    /** What a command does with the parts of its argument. */
    private interface Action {
        void perform(MatchResult argument) throws IOException;
    }

    private record Command(String argumentPattern, Action action) {}

    private final Debugger debugger;
    private final InputLines typed;
    private final TypedLines lines;
    private final DebuggerReplies replies;
    private final Map<String, Command> commands = new HashMap<>();

    /** Whether a breakpoint on the very first statement has yet to have its turn. */
    private boolean unmoved = true;

    /** That of the command under way. All the steps of {@code step 1000} share it. */
    private volatile Cancellation cancellation = new Cancellation();

    TerminalDebugger(Debugger debugger, Request.Source program, Terminal terminal, Wording wording) {
        this.debugger = debugger;
        this.lines = new TypedLines(program);
        this.typed = new InputLines(terminal.in());
        this.replies = new DebuggerReplies(debugger, program, terminal, wording);
        declareCommands();
    }

    private void declareCommands() {
        Breakpoints breakpoints = debugger.breakpoints();
        for (String move : MOVES.keySet()) {
            on(move, NUMBER + "?", times -> go(move, false, times.group(1)));
            on(BACKWARD + move, NUMBER + "?", times -> go(move, true, times.group(1)));
        }
        on(
                "break",
                LINE + "(?:\\s+if\\b\\s*(.+))?",
                where -> replies.added(breakpoints.addLine(lineOf(where), requireNonNullElse(where.group(3), ""))));
        on("watch", ".+", place -> replies.added(breakpoints.addWatchpoint(place.group(), debugger.depth())));
        on(
                "ignore",
                NUMBER + "\\s+" + NUMBER,
                which -> withBreakpoint(number(which, 1), found -> found.ignore(number(which, 2))));
        on("delete", NUMBER + "?", this::delete);
        on("until", LINE, where -> until(lineOf(where)));
        on("goto", "[0-9]{1,18}", step -> goTo(Long.parseLong(step.group())));
        on("why", ".+", place -> why(place.group()));
        on("print", ".+", expression -> replies.value(expression.group()));
        on("explain", "", nothing -> replies.narration());
        on("backtrace", "", nothing -> replies.backtrace());
        on("info", "locals|globals|registers|breakpoints", what -> replies.info(what.group()));
        on("help", ".*", anything -> replies.say("terminal.help"));
    }

    private void on(String name, String argumentPattern, Action action) {
        commands.put(name, new Command(argumentPattern, action));
    }

    private static int number(MatchResult argument, int group) {
        return Integer.parseInt(argument.group(group));
    }

    private int lineOf(MatchResult where) {
        return lines.find(where.group(1), number(where, 2), debugger.line());
    }

    /** What Ctrl+C does. Another thread calls it. */
    void interrupt() {
        cancellation.request();
    }

    void converse() throws IOException {
        replies.stop();
        for (String line = ask("terminal.prompt"); line != null; line = ask("terminal.prompt")) {
            String word = line.strip().split("\\s+", 2)[0];
            String name = SHORT_FORMS.getOrDefault(word, word);
            if (name.equals("quit")) {
                break;
            } else if (!name.isEmpty()) {
                obey(name, line.strip().substring(word.length()).strip());
            }
        }
        replies.flush();
    }

    private @Nullable String ask(String prompt) throws IOException {
        replies.prompt(prompt);
        return typed.nextLine();
    }

    private void obey(String name, String argument) throws IOException {
        Command command = commands.get(name);
        if (command != null) {
            Matcher parts = Pattern.compile(command.argumentPattern()).matcher(argument);
            if (parts.matches()) {
                cancellation = new Cancellation();
                perform(command, parts);
                return;
            }
        }
        replies.say(
                "terminal.unknown", DiagnosticText.printable(SourceText.shorten((name + " " + argument).strip(), 80)));
    }

    private void perform(Command command, MatchResult argument) throws IOException {
        try {
            command.action().perform(argument);
        } catch (TypedLines.NotFound refusal) {
            replies.say(refusal.reason());
        }
    }

    private void go(String name, boolean backward, @Nullable String repeats) throws IOException {
        Move move = requireNonNull(MOVES.get(name));
        debugger.setStepSize(
                switch (name) {
                    case "stepi" -> StepSize.INSTRUCTION;
                    case "stepe" -> StepSize.EXPRESSION;
                    default -> StepSize.STATEMENT;
                });
        for (int left = repeats == null ? 1 : Integer.parseInt(repeats); left > 0; left--) {
            long before = debugger.now();
            if (backward) {
                debugger.stepBack(move, cancellation);
            } else if (move == Move.CONTINUE && unmoved) {
                debugger.runToFirstBreakpoint(cancellation);
            } else {
                debugger.stepForward(move, cancellation);
            }
            supplyInput(() -> debugger.proceed(cancellation));
            unmoved = false;
            if (debugger.now() == before || debugger.reached() != null || cancellation.isRequested()) {
                break;
            }
        }
        if (move == Move.OUT && !backward) {
            replies.returned();
        }
        replies.stop();
    }

    private void until(int line) throws IOException {
        debugger.setStepSize(StepSize.STATEMENT);
        debugger.runToLine(line, cancellation);
        unmoved = false;
        supplyInput(() -> debugger.proceed(cancellation));
        replies.stop();
    }

    private void goTo(long step) throws IOException {
        debugger.setStepSize(StepSize.INSTRUCTION);
        long before = debugger.now();
        debugger.goTo(step, cancellation);
        unmoved &= debugger.now() == before;
        if (debugger.now() < step) {
            supplyInput(() -> debugger.goTo(step, cancellation));
        }
        replies.stop();
    }

    private void why(String place) {
        debugger.setStepSize(StepSize.STATEMENT);
        WatchValue answer = debugger.evaluate(place, debugger.depth());
        if (answer.error() != null) {
            replies.value(place);
        } else if (answer.address() < 0) {
            replies.say("terminal.not-a-place", place);
        } else if (debugger.goToLastWrite(answer.address(), cancellation)) {
            replies.stop();
        } else {
            replies.say("terminal.never-written", place);
        }
    }

    /** Without {@code --input}, the program reads from where the commands come from. */
    private void supplyInput(Runnable goOn) throws IOException {
        while (debugger.status() == Status.WAITING) {
            debugger.addInput(ask("terminal.input"));
            goOn.run();
            replies.rejection();
        }
    }

    private void delete(MatchResult which) {
        if (which.group(1) == null) {
            debugger.breakpoints().removeIf(any -> true);
        } else {
            withBreakpoint(number(which, 1), found -> debugger.breakpoints().removeIf(found::equals));
        }
    }

    private void withBreakpoint(int number, Consumer<Breakpoint> action) {
        debugger.breakpoints().all().stream()
                .filter(breakpoint -> breakpoint.number() == number)
                .findFirst()
                .ifPresentOrElse(action, () -> replies.say("terminal.no-breakpoint", number));
    }
}
