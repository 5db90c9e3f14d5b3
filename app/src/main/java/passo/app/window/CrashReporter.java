package passo.app.window;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import passo.app.cli.Cli;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.vm.text.Message;

/** Turns a fault of Passo's own into a short apology, with the details ready to copy into a report. */
final class CrashReporter implements Thread.UncaughtExceptionHandler {
    private final Prompts prompts;
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    CrashReporter(Prompts prompts) {
        this.prompts = prompts;
    }

    /** A fault that repeats at every frame is told once. */
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        if (told.add(fault.getClass() + " "
                + Stream.of(fault.getStackTrace()).limit(3).toList())) {
            StringWriter details = new StringWriter();
            details.write("Passo " + Cli.version() + ", Java " + Runtime.version() + ", "
                    + System.getProperty("os.name") + "\n");
            fault.printStackTrace(new PrintWriter(details));
            Platform.runLater(() -> prompts.showNonModal(
                    details,
                    Message.of("apology"),
                    List.of(
                            Prompts.Choice.of("apology.copy", () -> Controls.copy(details.toString())),
                            Prompts.Choice.of("apology.go-on", () -> {}))));
        }
    }
}
