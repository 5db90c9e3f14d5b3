package passo.app.window;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import passo.app.files.SystemLanguage;
import passo.app.storage.Mailbox;
import passo.app.storage.Settings;
import passo.app.storage.SettingsFolder;
import passo.app.window.commands.BreakpointCommands;
import passo.app.window.commands.EditCommands;
import passo.app.window.commands.ExportCommands;
import passo.app.window.commands.FileCommands;
import passo.app.window.commands.GrammarCommands;
import passo.app.window.commands.OtherRunCommands;
import passo.app.window.commands.SteppingCommands;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.FilePicker;
import passo.app.window.controls.MenuBars;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Theme;
import passo.app.window.diagrams.DiagramViews;
import passo.app.window.documents.Document;
import passo.app.window.documents.DocumentOpener;
import passo.app.window.documents.DocumentSaver;
import passo.app.window.documents.Documents;
import passo.app.window.documents.ErrorCheck;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.FileAccess;
import passo.app.window.documents.SharedSelection;
import passo.app.window.documents.SourceNavigator;
import passo.app.window.documents.StartupFiles;
import passo.app.window.editor.EditorTabs;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.CurrentWalkthrough;
import passo.app.window.run.RunController;
import passo.app.window.run.RunFollower;
import passo.app.window.specifications.SpecificationViews;
import passo.app.window.specifications.ViewParts;
import passo.app.window.tester.TesterWindow;
import passo.app.window.views.StandardViews;
import passo.app.window.views.TestsView;
import passo.app.window.views.ViewDeck;
import passo.app.window.views.ViewKind;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;
import passo.vm.debug.StepSize;

/** Makes the window's parts, and hands each the others that it uses. No part knows this class. */
public final class MainWindow {
    /** How long the window waits to be whole. Only a text of many thousand lines takes longer. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

    private final Stage stage;
    private final Appearance appearance;
    private final Controls controls;
    private final Prompts prompts;
    private final Documents documents = new Documents();
    private final CurrentRun currentRun = new CurrentRun(documents);
    private final SharedSelection sharedSelection =
            new SharedSelection(documents, currentRun.snapshot(), currentRun::inFront);
    private final FileAccess files;
    private final Exporter exporter;
    private final ErrorCheck errorCheck;
    private final DocumentOpener opener;
    private final DocumentSaver saver;
    private final RunController runController;
    private final CurrentWalkthrough walkthrough;
    private final SteppingCommands stepping;
    private final GrammarCommands grammarCommands;
    private final Shortcuts shortcuts;
    private final EditorTabs editors;
    private final Panes panes;
    private final Autosave autosave;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    /** Made when it is first asked for, since most students never need it. */
    private @Nullable TesterWindow tester;

    /** Empty until the user picks one, so that until then Passo follows the system's. */
    private String chosenLanguage;

    /** The wording is null unless the command line asked for one. */
    public MainWindow(
            Stage stage,
            SettingsFolder settingsFolder,
            StartupFiles startup,
            FilePicker picker,
            @Nullable Wording asked) {
        this.stage = stage;
        Settings settings = startup.settings();
        chosenLanguage = settings.language();
        appearance = new Appearance(selectWording(asked, settings), Theme.withId(settings.theme()), settings.zoom());
        StackPane root = new StackPane();
        Scene scene = StageSetup.place(stage, root, settings.layout());
        appearance.dress(scene);

        controls = new Controls(appearance);
        prompts = new Prompts(appearance);
        files = new FileAccess(picker, appearance, documents);
        exporter = new Exporter(files, documents, prompts);

        opener = new DocumentOpener(appearance, prompts, documents, files, settings.recent());
        SourceNavigator navigator = new SourceNavigator(documents, opener, sharedSelection);
        errorCheck = new ErrorCheck(prompts, documents, navigator, this::showView);
        RunFollower.start(currentRun, navigator);
        saver = new DocumentSaver(prompts, documents, files, opener);
        runController = new RunController(documents, currentRun, errorCheck, prompts, files.disk(), this::showView);
        runController.stepSize().set(stepSizeOf(settings));
        runController.speed().set(settings.speed());
        runController.showsValues().set(!settings.hidesValues());
        documents.front().subscribe((before, now) -> prompts.notice().set(null));
        documents
                .front()
                .flatMap(Document::failure)
                .subscribe((before, reason) -> prompts.notice().set(reason));
        startup.into(documents, opener, prompts);

        shortcuts = new Shortcuts(appearance, prompts);
        editors = new EditorTabs(
                controls,
                prompts,
                documents,
                currentRun,
                sharedSelection,
                saver,
                () -> new StartPage(controls, opener));
        walkthrough = new CurrentWalkthrough(runController.speed());
        stepping = new SteppingCommands(documents, currentRun, runController, walkthrough, editors.editor());
        grammarCommands = new GrammarCommands(prompts, documents, opener);
        StandardViews views = new StandardViews(controls, prompts, documents, currentRun, sharedSelection, navigator);
        List<ViewKind> beside = new ArrayList<>(views.beside(files, exporter, shortcuts::commands));
        beside.addAll(DiagramViews.all(
                controls, documents, currentRun, sharedSelection, exporter, grammarCommands.openGrammar()));
        beside.addAll(views.listings());
        beside.addAll(SpecificationViews.all(
                new ViewParts(controls, documents, sharedSelection, exporter, walkthrough),
                grammarCommands::rewrites,
                this::showView));
        panes = panes(beside, views.below(files, runController, this::showView), settings.layout());
        root.getChildren().addAll(frame(beside), prompts.getNotificationPane(), prompts);

        scene.addEventFilter(KeyEvent.KEY_PRESSED, shortcuts);
        StageSetup.acceptDroppedFiles(scene, opener::open);
        stage.setScene(scene);
        StageSetup.decorate(stage, appearance, documents);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> editors.focusEditor());
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        autosave = new Autosave(prompts, documents, settingsFolder, this::settings, saver::checkDisk);
    }

    /** {@code requested} is the command line's choice, which overrides the settings and the system's language. */
    static Wording selectWording(@Nullable Wording requested, Settings settings) {
        if (requested != null) {
            return requested;
        }
        String language = settings.language();
        return language.isEmpty() ? SystemLanguage.wording() : Wording.of(Locale.forLanguageTag(language));
    }

    private static StepSize stepSizeOf(Settings settings) {
        return Stream.of(StepSize.values())
                .filter(size -> size.name().equalsIgnoreCase(settings.stepSize()))
                .findFirst()
                .orElse(StepSize.STATEMENT);
    }

    private Panes panes(List<ViewKind> beside, List<ViewKind> below, Settings.Layout layout) {
        ViewDeck consoleDeck = new ViewDeck(controls, documents, below, "console");
        consoleDeck.count(
                ViewKind.Group.PROBLEMS,
                documents.compileResult().map(MainWindow::problemsToCount).orElse(0));
        return new Panes(
                appearance,
                documents,
                currentRun,
                new Panes.Left(editors, new NarrationBar(controls, currentRun, stepping), consoleDeck),
                firstView -> new ViewDeck(controls, documents, beside, firstView),
                layout);
    }

    /** An empty text is no program, but a student who has not begun has made no mistake. */
    private static int problemsToCount(CompileResult result) {
        return result.source().text().isBlank()
                ? 0
                : result.wholeProgram().diagnostics().size();
    }

    /**
     * The panes between the menus and the tool bar above and the status bar below. A presentation has only the panes,
     * and the status bar while it has news.
     */
    private Node frame(List<ViewKind> beside) {

        Node runBar = new RunBar(
                controls,
                documents,
                currentRun,
                runController,
                stepping,
                () -> new WalkthroughBar(controls, walkthrough, stepping));
        VBox top = new VBox(
                menuBar(beside), Controls.shownWhen(runBar, documents.front().isNotNull()));
        Node status = new StatusBar(appearance, prompts, documents, currentRun, editors.editor());
        BooleanBinding hasBars = appearance.presenting().not();
        BorderPane frame = Controls.styled(new BorderPane(panes), "frame");
        frame.setTop(Controls.shownWhen(top, hasBars));
        frame.setBottom(Controls.shownWhen(status, hasBars.or(prompts.notice().isNotNull())));
        frame.setMinSize(0, 0);
        frame.disableProperty().bind(prompts.visibleProperty());
        return frame;
    }

    private MenuBar menuBar(List<ViewKind> beside) {
        ExportCommands exports = new ExportCommands(appearance, documents, errorCheck, exporter, currentRun);
        FileCommands file = new FileCommands(controls, documents, opener, saver);
        EditCommands edit = new EditCommands(controls, prompts, documents, editors.editor());
        ViewCommands view = new ViewCommands(controls, prompts, documents, panes, beside, opener::create);
        BreakpointCommands breakpoints =
                new BreakpointCommands(controls, prompts, documents, currentRun, editors.editor());
        OtherRunCommands otherRuns =
                new OtherRunCommands(appearance, prompts, documents, files, runController, this::showView);
        Menu run = controls.menu()
                .add(stepping.starting())
                .separator()
                .add(stepping.forward())
                .submenu("menu.step-size", stepping.stepSizes())
                .separator()
                .add(stepping.back())
                .separator()
                .add(breakpoints.all())
                .separator()
                .submenu("menu.tests", otherRuns.tests(this::runTests, this::testCompiler))
                .add(otherRuns.buildAndRun())
                .addWhileEnabled(otherRuns.forMachines())
                .submenu("menu.dialect", FileCommands.dialects(documents))
                .titled("menu.run");
        editors.setEditorMenu(() -> edit.contextMenu(breakpoints.forEditorMenu(stepping.get("run-to-cursor"))));
        MenuBar menus = MenuBars.create(
                file.menu(exports, this::quit),
                edit.menu(grammarCommands.rewrites()),
                view.viewMenu(this::chooseLanguage, runController.showsValues()),
                run,
                view.helpMenu(grammarCommands.openGrammar()));
        menus.getMenus().forEach(shortcuts::add);
        return menus;
    }

    private void runTests() {
        panes.show("tests").ifPresent(view -> ((TestsView) view).runTests());
    }

    private void testCompiler() {
        if (tester == null) {
            tester = new TesterWindow(
                    controls,
                    new TesterWindow.Main(
                            stage, () -> StageSetup.raise(stage), documents, opener, files, runController));
        }
        tester.show();
    }

    private void chooseLanguage(Wording wording) {
        chosenLanguage = wording.language();
        appearance.wording().set(wording);
    }

    /** A text that has no file and no unsaved change, an example, is kept here; unsaved ones go to recovery files. */
    private Settings settings() {
        List<Document> kept = documents.all().stream()
                .filter(document ->
                        document.path().isPresent() || !document.unsaved().get())
                .toList();
        return new Settings(
                chosenLanguage,
                appearance.theme().get().id(),
                appearance.zoom().get(),
                runController.stepSize().get().name().toLowerCase(Locale.ROOT),
                runController.speed().get(),
                !runController.showsValues().get(),
                opener.recent().get(),
                kept.stream()
                        .map(document -> document.toStored(document.path().isEmpty()))
                        .toList(),
                documents.inFront().map(kept::indexOf).orElse(-1),
                panes.layout(stage));
    }

    /** Shows the window once it is whole, so that the first frame has everything and nothing moves afterwards. */
    public CompletableFuture<Void> show() {
        return show(LONGEST_WAIT);
    }

    CompletableFuture<Void> show(Duration longestWait) {
        // A view joins the scene, and starts to fill itself, only when the controls around it have been styled.
        stage.getScene().getRoot().applyCss();
        return Polling.until(this::isWhole, longestWait).thenRun(this::showNow);
    }

    private void showNow() {
        stage.show();
        autosave.start();
    }

    /** Whether the text has its analysis, and so its colours, and every view on screen has been filled. */
    boolean isWhole() {
        boolean analysed = documents.inFront().stream()
                .allMatch(document -> document.freshCompileResult().isPresent());
        return analysed && panes.isFilled();
    }

    public void open(Path file) {
        opener.open(file);
    }

    /** Does what a later command line asked, and comes to the front. */
    void receive(Mailbox.Letter letter) {
        StageSetup.raise(stage);
        if (!letter.language().isEmpty()) {
            appearance.wording().set(Wording.of(Locale.forLanguageTag(letter.language())));
        }
        letter.files()
                .forEach(file -> opener.open(
                        Path.of(file), Dialects.withId(letter.dialect()).orElse(null)));
    }

    boolean isOpen() {
        return stage.isShowing();
    }

    private void quit() {
        if (!prompts.isVisible()) {
            saver.askToSaveAll(this::close);
        }
    }

    /** Closes without asking. */
    public void close() {
        if (stage.isShowing()) {
            runController.stop();
            autosave.finish(() -> closed.complete(null));
            stage.hide();
        }
    }

    /** Completes once the window has closed and the settings are on disk. */
    public CompletableFuture<Void> closed() {
        return closed;
    }

    public Documents documents() {
        return documents;
    }

    Scene getScene() {
        return stage.getScene();
    }

    Shortcuts getShortcuts() {
        return shortcuts;
    }

    void showView(String id) {
        panes.show(id);
    }

    Appearance appearance() {
        return appearance;
    }

    Prompts prompts() {
        return prompts;
    }

    CurrentRun currentRun() {
        return currentRun;
    }

    SharedSelection sharedSelection() {
        return sharedSelection;
    }
}
