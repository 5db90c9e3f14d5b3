package passo.app.window.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import passo.app.editing.BreakpointTracker;
import passo.app.editing.LineBreakpoint;
import passo.app.editing.TextEdit;
import passo.app.files.DeviceFiles;
import passo.app.files.FileForm;
import passo.app.storage.LinkSettings;
import passo.app.storage.StoredTab;
import passo.app.window.controls.Worker;
import passo.compiler.lang.Lazy;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.vm.debug.StopPoints;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;

/** An open text with all that belongs to it: its file, its language, its latest analysis, breakpoints and watches. */
public final class Document {
    /** Long enough that a half-typed word is not marked as a mistake. */
    private static final Duration PAUSE_BEFORE_ANALYSIS = Duration.millis(250);

    /**
     * The file behind a document, as it was when last read or written.
     *
     * @param stamp changes when the file does; empty if the file is gone
     */
    public record Origin(Path path, FileForm form, String stamp) {}

    private final StringProperty name;
    private final ObjectProperty<@Nullable Origin> origin = new SimpleObjectProperty<>();
    private final ObjectProperty<Dialect> dialect;
    private final StringProperty text;
    private final ObjectProperty<@Nullable String> savedText;
    private final BooleanBinding unsaved;
    private final ObjectProperty<@Nullable CompileResult> compileResult = new SimpleObjectProperty<>();
    private final ObjectProperty<List<LineBreakpoint>> breakpoints = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<String>> watches = new SimpleObjectProperty<>(List.of());
    private final StringProperty input = new SimpleStringProperty("");
    private final StringProperty testFolder = new SimpleStringProperty("");
    private final ObjectProperty<LinkSettings> link = new SimpleObjectProperty<>(LinkSettings.NONE);
    private final IntegerProperty caret = new SimpleIntegerProperty();
    private final ObjectProperty<@Nullable Message> failure = new SimpleObjectProperty<>();
    private final BreakpointTracker tracker = new BreakpointTracker();
    private final DeviceFiles devices = new DeviceFiles();
    private final Worker analyser = new Worker("analysis");
    private final PauseTransition pause = new PauseTransition(PAUSE_BEFORE_ANALYSIS);
    private final List<Consumer<CompileResult>> awaitingResult = new ArrayList<>();
    private Consumer<List<TextEdit>> editor = edits -> edited(TextEdit.merged(text(), edits));
    private boolean analysed;

    /** Whether the dialect came from the file's extension or text, so that a variant of it may still take its place. */
    private boolean dialectIsGuessed;

    private final BooleanProperty showsVariantNote = new SimpleBooleanProperty();

    /** Null unless the text is analysed as part of a linked program. */
    private @Nullable LinkJob linkJob;

    /** Gives the fingerprint of the file's text from which this text was edited, if that is known. */
    private Supplier<Optional<String>> basedOn = Optional::empty;

    private boolean mayBeOlderThanFile;

    public Document(String name, Dialect dialect, String text) {
        this.name = new SimpleStringProperty(name);
        this.dialect = new SimpleObjectProperty<>(dialect);
        this.text = new SimpleStringProperty(text);
        this.savedText = new SimpleObjectProperty<>(text);
        this.unsaved = Bindings.createBooleanBinding(() -> !text().equals(savedText.get()), this.text, savedText);
        pause.setOnFinished(event -> analyse());
        this.dialect.subscribe((before, now) -> {
            settleDialect();
            if (path().isEmpty()) {
                this.name.set(nameForItsLanguage());
            }
            analysed = false;
            analyse();
        });
    }

    public ReadOnlyStringProperty name() {
        return name;
    }

    /** The name, with its language's extension in place of another language's. Any other extension stays. */
    String nameForItsLanguage() {
        return Detection.belongsToAnother(name.get(), dialect.get())
                ? name.get().replaceFirst("[^.]*$", dialect.get().extensions().get(0))
                : name.get();
    }

    /** Null until it has been saved. */
    public ReadOnlyObjectProperty<@Nullable Origin> origin() {
        return origin;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(origin.get()).map(Origin::path);
    }

    /** What a main file's list of modules calls it: its path, or its name while it has no file. */
    public String reference() {
        return path().map(Path::toString).orElse(name.get());
    }

    public FileForm form() {
        return Optional.ofNullable(origin.get()).map(Origin::form).orElse(FileForm.DEFAULT);
    }

    /** Notes where the document is stored and what text is there; null if that is unknown. */
    public void stored(@Nullable Origin place, @Nullable String content) {
        origin.set(place);
        savedText.set(content);
        if (!mayBeOlderThanFile && place != null && content != null) {
            basedOn = Lazy.of(() -> Optional.of(StoredTab.fingerprint(content)));
        }
        path().ifPresent(path -> name.set(String.valueOf(path.getFileName())));
    }

    /** Notes that the text was recovered after a crash, and that its file is not known to be as it was then. */
    void recoveredFromAnotherVersion(@Nullable String fingerprint) {
        mayBeOlderThanFile = true;
        basedOn = () -> Optional.ofNullable(fingerprint);
    }

    /** What the user must be told before recovered text replaces its file, if anything. */
    Optional<Message> warningBeforeOverwrite() {
        if (!mayBeOlderThanFile) {
            return Optional.empty();
        }
        String key = basedOn.get().isPresent() ? "document.changed-since-crash" : "document.maybe-changed-since-crash";
        return Optional.of(Message.of(key, name.get()));
    }

    /** The text and the file agree again, or the user has chosen between them. */
    void reconciled(DiskFile file) {
        mayBeOlderThanFile = false;
        stored(file.origin(), file.text());
    }

    public ObjectProperty<Dialect> dialect() {
        return dialect;
    }

    /** Notes that nobody chose the dialect. */
    void guessedDialect() {
        dialectIsGuessed = true;
    }

    boolean isDialectGuessed() {
        return dialectIsGuessed;
    }

    /** The user's own choice, which stands from now on, even if it is the dialect that was guessed. */
    public void chooseDialect(Dialect chosen) {
        dialect.set(chosen);
        settleDialect();
    }

    private void settleDialect() {
        dialectIsGuessed = false;
        showsVariantNote.set(false);
    }

    /** Changes to a variant that the text needs, and says so until the user has answered. */
    void takeVariant(Dialect variant) {
        dialect.set(variant);
        showsVariantNote.set(true);
    }

    public BooleanProperty showsVariantNote() {
        return showsVariantNote;
    }

    public String text() {
        return text.get();
    }

    public ReadOnlyStringProperty textProperty() {
        return text;
    }

    public BooleanBinding unsaved() {
        return unsaved;
    }

    boolean wasSavedAs(String content) {
        return content.equals(savedText.get());
    }

    public ObjectProperty<List<LineBreakpoint>> breakpoints() {
        return breakpoints;
    }

    public ObjectProperty<List<String>> watches() {
        return watches;
    }

    /** Lines that the next run reads before it asks for any. */
    public StringProperty input() {
        return input;
    }

    public StringProperty testFolder() {
        return testFolder;
    }

    public ObjectProperty<LinkSettings> link() {
        return link;
    }

    public IntegerProperty caret() {
        return caret;
    }

    public DeviceFiles devices() {
        return devices;
    }

    /** Changes the text by way of its editor, so that the change can be undone. The edits are in text order. */
    public void edit(List<TextEdit> edits) {
        if (!edits.isEmpty()) {
            editor.accept(edits);
        }
    }

    /** From now on the editor makes every change, and reports it with {@link #edited}. */
    public void editThrough(Consumer<List<TextEdit>> attached) {
        editor = attached;
    }

    public void edited(TextEdit edit) {
        String after = edit.applyTo(text());
        List<LineBreakpoint> followed = tracker.follow(breakpoints.get(), text(), edit, after);
        analysed = false;
        analyser.cancel();
        text.set(after);
        breakpoints.set(followed);
        pause.playFromStart();
    }

    /** The latest analysis. It trails the text while the user types, and is null before the first. */
    public ReadOnlyObjectProperty<@Nullable CompileResult> compileResult() {
        return compileResult;
    }

    /** Why Passo itself last failed on this text, if it ever has. */
    public ObjectProperty<@Nullable Message> failure() {
        return failure;
    }

    /** The analysis of exactly the present text, if that is ready. */
    public Optional<CompileResult> freshCompileResult() {
        return analysed ? Optional.ofNullable(compileResult.get()) : Optional.empty();
    }

    /** Hands over the analysis of the present text, at once if it is ready. */
    public void whenAnalysed(Consumer<CompileResult> then) {
        freshCompileResult().ifPresentOrElse(then, () -> {
            awaitingResult.add(then);
            analyse();
        });
    }

    /** Another module's edit outdates this one's analysis too. One that is not shown waits until it is asked for. */
    void analyseAs(@Nullable LinkJob job, boolean isShown) {
        if (!Objects.equals(job, linkJob)) {
            linkJob = job;
            outdateAnalysis(isShown);
        }
    }

    void rereadClosedModules(boolean isShown) {
        if (linkJob != null && linkJob.readsTheDisk()) {
            outdateAnalysis(isShown);
        }
    }

    private void outdateAnalysis(boolean isShown) {
        analysed = false;
        analyser.cancel();
        if (isShown || !awaitingResult.isEmpty()) {
            pause.playFromStart();
        }
    }

    private void analyse() {
        pause.stop();
        Dialect language = dialect.get();
        String present = text();
        LinkJob job = linkJob;
        analyser.latest(
                () -> job == null ? language.analyse(present) : job.run(),
                result -> {
                    analysed = true;
                    compileResult.set(result);
                    List<Consumer<CompileResult>> waiting = List.copyOf(awaitingResult);
                    awaitingResult.clear();
                    waiting.forEach(then -> then.accept(result));
                },
                reason -> {
                    awaitingResult.clear();
                    failure.set(reason);
                });
    }

    public Optional<LineBreakpoint> breakpointAt(int line) {
        return breakpoints.get().stream()
                .filter(breakpoint -> breakpoint.line() == line)
                .findFirst();
    }

    public void removeBreakpoint(int line) {
        tracker.noteChoice();
        breakpoints.set(breakpoints.get().stream()
                .filter(breakpoint -> breakpoint.line() != line)
                .toList());
    }

    /** Sets the breakpoints in line order; of two on one line the later stands. */
    public void setBreakpoints(Stream<LineBreakpoint> wanted) {
        Map<Integer, LineBreakpoint> byLine = new TreeMap<>();
        wanted.forEach(breakpoint -> byLine.put(breakpoint.line(), breakpoint));
        breakpoints.set(List.copyOf(byLine.values()));
    }

    /** Moves those that were set while the program had errors, or whose code has since gone. */
    public void moveBreakpointsToCode(StopPoints stops, SourceFile file) {
        setBreakpoints(breakpoints.get().stream()
                .flatMap(each -> stops.lineWithCode(file, each.line()).stream().mapToObj(each::at)));
    }

    public void addBreakpoint(LineBreakpoint breakpoint) {
        tracker.noteChoice();
        setBreakpoints(Stream.concat(breakpoints.get().stream(), Stream.of(breakpoint)));
    }

    public void addWatch(String expression) {
        watches.set(Stream.concat(watches.get().stream(), Stream.of(expression))
                .distinct()
                .toList());
    }

    public void removeWatch(String expression) {
        watches.set(watches.get().stream()
                .filter(watch -> !watch.equals(expression))
                .toList());
    }

    public StoredTab toStored(boolean withText) {
        return new StoredTab(
                path().map(Path::toString).orElse(""),
                name.get(),
                dialect.get().id(),
                withText ? text() : null,
                withText ? basedOn.get().orElse(null) : null,
                caret.get(),
                breakpoints.get(),
                watches.get(),
                input.get(),
                testFolder.get(),
                link.get());
    }

    /** Takes from a stored tab all but its text and its file. */
    public void restore(StoredTab tab) {
        caret.set(Math.max(0, Math.min(tab.caret(), text().length())));
        setBreakpoints(tab.breakpoints().stream().filter(breakpoint -> breakpoint.line() > 0));
        watches.set(tab.watches());
        input.set(tab.input());
        testFolder.set(tab.tests());
        link.set(tab.link());
    }
}
