package passo.app.window;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import passo.app.storage.Mailbox;
import passo.app.storage.SettingsFolder;
import passo.app.window.documents.StartupFiles;

/** Opens the window with no display and uses its main features, so that the AOT cache holds their classes. */
public final class WindowTraining {
    private static final List<String> STEPPING_COMMANDS = List.of("debug", "into", "into", "back");

    /** One view for each large library or control. Every cached class adds to the start, so the others are left out. */
    private static final List<String> VIEWS =
            List.of("trace", "tokens", "lexer", "ast", "symbols", "bytecode", "problems");

    private WindowTraining() {}

    /**
     * Opens {@code files}, and then examples from {@code directory}, which also replaces the user's settings directory.
     */
    public static void run(Path directory, List<Path> files) {
        System.setProperty("glass.platform", "Headless");
        System.setProperty("prism.order", "sw");
        Path home = directory.resolve("settings");
        MainWindow window = WindowLauncher.show(home, new Mailbox(home), files, null, null);
        WindowDriver driver = new WindowDriver(window);
        driver.openFile(directory.resolve("scopes.cm"));
        List.of("examples", "previous-tab").forEach(driver::runCommand);
        STEPPING_COMMANDS.forEach(driver::runCommand);
        VIEWS.forEach(view -> driver.runCommand("show-" + view));
        Platform.runLater(window::close);
        window.closed().join();
        // Every start but the first reads settings, and restores their tabs.
        new StartupFiles(new SettingsFolder(home), files, null).settings();
    }
}
