package passo.compiler;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.DebugSession;
import passo.vm.RunResult;
import passo.vm.debug.Debugger;
import passo.vm.debug.Executable;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** A compiled program. This is where a teacher's own tool starts. It is immutable and may be shared between threads. */
public final class Compilation {
    private static final int MAX_OUTPUT = 16_000_000;

    private final CompileResult result;
    private final Wording wording;

    private Compilation(CompileResult result, Wording wording) {
        this.result = result;
        this.wording = wording;
    }

    /** The ids that {@link #of} takes. */
    public static List<String> languages() {
        return Dialects.PROGRAMS.stream().map(Dialect::id).toList();
    }

    /**
     * Compiles any text, however broken. Messages are in Portuguese for a Portuguese locale and otherwise in English.
     *
     * @throws IllegalArgumentException if there is no such language
     */
    public static Compilation of(String language, String source, Locale locale) {
        Dialect dialect = Dialects.withId(language)
                .filter(Dialects.PROGRAMS::contains)
                .orElseThrow(() -> new IllegalArgumentException("No language " + language + " among " + languages()));
        return new Compilation(dialect.analyse(source), Wording.of(locale));
    }

    public boolean hasErrors() {
        return result.hasErrors();
    }

    /** The errors and warnings in text order. */
    public List<Problem> problems() {
        SourceText source = result.source();
        return result.diagnostics().stream()
                .map(found -> new Problem(
                        found.isError(),
                        source.lineOf(found.span().start()),
                        source.columnOf(found.span().start()),
                        wording.say(found.message()),
                        wording.hint(found)))
                .toList();
    }

    /**
     * Runs the program on that input for at most that many instructions.
     *
     * @throws IllegalStateException if it has errors
     */
    public RunResult run(String input, long maxSteps) {
        CapturedRun run = CapturedRun.of(runnable(), input, maxSteps, MAX_OUTPUT);
        Machine machine = run.machine();
        long steps = machine.steps();
        int line = result.source().lineOf(machine.span().start());
        if (machine.status() == Status.FINISHED) {
            return new RunResult(RunResult.Ending.FINISHED, run.output(), "", line, steps, machine.getExitStatus());
        }
        Message fault = machine.fault();
        RunResult.Ending ending = fault == null ? RunResult.Ending.LIMIT_REACHED : RunResult.Ending.RUNTIME_ERROR;
        return new RunResult(
                ending,
                run.output(),
                wording.say(requireNonNullElse(fault, Message.of("runtime.step-limit", steps))),
                line,
                steps,
                0);
    }

    /**
     * Starts a run on that input, paused before the first statement.
     *
     * @throws IllegalStateException if the program has errors
     */
    public DebugSession debug(String input) {
        Debugger debugger = new Debugger(runnable(), false);
        debugger.addWholeInput(input);
        return new PublicDebugSession(debugger, wording);
    }

    private Executable runnable() {
        if (hasErrors()) {
            throw new IllegalStateException("The program has errors: " + problems());
        }
        return result.executable();
    }
}
