package passo.app.processes;

import static java.util.Objects.requireNonNullElse;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.app.processes.Ending.Kind;

/** Runs one process, with no shell, within limits. However it ends, nothing that it started is left running. */
public final class ChildProcess {
    private record Stop(Kind kind, int status) {}

    private static final int STOPPED = -1;
    static final int KEPT_OF_ERRORS = 8192;

    /** How often a running process is looked at. One that exits is noticed at once. */
    private static final Duration GLANCE = Duration.ofMillis(20);

    /** A child that is only finishing, like the last of a pipeline, was not left behind. */
    private static final Duration GRACE = Duration.ofMillis(400);

    /** A process that waits for a dead disk cannot be killed, and must not freeze Passo. */
    private static final Duration LONGEST_DEATH = Duration.ofSeconds(5);

    private static final Duration PAUSE = Duration.ofMillis(2);

    /** {@link ProcessBuilder}'s two formats: {@code error: 2 (REASON)} on Unix, {@code error=2, REASON} on Windows. */
    private static final Pattern SYSTEM_ERROR =
            Pattern.compile("(?s).*error(?:: \\d+ \\((?<unix>[^)]*)\\).*|=\\d+, (?<windows>.*))");

    private ChildProcess() {}

    /**
     * Interrupting the thread kills the process.
     *
     * @param command whose first word is the program's absolute path
     * @param input all of its standard input
     * @throws IOException if it cannot be started
     */
    public static Ending run(List<String> command, Path directory, Bytes input, Limits limits)
            throws IOException, InterruptedException {
        try (ScratchFolder streams = new ScratchFolder()) {
            return run(new Launch(command, directory.toAbsolutePath(), streams.path()), input, limits, () -> false);
        }
    }

    /** The last argument says whether the process has written too much elsewhere than to its streams. */
    static Ending run(Launch launch, Bytes input, Limits limits, BooleanSupplier floodedFiles)
            throws IOException, InterruptedException {
        Files.write(launch.input(), input.toArray());
        BooleanSupplier flooded = () -> launch.output().toFile().length() > limits.outputBytes()
                || launch.errors().toFile().length() > limits.outputBytes()
                || floodedFiles.getAsBoolean();
        try {
            Stop stop;
            try (Leftovers.Tracked<ProcessTree> tree =
                    Leftovers.track(() -> new ProcessTree(launch), ChildProcess::destroy)) {
                stop = watch(tree.get(), limits.time(), flooded);
            }
            return new Ending(
                    stop.kind(),
                    stop.status(),
                    startOf(launch.output(), limits.outputBytes()),
                    startOf(launch.errors(), KEPT_OF_ERRORS).text());
        } finally {
            Leftovers.stopIfEnding();
        }
    }

    /** Reports only the operating system's reason: {@code failure}'s message also has the path and an error code. */
    public static UserException cannotStart(String program, IOException failure) {
        Matcher matcher = SYSTEM_ERROR.matcher(String.valueOf(failure.getMessage()));
        IOException cause = matcher.matches()
                ? new IOException(requireNonNullElse(matcher.group("unix"), matcher.group("windows")), failure)
                : failure;
        return new UserException("process.cannot-start", program, UserException.causeOf(cause));
    }

    private static Stop watch(ProcessTree tree, Duration time, BooleanSupplier flooded) throws InterruptedException {
        Deadline deadline = new Deadline(time);
        while (true) {
            OptionalInt exit = tree.awaitExit(GLANCE);
            Leftovers.stopIfEnding();
            if (flooded.getAsBoolean()) {
                return new Stop(Kind.FLOODED, exit.orElse(STOPPED));
            } else if (exit.isPresent()) {
                return new Stop(Crashes.isOne(exit.getAsInt()) ? Kind.CRASHED : awaitChildren(tree), exit.getAsInt());
            } else if (deadline.hasPassed()) {
                return new Stop(Kind.TIMED_OUT, STOPPED);
            }
        }
    }

    private static Kind awaitChildren(ProcessTree tree) throws InterruptedException {
        Deadline deadline = new Deadline(GRACE);
        while (tree.isAlive()) {
            if (deadline.hasPassed()) {
                return Kind.LEFT_CHILDREN;
            }
            Thread.sleep(PAUSE.toMillis());
        }
        return Kind.EXITED;
    }

    private static void destroy(ProcessTree tree) {
        Deadline deadline = new Deadline(LONGEST_DEATH);
        try (tree) {
            while (tree.isAlive() && !deadline.hasPassed()) {
                tree.kill();
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Nothing if the process has deleted the file, or never wrote it. */
    static Bytes startOf(Path file, int length) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Bytes.NONE;
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            return new Bytes(in.readNBytes(length));
        }
    }
}
