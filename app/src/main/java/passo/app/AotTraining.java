package passo.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import passo.app.cli.Cli;
import passo.app.cli.Terminal;
import passo.app.examples.Example;
import passo.app.processes.ScratchFolder;
import passo.app.window.WindowTraining;
import passo.app.windows.Windows;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;

/**
 * The training run from which the JVM creates an AOT cache. It runs the subcommands or, given the argument
 * {@code window}, uses the window. Each has its own cache, because the JVM loads every cached class when it starts.
 */
public final class AotTraining {
    /** Runs long enough to be compiled to JVM bytecode. */
    private static final String LONG_RUNNING = """
        int f(int a[], int n) { if (n < 1) return a[n] / 2; return f(a, n - 1); }
        void main(void) { int a[1]; int i; i = 0; while (i < 400000) i = i + 1 + f(a, 0); println(i); }""";

    private static final String INVALID = "void main(void) { println(missing) }";
    private static final String DEBUGGER_COMMANDS = "step\nprint 1\ncontinue\nreverse-step\n";

    /** In these, a word that ends with an extension names a file in the training directory. */
    private static final List<String> COMMANDS = List.of(
            "run long.cm",
            "run gcd.cm",
            "run parity.l",
            "run primes.sc",
            "run hello.fase2",
            "run hello.grace",
            "run sum.asm",
            "run factorial.tm",
            "run factorial.s",
            "debug long.cm",
            "debug largest.s",
            "check gcd.cm --format json",
            "tokens gcd.cm --format course",
            "ast gcd.cm",
            "build gcd.cm --target mips",
            "build gcd.cm --target c",
            "export selection-sort.cm --format run --input numbers.in",
            "export primes.sc --format run",
            "grammar dangling-else.bnf",
            "grammar expressions.bnf --method lalr --format json",
            "regex (a|b)*abb");

    private static final Cli.WindowOpener NO_WINDOW = (_, _, _) -> {
        throw new IllegalStateException("a training command names no subcommand");
    };

    private AotTraining() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        // JavaFX's threads would keep the JVM alive, and the cache is written at its exit.
        Thread.currentThread().setUncaughtExceptionHandler((_, exception) -> {
            System.err.println("passo: the training run failed: " + exception);
            System.exit(1);
        });
        // On Windows these calls link the Win32 functions, whose classes every start needs.
        Main.createTerminal();
        Windows.typedArguments(AotTraining.class, arguments);
        try (ScratchFolder directory = new ScratchFolder()) {
            writePrograms(directory.path());
            if (List.of(arguments).contains("window")) {
                Cli.WindowOpener opener = (files, _, _) -> WindowTraining.run(directory.path(), files);
                runCommand(directory.path(), "selection-sort.cm", 0, opener);
            } else {
                runCommands(directory.path());
            }
        }
        System.exit(0);
    }

    static void writePrograms(Path directory) throws IOException {
        Files.writeString(directory.resolve("long.cm"), LONG_RUNNING);
        Files.writeString(directory.resolve("numbers.in"), "9 4 7 1 8 2 6 0 5 3");
        Files.writeString(directory.resolve("invalid.cm"), INVALID);
        for (Dialect dialect : Dialects.ALL) {
            for (Example example : Example.of(dialect, Wording.english())) {
                Files.writeString(directory.resolve(example.fileName()), example.text());
            }
        }
    }

    /** @throws IllegalStateException if a command's exit status is not the expected one */
    static void runCommands(Path directory) {
        COMMANDS.forEach(command -> runCommand(directory, command, 0, NO_WINDOW));
        runCommand(directory, "check invalid.cm", 1, NO_WINDOW);
    }

    private static void runCommand(Path directory, String command, int expectedStatus, Cli.WindowOpener opener) {
        String[] arguments = Stream.of(command.split(" "))
                .map(word -> word.contains(".") ? directory.resolve(word).toString() : word)
                .toArray(String[]::new);
        String input = command.startsWith("debug") ? DEBUGGER_COMMANDS : "6\n4\n";
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                OutputStream.nullOutputStream(),
                errors,
                Main.hasTerminal());
        int status = new Cli(terminal, opener).run(arguments);
        if (status != expectedStatus) {
            throw new IllegalStateException(
                    "passo " + command + " exited with status " + status + ": " + errors.toString(UTF_8));
        }
    }
}
