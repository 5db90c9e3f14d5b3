package passo.app.window;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import passo.app.files.SettingsLocation;
import passo.app.files.UserException;
import passo.app.storage.Mailbox;
import passo.app.storage.SettingsFolder;
import passo.app.window.controls.CodeFont;
import passo.app.window.controls.FilePicker;
import passo.app.window.controls.Theme;
import passo.app.window.documents.StartupFiles;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Dialect;

/**
 * Starts JavaFX, opens the window and returns when it has closed. If a window is open already, that one gets the files.
 */
public final class WindowLauncher {
    /** A logger that nobody refers to is forgotten, with its level. In a class of its own it is made only when used. */
    private static final class ToolkitLog {
        static final Logger LOGGER = Logger.getLogger("javafx");
    }

    private WindowLauncher() {}

    public static void open(List<Path> files, @Nullable Dialect dialect, @Nullable Wording wording) {
        if (System.getProperty("os.name").equals("Linux")
                && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw new UserException("window.no-display");
        }
        Path home = SettingsLocation.getDirectory();
        Mailbox mailbox = new Mailbox(home);
        if (mailbox.handOver(letterOf(files, dialect, wording))) {
            return;
        }
        MainWindow window = show(home, mailbox, files, dialect, wording);
        if (Boolean.getBoolean("passo.exitWhenReady")) {
            Platform.runLater(() -> closeWhenReady(window));
        }
        window.closed().join();
    }

    /** Starts JavaFX and returns once the window is showing. {@code home} is the settings directory. */
    static MainWindow show(
            Path home, Mailbox mailbox, List<Path> files, @Nullable Dialect dialect, @Nullable Wording wording) {
        // Fonts need only the graphics pipeline, so they load it, and are loaded, while the toolkit is starting.
        CompletableFuture<Void> fonts =
                CompletableFuture.runAsync(CodeFont::load).thenRun(Font::getDefault);
        CompletableFuture<SettingsFolder> settingsFolder =
                CompletableFuture.supplyAsync(() -> new SettingsFolder(home, mailbox::isFirst));
        CompletableFuture<StartupFiles> startupFiles =
                settingsFolder.thenApplyAsync(folder -> new StartupFiles(folder, files, dialect));
        CompletableFuture<Void> messages = startupFiles.thenAcceptAsync(
                loaded -> MainWindow.selectWording(wording, loaded.settings()).loadBundles());
        HandedFiles handed = new HandedFiles();
        startToolkit(System.getProperty("os.name").startsWith("Mac") ? handed::listenToFinder : () -> {});

        CompletableFuture<Void> theme = startupFiles.thenAcceptAsync(
                loaded -> Theme.withId(loaded.settings().theme()).install(), Platform::runLater);
        CompletableFuture.allOf(fonts, messages, theme).join();
        StartupFiles restored = startupFiles.join();
        Stage stage = onUiThread(Stage::new);
        MainWindow window =
                onUiThread(() -> new MainWindow(stage, settingsFolder.join(), restored, FilePicker.of(stage), wording));
        Thread.setDefaultUncaughtExceptionHandler(new CrashReporter(window.prompts()));
        onUiThread(window::show).join();
        handed.openIn(window, mailbox);
        return window;
    }

    private static Mailbox.Letter letterOf(List<Path> files, @Nullable Dialect dialect, @Nullable Wording wording) {
        return new Mailbox.Letter(
                files.stream().map(file -> file.toAbsolutePath().toString()).toList(),
                dialect == null ? "" : dialect.id(),
                wording == null ? "" : wording.language());
    }

    static <T> T onUiThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    private static void closeWhenReady(MainWindow window) {
        Runnable close = () -> {
            System.out.println("ready");
            window.close();
        };
        new WholeWindowProbe(window, () -> true, close).start();
    }

    /**
     * JavaFX warns that it is on the class path, where RichTextFX needs it, and tells of a failure as a stack trace.
     */
    private static void startToolkit(Runnable first) {
        ToolkitLog.LOGGER.setLevel(Boolean.getBoolean("passo.log") ? Level.WARNING : Level.OFF);
        try {
            Platform.setImplicitExit(false);
            Platform.startup(first);
        } catch (RuntimeException | LinkageError failure) {
            String cause = String.valueOf(failure.getMessage());
            throw cause.contains("DISPLAY")
                    ? new UserException("window.no-display")
                    : new UserException("window.no-toolkit", cause);
        }
    }
}
