package passo.app.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The {@code .passo-*.tmp} file of one write, in its target's directory. The writer locks it, and the system releases
 * the lock however the process ends, so a later write can recognize and delete the file of a killed process.
 */
final class TempFile implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.passo-[0-9a-f]{1,16}\\.tmp");

    /** Covers the intervals without a lock: before it is acquired, and from closing the file until the rename. */
    private static final Duration GRACE_PERIOD = Duration.ofSeconds(10);

    /** Leaves space for the suffix within a name of 255 bytes. */
    private static final int MAX_STEM_CODE_POINTS = 50;

    /** This process's own files. They are not probed, because closing any descriptor releases a POSIX lock. */
    private static final Set<String> OPEN_NAMES = ConcurrentHashMap.newKeySet();

    private final Path target;
    private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
    private final String name = ".passo-" + id + ".tmp";

    private TempFile(Path target) {
        this.target = target;
        OPEN_NAMES.add(name);
    }

    /** Chooses a name beside the absolute path {@code target}, after deleting the stale files there. */
    static TempFile createBeside(Path target) {
        deleteStaleFiles(requireNonNull(target.getParent()));
        return new TempFile(target);
    }

    Path getPath() {
        return target.resolveSibling(name);
    }

    /** Creates the file and locks it until the channel is closed. */
    FileChannel openChannel(boolean ownerOnly) throws IOException {
        FileChannel channel = PrivateFiles.createFile(getPath(), ownerOnly);
        try {
            channel.tryLock();
        } catch (IOException _) {
            // The file system has no locks. A probe then fails too, so the file is not considered stale.
        }
        return channel;
    }

    /** Returns a name for a copy that the user can see and that no cleanup deletes. */
    Path getSavedCopyPath() {
        int[] stem = String.valueOf(target.getFileName())
                .codePoints()
                .limit(MAX_STEM_CODE_POINTS)
                .toArray();
        return target.resolveSibling(new String(stem, 0, stem.length) + ".passo-" + id + ".saved");
    }

    @Override
    public void close() {
        deleteQuietly(getPath());
        OPEN_NAMES.remove(name);
    }

    static void deleteQuietly(Path file) {
        try {
            HeldFiles.USUAL.delete(file);
        } catch (IOException _) {
            // A leftover file must neither fail a completed write nor mask the error of a failed one.
        }
    }

    static void deleteStaleFiles(Path directory) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (NAME.matcher(name).matches() && !OPEN_NAMES.contains(name) && isStale(entry)) {
                    deleteQuietly(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException _) {
            // A directory can be writable without being listable.
        }
    }

    private static synchronized boolean isStale(Path file) {
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!attributes.isRegularFile()
                    || attributes
                            .lastModifiedTime()
                            .toInstant()
                            .isAfter(Instant.now().minus(GRACE_PERIOD))) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                return channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException _) {
            return false;
        }
    }
}
