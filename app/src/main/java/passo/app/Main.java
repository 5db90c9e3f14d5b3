package passo.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import passo.app.cli.Cli;
import passo.app.cli.Terminal;
import passo.app.window.WindowLauncher;
import passo.app.windows.Windows;

/** The {@code passo} command. It is not the JavaFX application, so that only opening the window loads JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Cli cli = new Cli(createTerminal(), (files, dialect, wording) -> WindowLauncher.open(files, dialect, wording));
        System.exit(cli.run(Windows.typedArguments(Main.class, arguments)));
    }

    static Terminal createTerminal() {
        return new Terminal(
                Windows.standardInput(System.in),
                Windows.standardOutput(new FileOutputStream(FileDescriptor.out)),
                Windows.standardError(new FileOutputStream(FileDescriptor.err)),
                hasTerminal());
    }

    @SuppressWarnings("SystemConsoleNull") // Java 25 has a console only if standard input and output are a terminal.
    static boolean hasTerminal() {
        return System.console() != null;
    }
}
