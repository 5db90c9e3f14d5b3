package passo.app.window;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import passo.app.window.controls.Command;
import passo.app.window.run.DebuggerThread;

/** Operates a window from another thread. The AOT training run and the benchmark use it. */
final class WindowDriver {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final MainWindow window;

    WindowDriver(MainWindow window) {
        this.window = window;
    }

    /** Opens {@code file} in a new tab, and waits until it is painted. */
    void openFile(Path file) {
        int tabCount = WindowLauncher.onUiThread(() -> window.documents().all().size());
        runAndPaint(() -> window.open(file), () -> window.documents().all().size() > tabCount);
    }

    /** Returns the ids of the enabled commands that show a view. */
    List<String> listViewCommands() {
        return WindowLauncher.onUiThread(() -> window.getShortcuts().commands().stream()
                .filter(command ->
                        command.id().startsWith("show-") && command.enabled().getValue())
                .map(Command::id)
                .toList());
    }

    /** Runs the menu command {@code commandId}, if it is enabled, and waits until its result is painted. */
    void runCommand(String commandId) {
        runAndPaint(
                () -> window.getShortcuts().getCommand(commandId).run(),
                () -> window.currentRun().debugged().stream().allMatch(DebuggerThread::isSettled));
    }

    /** Runs {@code action} on the UI thread, and waits until {@code isDone} holds and the window is fully rendered. */
    private void runAndPaint(Runnable action, BooleanSupplier isDone) {
        CompletableFuture<Void> painted = new CompletableFuture<>();
        CompletableFuture.runAsync(
                        () -> {
                            action.run();
                            new WholeWindowProbe(window, isDone, () -> painted.complete(null)).start();
                        },
                        Platform::runLater)
                .thenCompose(_ -> painted)
                .orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }
}
