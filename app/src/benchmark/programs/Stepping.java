import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import passo.app.storage.SettingsFolder;
import passo.app.window.MainWindow;
import passo.app.window.controls.FilePicker;
import passo.app.window.documents.StartupFiles;
import passo.app.window.views.View;
import passo.compiler.diagnostic.Wording;

/**
 * Usage: Stepping FILE FOLDER SECONDS. Debugs the file in the window with bars shown, lets it run for that long, and
 * then steps forward and back. Prints the median and the worst time of each in milliseconds, from the key to the end of
 * the frame that shows the new step, and then the process's peak memory in megabytes.
 */
public final class Stepping {
    private static final int STEPS = 100;

    private static Stage stage;

    public static void main(String[] arguments) throws Exception {
        // Frames are then painted on the UI thread, at the end of the pulse, where they can be timed.
        System.setProperty("quantum.multithreaded", "false");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        SettingsFolder storage = new SettingsFolder(Files.createTempDirectory(Path.of(arguments[1]), "stepping"));
        StartupFiles files = new StartupFiles(storage, List.of(Path.of(arguments[0])), null);
        Platform.startup(() -> {});
        onUi(() -> {
            stage = new Stage();
            return new MainWindow(stage, storage, files, FilePicker.of(stage), Wording.english()).show();
        }).join();
        Thread.sleep(2000);
        timeToShow(KeyCode.F5);
        Thread.sleep(1000);
        long seconds = Long.parseLong(arguments[2]);
        if (seconds > 0) {
            onUi(() -> press(KeyCode.F5, false));
            Thread.sleep(1000 * seconds);
            timeToShow(KeyCode.F6);
        }
        onUi(() -> press(KeyCode.B, true));
        Thread.sleep(300);
        for (KeyCode key : List.of(KeyCode.F11, KeyCode.F7)) {
            List<Double> times = new ArrayList<>();
            for (int step = 0; step < STEPS; step++) {
                times.add(timeToShow(key));
                Thread.sleep(40);
            }
            times.sort(null);
            System.out.println(times.get(STEPS / 2) + " " + times.get(STEPS - 1));
        }
        waitForRunningAhead();
        String status = Files.readString(Path.of("/proc/self/status"));
        System.out.println(Long.parseLong(status.replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1024);
        System.exit(0);
    }

    /** The timeline's count is the last thing to change: the views have been told of the step before it. */
    private static double timeToShow(KeyCode key) {
        String countBefore = onUi(Stepping::count);
        long start = System.nanoTime();
        onUi(() -> press(key, false));
        afterFrameIn(() -> !count().isEmpty() && !count().equals(countBefore)
                && ((View) stage.getScene().lookup("#pane-stack")).isFilled());
        return (System.nanoTime() - start) / 1e6;
    }

    private static String count() {
        return ((Label) stage.getScene().lookup("#clock")).getText().replaceFirst(" of .*", "");
    }

    private static void afterFrameIn(BooleanSupplier state) {
        CompletableFuture<Void> painted = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                if (state.getAsBoolean()) {
                    stop();
                    Platform.runLater(() -> painted.complete(null));
                }
            }
        }.start());
        painted.join();
    }

    private static void waitForRunningAhead() throws InterruptedException {
        while (Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("run ahead"))
                .anyMatch(thread -> thread.getState() != Thread.State.WAITING)) {
            Thread.sleep(200);
        }
    }

    private static boolean press(KeyCode key, boolean control) {
        KeyEvent pressed = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, control, false, false);
        stage.getScene().getRoot().fireEvent(pressed);
        return true;
    }

    private static <T> T onUi(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
