package passo.app.window;

import com.sun.glass.ui.Application;
import java.io.File;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.application.Platform;
import passo.app.storage.Mailbox;
import passo.compiler.pipeline.DeepStack;

/** Opens the files that reach a running Passo from outside: from a second copy, or on macOS from the Finder. */
final class HandedFiles {
    private final CompletableFuture<MainWindow> shown = new CompletableFuture<>();

    /** Files that came before this are opened now. */
    void openIn(MainWindow window, Mailbox mailbox) {
        shown.complete(window);
        DeepStack.thread(() -> watch(mailbox, window), "mailbox").start();
    }

    private void watch(Mailbox mailbox, MainWindow window) {
        while (!window.closed().isDone()) {
            mailbox.collect(
                    () -> CompletableFuture.supplyAsync(window::isOpen, Platform::runLater)
                            .join(),
                    this::open);
            LockSupport.parkNanos(Mailbox.PERIOD.toNanos());
        }
    }

    /** A fault here is reported by the UI thread's handler, as any other is, so the future is not needed. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void open(Mailbox.Letter letter) {
        shown.thenAccept(window -> Platform.runLater(() -> window.receive(letter)));
    }

    /**
     * The Finder starts no second copy and passes no arguments: it sends an event. JavaFX takes that event before AWT
     * could, and offers it only in its inner layer, Glass. This must run on the UI thread as the toolkit starts, or the
     * file that started Passo is missed.
     */
    void listenToFinder() {
        Application glass = Application.GetApplication();
        Application.EventHandler toolkit = glass.getEventHandler();
        glass.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application application, long time, String[] files) {
                // macOS also sends the words of Java's own command line, such as the name of the main class.
                open(new Mailbox.Letter(
                        Stream.of(files)
                                .filter(file -> new File(file).isAbsolute())
                                .toList(),
                        "",
                        ""));
            }

            // JavaFX's own handler takes these two events.
            @Override
            public void handleQuitAction(Application application, long time) {
                toolkit.handleQuitAction(application, time);
            }

            @Override
            public void handlePreferencesChanged(Map<String, Object> preferences) {
                toolkit.handlePreferencesChanged(preferences);
            }
        });
    }
}
