package passo.app.window;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import passo.app.storage.Mailbox;

/**
 * Usage: FirstViews SETTINGS_DIRECTORY FILE... Opens each file, steps into it, and shows every view that has not been
 * shown yet. Prints each action with the milliseconds from its command until it is painted.
 */
public final class FirstViews {
    private static final int STEP_COUNT = 20;

    public static void main(String[] arguments) throws InterruptedException {
        Thread.currentThread().setUncaughtExceptionHandler((_, exception) -> {
            exception.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Path home = Path.of(arguments[0]);
        WindowDriver driver = new WindowDriver(WindowLauncher.show(home, new Mailbox(home), List.of(), null, null));
        Set<String> shown = new HashSet<>(Set.of("show-editor"));
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Path file = Path.of(name);
            printTime("Opening `" + file.getFileName() + "`", () -> driver.openFile(file));
            for (int step = 0; step < STEP_COUNT; step++) {
                driver.runCommand("into");
            }
            for (String command : driver.listViewCommands()) {
                if (shown.add(command)) {
                    printTime("`" + command.substring("show-".length()) + "`", () -> driver.runCommand(command));
                }
            }
            driver.runCommand("stop");
            driver.runCommand("show-stack");
        }
        Runtime.getRuntime().halt(0);
    }

    private static void printTime(String label, Runnable action) throws InterruptedException {
        Thread.sleep(300);
        long start = System.nanoTime();
        action.run();
        System.out.println(label + " " + (System.nanoTime() - start) / 1e6);
    }
}
