package passo.app.window;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.javafx.FontIcon;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import passo.app.storage.SettingsFolder;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.FilePicker;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.documents.StartupFiles;
import passo.app.window.run.CurrentRun;
import passo.compiler.diagnostic.Wording;
import passo.compiler.registry.Detection;
import passo.vm.debug.Snapshot;

/** Opens the real window without a display, and does to it what a user would. Any fault of the UI fails the test. */
public abstract class WindowTestBase {
    /**
     * JavaFX warns that it is on the class path, where RichTextFX needs it. Only a referenced logger keeps its level.
     */
    private static final Logger TOOLKIT_LOGGER = Logger.getLogger("javafx");

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Integer.getInteger("patience", 40));

    protected final FxRobot robot = new FxRobot();

    /** What the file dialogs answer, in turn. */
    protected final Deque<Path> picks = new ConcurrentLinkedDeque<>();

    @TempDir
    protected Path folder;

    protected Stage stage;
    protected MainWindow window;
    protected Documents documents;
    protected CurrentRun currentRun;
    protected SharedSelection sharedSelection;
    protected Appearance appearance;
    protected Prompts prompts;
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    @BeforeEach
    protected void openWindow() throws TimeoutException {
        openWindow(List.of());
    }

    /** Starts as with these files on the command line. */
    protected void openWindow(List<Path> files) throws TimeoutException {
        TOOLKIT_LOGGER.setLevel(Level.SEVERE);
        FxToolkit.registerPrimaryStage();
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
        SettingsFolder storage = new SettingsFolder(folder.resolve("home"));
        StartupFiles startupFiles = new StartupFiles(storage, files, null);
        act(() -> {
            Platform.setImplicitExit(false);
            stage = new Stage();
            window = new MainWindow(stage, storage, startupFiles, new ScriptedPicker(), Wording.english());
            documents = window.documents();
            currentRun = window.currentRun();
            sharedSelection = window.sharedSelection();
            appearance = window.appearance();
            prompts = window.prompts();
        });
        // The headless platform fails if a full-screen frame is still being drawn when the window moves back.
        act(() -> {
            stage.setX(0);
            stage.setY(0);
        });
        act(this::beforeShowing);
        // What the first frame holds must not depend on how busy the machine is.
        await(get(() -> window.show(Duration.ofSeconds(10))));
        act(stage::requestFocus);
    }

    protected void beforeShowing() {}

    /** The headless screen is fixed at 1000x1000, and the window opens no wider. */
    protected void resizeToLaptopScreen() {
        act(() -> {
            stage.setMinHeight(0);
            stage.setWidth(1366);
            stage.setHeight(690);
        });
    }

    @AfterEach
    protected void closeWindow() {
        waitUntilIdle();
        // A closed headless window keeps the focus. Its caret would go on blinking, and keep the window in memory.
        act(() -> window.getScene().getRoot().requestFocus());
        act(window::close);
        await(window.closed());
        assertThat(faults).isEmpty();
    }

    /** Fails if the window requests a layout pass on every frame. */
    protected void waitUntilIdle() {
        eventually(
                () -> assertThat(stage.isShowing() && stage.getScene().getRoot().isNeedsLayout())
                        .as("a layout pass is pending")
                        .isFalse());
    }

    protected static <T> T get(Supplier<T> question) {
        return await(CompletableFuture.supplyAsync(question, Platform::runLater));
    }

    protected static void act(Runnable action) {
        await(CompletableFuture.runAsync(action, Platform::runLater));
    }

    /** A window that has frozen fails the test, rather than hang it. */
    private static <T> T await(CompletableFuture<T> future) {
        return future.orTimeout(PATIENCE_NANOS, TimeUnit.NANOSECONDS).join();
    }

    /** Repeats the assertions on the UI thread until they hold. */
    protected void eventually(Runnable assertions) {
        long start = System.nanoTime();
        while (true) {
            try {
                act(assertions);
                return;
            } catch (CompletionException failure) {
                assertThat(faults).isEmpty();
                if (System.nanoTime() - start > PATIENCE_NANOS) {
                    throw new AssertionError(failure.getCause());
                }
                WaitForAsyncUtils.sleep(15, TimeUnit.MILLISECONDS);
            }
        }
    }

    /** Puts a text in a new tab, in the language of the name's extension, and waits for its analysis. */
    protected Document open(String name, String text) {
        Document document =
                get(() -> new Document(name, Detection.candidates(name, text).get(0), text));
        act(() -> {
            documents.all().add(document);
            documents.front().set(document);
        });
        eventually(() -> assertThat(document.freshCompileResult()).isPresent());
        eventually(() ->
                assertThat(stage.getScene().getFocusOwner().getStyleClass()).contains("code-area"));
        return document;
    }

    protected void showView(String id) {
        act(() -> window.showView(id));
    }

    /** Chooses a menu item by its command's id, once it is enabled. */
    protected void choose(String id) {
        MenuItem item = get(() -> this.<MenuBar>find(".menu-bar").getMenus().stream()
                .flatMap(WindowTestBase::items)
                .filter(each -> ("menu-" + id).equals(each.getId()))
                .findFirst()
                .orElseThrow());
        eventually(() -> assertThat(item.isDisable()).as(id + " is disabled").isFalse());
        act(item::fire);
    }

    /** Chooses a stepping command and waits until the run stands still again. */
    protected Snapshot step(String id) {
        choose(id);
        return paused();
    }

    protected Snapshot paused() {
        eventually(() -> assertThat(currentRun.debugged().orElseThrow().isSettled()
                        && currentRun.pausedRun().get() != null)
                .isTrue());
        return get(() -> currentRun.pausedRun().get().snapshot());
    }

    protected static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowTestBase::items) : Stream.of(item);
    }

    /** Presses the button with that caption, once it is there. */
    protected void press(String caption) {
        Supplier<ButtonBase> button = () -> nodes(stage.getScene().getRoot())
                .filter(node ->
                        node instanceof ButtonBase found && !found.isDisabled() && caption.equals(found.getText()))
                .map(ButtonBase.class::cast)
                .reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError("no button " + caption + " in " + textOf(".root")));
        eventually(button::get);
        act(() -> button.get().fire());
    }

    @SuppressWarnings("unchecked")
    protected <T extends Node> T find(String selector) {
        return (T) requireNonNull(stage.getScene().lookup(selector), selector);
    }

    /** The words that can be read in a node, a space between any two. */
    protected String textOf(String selector) {
        applyLayout();
        return words(find(selector)).filter(word -> !word.isBlank()).collect(joining(" "));
    }

    /** Runs the CSS and layout passes of the next frame now. */
    protected void applyLayout() {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        root.layout();
    }

    protected void sees(String selector, String... words) {
        eventually(() -> assertThat(textOf(selector)).contains(words));
    }

    private static Stream<String> words(Node node) {
        if (!node.isVisible() || node instanceof FontIcon) {
            return Stream.empty();
        } else if (node instanceof Sentence sentence) {
            return Stream.of(sentence.getText());
        } else if (node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isEmpty()) {
            return Stream.of(labeled.getText());
        } else if (node instanceof Text text) {
            return Stream.of(text.getText());
        }
        // A list reuses its cells, so their order as children is not their order on screen.
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .sorted(comparingInt(child -> child instanceof IndexedCell<?> cell ? cell.getIndex() : 0))
                        .flatMap(WindowTestBase::words)
                : Stream.empty();
    }

    /** Whether a screen reader would have nothing to say of a control that can get the focus. */
    protected static boolean lacksAName(Node node) {
        boolean captioned = node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isEmpty();
        return node instanceof Control && node.isFocusTraversable() && !captioned && node.getAccessibleText() == null;
    }

    /** The node and every visible one inside it. */
    protected static Stream<Node> nodes(Node node) {
        Stream<Node> inner = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTestBase::nodes)
                : Stream.empty();
        return node.isVisible() ? Stream.concat(Stream.of(node), inner) : Stream.empty();
    }

    /** Sends key events to whatever has the focus. It is the robot's typing without its pause after each key. */
    protected void type(String text) {
        text.codePoints().mapToObj(Character::toString).forEach(character -> {
            if (character.equals("\n")) {
                key("Enter");
            } else {
                act(() -> fire(new KeyEvent(
                        KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false)));
            }
        });
    }

    /** Presses keys such as {@code Ctrl+Z}. */
    protected void key(String keys) {
        KeyCode code = ((KeyCodeCombination) KeyCombination.valueOf(keys)).getCode();
        boolean shortcut = keys.contains("Ctrl+");
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        act(() -> fire(new KeyEvent(
                KeyEvent.KEY_PRESSED,
                "",
                "",
                code,
                keys.contains("Shift+"),
                shortcut && !mac,
                false,
                shortcut && mac)));
    }

    private void fire(KeyEvent event) {
        Event.fireEvent(
                requireNonNullElse(
                        stage.getScene().getFocusOwner(), stage.getScene().getRoot()),
                event);
    }

    private final class ScriptedPicker implements FilePicker {
        @Override
        public List<Path> toOpen(String title, Path start) {
            return folder(title, start).stream().toList();
        }

        @Override
        public Optional<Path> toSave(String title, Path start, String name) {
            return folder(title, start);
        }

        @Override
        public Optional<Path> folder(String title, Path start) {
            return Optional.ofNullable(picks.poll());
        }
    }
}
