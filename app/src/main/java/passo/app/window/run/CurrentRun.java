package passo.app.window.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Command;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.ProgramFiles;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.vm.debug.Debugger;
import passo.vm.debug.Snapshot;
import passo.vm.text.SourceFile;
import passo.vm.text.Span;

/** The one program that is running or paused, and where it stands. The views redraw when these properties change. */
public final class CurrentRun {
    private final ObjectProperty<@Nullable RunningProgram> program = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable DebuggerThread> debuggerThread = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable PausedRun> pausedRun = new SimpleObjectProperty<>();
    private final BooleanProperty outdated = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Snapshot> snapshot = new SimpleObjectProperty<>();
    private final BooleanBinding busy = Command.holds(debuggerThread.flatMap(DebuggerThread::busy));
    private final Documents documents;

    public CurrentRun(Documents documents) {
        this.documents = documents;
        debuggerThread.bind(program.map(running -> running instanceof DebuggerThread thread ? thread : null));
        outdated.bind(debuggerThread.flatMap(this::differsFromItsText).orElse(false));
        ObservableValue<PausedRun> published = debuggerThread.flatMap(DebuggerThread::pausedRun);
        pausedRun.bind(Bindings.createObjectBinding(
                () -> isInFront() ? published.getValue() : null,
                published,
                debuggerThread,
                documents.front(),
                documents.programs().changes()));
        snapshot.bind(Bindings.createObjectBinding(this::snapshotIfItFits, pausedRun, outdated));
        documents.all().subscribe(this::stopIfDocumentClosed);
    }

    private ObservableValue<Boolean> differsFromItsText(DebuggerThread run) {
        Dialect dialect = run.document().dialect().get();
        Linker.Options options = filesOf(run).options();
        return documents
                .programs()
                .changes()
                .map(count -> !filesOf(run).areThoseOf(run.program().source())
                        || !filesOf(run).options().equals(options)
                        || !run.document().dialect().get().equals(dialect));
    }

    /** The files that the run's main document has now, which are those that run unless the run is {@link #outdated}. */
    ProgramFiles filesOf(DebuggerThread run) {
        return documents.programs().filesOf(run.document());
    }

    /** Whether the document in front is one of the files of the debugged program. */
    boolean isInFront() {
        return debugged()
                .filter(run -> filesOf(run).indexOf(documents.front().get()) >= 0)
                .isPresent();
    }

    /** Where a document lies in the text that runs. */
    Optional<SourceFile> fileOf(DebuggerThread run, @Nullable Document document) {
        int index = filesOf(run).indexOf(document);
        return run.program().source().files().stream()
                .filter(file -> file.index() == index)
                .findFirst();
    }

    /** A run counts its spans and lines through all of its files. This is the file that is in front, if any is. */
    public Optional<SourceFile> fileInFront() {
        return debugged().flatMap(run -> fileOf(run, documents.front().get()));
    }

    /** A span of the run as one of the document in front; null if it is in another file. */
    public @Nullable Span inFront(@Nullable Span span) {
        return span == null
                ? null
                : fileInFront()
                        .filter(file -> file.contains(span))
                        .map(file -> file.toOwn(span))
                        .orElse(null);
    }

    /** A line of the run as a message names it. */
    public Object describeLine(int line) {
        return debugged().map(run -> run.program().source().describeLine(line)).orElse(line);
    }

    private @Nullable Snapshot snapshotIfItFits() {
        PausedRun paused = pausedRun.get();
        return paused == null || outdated.get() ? null : paused.snapshot();
    }

    private void stopIfDocumentClosed() {
        RunningProgram running = program.get();
        if (running != null && !documents.all().contains(running.document())) {
            replaceWith(null);
        }
    }

    /** Stops the program that has the console and hands the console to the next, if any. */
    void replaceWith(@Nullable RunningProgram next) {
        Optional.ofNullable(program.get()).ifPresent(RunningProgram::close);
        program.set(next);
    }

    /** The program that has the console, whichever document it belongs to. */
    public ReadOnlyObjectProperty<@Nullable RunningProgram> program() {
        return program;
    }

    /** The same, if it runs under the debugger. */
    public ReadOnlyObjectProperty<@Nullable DebuggerThread> debuggerThread() {
        return debuggerThread;
    }

    public Optional<DebuggerThread> debugged() {
        return Optional.ofNullable(debuggerThread.get());
    }

    /** Whether a command of the debugger has been under way for long enough to notice. */
    public BooleanBinding busy() {
        return busy;
    }

    /** Puts a question about the present step to the debugger, if there is one. */
    public <T> void ask(Function<Debugger, T> question, Consumer<T> then) {
        debugged().ifPresent(run -> run.ask(question, then));
    }

    /** Where the run of the program in front stands; null if it has none, or while it is running. */
    public ReadOnlyObjectProperty<@Nullable PausedRun> pausedRun() {
        return pausedRun;
    }

    /** Whether the text has been edited since its run began, so that the run's spans no longer fit it. */
    public ReadOnlyBooleanProperty outdated() {
        return outdated;
    }

    /** The {@link #pausedRun}'s snapshot, but only while its spans fit the text. */
    public ReadOnlyObjectProperty<@Nullable Snapshot> snapshot() {
        return snapshot;
    }

    /** False when the program was compiled for another machine, so that the run's pc is no address in its own code. */
    public boolean runsOwnCode(Snapshot present) {
        CompileResult own = documents.compileResult().get();
        return own != null && own.machine().equals(present.model());
    }
}
