package passo.app.window.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import passo.app.editing.LineBreakpoint;
import passo.app.files.OpenDevices;
import passo.app.files.OutputFile;
import passo.app.files.OutputGuard;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.ErrorCheck;
import passo.app.window.documents.Programs;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Debugger;
import passo.vm.debug.StopPoints;
import passo.vm.text.Message;

/** Makes a new run of a document: compiles it, opens its devices, and keeps the run in step with its settings. */
final class RunLauncher {
    /**
     * How a run is made from its document.
     *
     * @param compiler turns the document's analysis into what is to run, or throws {@link UserException}
     * @param wholeInput all the input that there will be; null to use what is prepared and then ask
     */
    record Plan(
            Function<CompileResult, CompileResult> compiler,
            @Nullable String wholeInput) {
        static final Plan USUAL = new Plan(Function.identity(), null);
    }

    private record Loaded(CompileResult program, OpenDevices devices) {}

    private final Programs programs;
    private final CurrentRun currentRun;
    private final ErrorCheck errorCheck;
    private final Prompts prompts;
    private final Worker disk;
    private final Worker loader = new Worker("loader");

    /** Passes changes to the breakpoints and watches on to the run. */
    private Subscription following = Subscription.EMPTY;

    private Plan lastPlan = Plan.USUAL;

    RunLauncher(Programs programs, CurrentRun currentRun, ErrorCheck errorCheck, Prompts prompts, Worker disk) {
        this.programs = programs;
        this.currentRun = currentRun;
        this.errorCheck = errorCheck;
        this.prompts = prompts;
        this.disk = disk;
        currentRun.debuggerThread().subscribe(() -> following.unsubscribe());
    }

    /** How the last run was made, which is how Restart makes the next. */
    Plan lastPlan() {
        return lastPlan;
    }

    /** The run that is under way is replaced only once the new one is ready, so errors in the text leave it alone. */
    void launch(Document document, Plan plan, Consumer<DebuggerThread> then) {
        errorCheck.whenCorrect(document, result -> {
            List<Path> files = programs.filesOf(document).paths();
            Supplier<Loaded> loading = () -> {
                CompileResult program = plan.compiler().apply(result);
                return new Loaded(program, document.devices().open(program.machine(), files, new OutputGuard(files)));
            };
            loader.attempt(loading, loaded -> then.accept(open(document, result, loaded, plan)), prompts::tell);
        });
    }

    private DebuggerThread open(Document document, CompileResult analysed, Loaded loaded, Plan plan) {
        lastPlan = plan;
        String input = requireNonNullElse(plan.wholeInput(), document.input().get());
        DebuggerThread run = new DebuggerThread(
                document,
                analysed,
                loaded.program(),
                () -> debuggerOf(loaded, input, plan.wholeInput() != null),
                () -> save(loaded.devices()),
                this::abandon);
        currentRun.replaceWith(run);
        StopPoints stops = loaded.program().executable().stops();
        for (Document tab : programs.filesOf(document).tabs()) {
            currentRun.fileOf(run, tab).ifPresent(file -> tab.moveBreakpointsToCode(stops, file));
        }
        following = Subscription.combine(
                programs.breakpointChanges().subscribe((before, now) -> sendBreakpoints(run)),
                document.watches().subscribe(run::setWatches));

        return run;
    }

    /** With the whole input given there is nobody to ask, neither for more nor for a malformed line again. */
    private static Debugger debuggerOf(Loaded loaded, String input, boolean isWholeInput) {
        Debugger debugger = new Debugger(loaded.program().executable().withDevices(loaded.devices()), !isWholeInput);
        if (isWholeInput) {
            debugger.addWholeInput(input);
        } else if (!input.isEmpty()) {
            debugger.addInput(input);
        }
        return debugger;
    }

    void abandon(Message reason) {
        currentRun.replaceWith(null);
        prompts.tell(reason);
    }

    /** After an edit the document's lines are no longer those of the run, which keeps the breakpoints that it had. */
    void sendBreakpoints(DebuggerThread run) {
        if (!currentRun.outdated().get()) {
            run.setBreakpoints(breakpointsOf(run), prompts::tell);
        }
    }

    /** Those of all the program's open files, by the lines of the whole program. */
    List<LineBreakpoint> breakpointsOf(DebuggerThread run) {
        return currentRun.filesOf(run).tabs().stream()
                .flatMap(tab -> currentRun.fileOf(run, tab).stream()
                        .flatMap(file ->
                                tab.breakpoints().get().stream().map(each -> each.at(file.toProgram(each.line())))))
                .toList();
    }

    /** Runs on the debugger's thread, since the next replay will write the same bytes again. */
    private void save(OpenDevices devices) {
        Map<OutputFile, byte[]> writes = devices.writes();
        disk.attempt(() -> OpenDevices.save(writes), () -> {}, prompts::tell);
    }
}
