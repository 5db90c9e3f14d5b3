package passo.app.storage;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.app.files.HeldFiles;
import passo.app.files.PrivateFiles;
import passo.app.files.UserException;
import passo.app.windows.Windows;

/**
 * How a second copy of Passo hands its files to the window that is open: a folder of the user's own, among the
 * settings.
 *
 * <p>The first copy holds a lock there. A later copy leaves a letter and waits. Whichever of the two deletes the letter
 * opens its files: the first to accept it, or the sender to take it back. A file can be deleted only once, so they are
 * never opened twice.
 */
public final class Mailbox {
    /**
     * What a command line asked of the window. The names are the format of the letter's JSON.
     *
     * @param files absolute paths
     * @param dialect the id that {@code --lang} gave, or empty; likewise {@code language} for {@code --locale}
     */
    public record Letter(List<String> files, String dialect, String language) {
        public Letter {
            files = List.copyOf(files);
            dialect = requireNonNullElse(dialect, "");
            language = requireNonNullElse(language, "");
        }
    }

    /**
     * How often the folder is looked at. Java's file watcher would take ten seconds on macOS, and misses network disks.
     */
    public static final Duration PERIOD = Duration.ofMillis(100);

    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(4);

    /**
     * A copy that is still starting gets this many times as long, since opening ten files at once starts ten copies.
     */
    private static final int FACTOR_WHILE_STARTING = 6;

    private final Path folder;
    private final Path starting;
    private final String suffix;
    private final Duration patience;
    private @Nullable ProcessLock lock;
    private volatile boolean usable = true;

    public Mailbox(Path settingsFolder) {
        this(settingsFolder, thisDesktop(), USUAL_PATIENCE);
    }

    /** A letter is for one desktop: a home folder may serve several computers, and one computer several displays. */
    Mailbox(Path settingsFolder, String desktop, Duration patience) {
        this.folder = settingsFolder.resolve("mailbox");
        this.starting = folder.resolve("starting");
        this.suffix = "." + Integer.toHexString(desktop.hashCode()) + ".letter";
        this.patience = patience;
    }

    private static String thisDesktop() {
        if (Windows.IS_THIS_SYSTEM) {
            return System.getenv("COMPUTERNAME") + " " + Windows.sessionId();
        }
        try {
            // ":0" and ":0.0" are one display.
            String display = requireNonNullElse(System.getenv("DISPLAY"), "").replaceFirst("\\.0$", "");
            return Files.readString(Path.of("/proc/sys/kernel/hostname")) + display;
        } catch (IOException notLinux) {
            return "";
        }
    }

    /** Says whether another copy took the letter. If none did, this copy must open a window of its own. */
    public boolean handOver(Letter letter) {
        try {
            makePrivateFolder();
            if (!takeLock() && send(letter)) {
                return true;
            }
            if (takeLock()) {
                Files.write(starting, new byte[0]);
            }
        } catch (IOException unusable) {
            // The home is read-only. Each copy is then on its own.
            usable = false;
        }
        return false;
    }

    private boolean send(Letter letter) throws IOException {
        Windows.letAnotherWindowComeForward();
        Path file = folder.resolve(System.currentTimeMillis() + "-" + UUID.randomUUID() + suffix);
        try {
            PrivateFiles.write(file, new Gson().toJson(letter));
        } catch (UserException diskIsFull) {
            return false;
        }
        awaitAnswer(file);
        return !Files.exists(file) || !HeldFiles.USUAL.delete(file);
    }

    private void makePrivateFolder() throws IOException {
        PrivateFiles.createDirectory(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // A memory stick or a shared disk may ignore the mode.
            Set<PosixFilePermission> granted = Files.getPosixFilePermissions(folder);
            if (granted.contains(PosixFilePermission.GROUP_WRITE)
                    || granted.contains(PosixFilePermission.OTHERS_WRITE)) {
                throw new IOException("others can write to " + folder);
            }
        }
    }

    /** Ends when the letter has been taken, when the first copy has gone, or when it seems stuck. */
    private void awaitAnswer(Path letter) throws IOException {
        long sent = System.nanoTime();
        Duration allowed = patience;
        while (Files.exists(letter) && !takeLock() && System.nanoTime() - sent < allowed.toNanos()) {
            if (Files.exists(starting)) {
                allowed = patience.multipliedBy(FACTOR_WHILE_STARTING);
            }
            LockSupport.parkNanos(PERIOD.toNanos() / 4);
        }
    }

    /** Whether no other copy has a better claim to the settings. A later copy becomes the first when that one ends. */
    public boolean isFirst() {
        try {
            return !usable || takeLock();
        } catch (IOException folderIsGone) {
            return true;
        }
    }

    private synchronized boolean takeLock() throws IOException {
        if (lock == null) {
            lock = ProcessLock.take(folder.resolve("lock")).orElse(null);
        }
        return lock != null;
    }

    /**
     * Accepts the letters that wait, the oldest first, if this copy is the first. It asks {@code windowAnswers} before
     * each, so a window that is stuck or closing leaves the letter to its sender.
     */
    public void collect(BooleanSupplier windowAnswers, Consumer<Letter> reader) {
        if (!usable || !isFirst()) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (file.equals(starting)) {
                    HeldFiles.USUAL.delete(starting);
                } else if (file.toString().endsWith(suffix) && windowAnswers.getAsBoolean()) {
                    accept(file).ifPresent(reader);
                }
            }
        } catch (IOException | UncheckedIOException takenBack) {
            // The sender has stopped waiting, or soon will, and opens the files itself.
        }
    }

    /** A letter that makes no sense, from a later release perhaps, is left to its sender too. */
    private static Optional<Letter> accept(Path file) throws IOException {
        String json = HeldFiles.USUAL.retry(() -> Files.readString(file), file);
        try {
            Letter letter = new Gson().fromJson(json, Letter.class);
            return letter != null && HeldFiles.USUAL.delete(file) ? Optional.of(letter) : Optional.empty();
        } catch (RuntimeException senseless) {
            return Optional.empty();
        }
    }
}
