package passo.app.window;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import passo.app.files.UserException;
import passo.app.storage.Settings;
import passo.app.storage.SettingsFolder;
import passo.app.storage.StoredTab;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.Documents;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Message;

/** Writes the settings and all unsaved text to disk twice a second, whenever they have changed. */
final class Autosave {
    private static final long PERIOD_MILLIS = 500;

    private final Prompts prompts;
    private final Documents documents;
    private final SettingsFolder settingsFolder;
    private final Supplier<Settings> settings;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> DeepStack.thread(work, "autosave"));
    private final Runnable chore;
    private boolean complained;

    /** The chore runs on the UI thread at the same pace. */
    Autosave(
            Prompts prompts,
            Documents documents,
            SettingsFolder settingsFolder,
            Supplier<Settings> settings,
            Runnable chore) {
        this.prompts = prompts;
        this.documents = documents;
        this.settingsFolder = settingsFolder;
        this.settings = settings;
        this.chore = chore;
    }

    /** The repetition ends with the thread, so its future is not needed. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void start() {
        thread.scheduleWithFixedDelay(
                () -> Platform.runLater(() -> {
                    if (!thread.isShutdown()) {
                        keepUnsaved();
                        chore.run();
                    }
                }),
                PERIOD_MILLIS,
                PERIOD_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    private void keepUnsaved() {
        Settings present = settings.get();
        List<StoredTab> unsaved = documents.all().stream()
                .filter(document -> document.unsaved().get())
                .map(document -> document.toStored(true))
                .toList();
        write(() -> settingsFolder.keep(present, unsaved));
    }

    private void write(Runnable writing) {
        thread.execute(() -> {
            try {
                writing.run();
                complained = false;
            } catch (RuntimeException | Error failure) {
                if (!complained) {
                    complained = true;
                    Message complaint = Message.of("storage.unwritable", UserException.reasonFor(failure));
                    Platform.runLater(() -> prompts.notice().set(complaint));
                }
            }
        });
    }

    void finish(Runnable then) {
        Settings last = settings.get();
        write(() -> settingsFolder.keepAtExit(last));
        thread.execute(then);
        thread.shutdown();
    }
}
