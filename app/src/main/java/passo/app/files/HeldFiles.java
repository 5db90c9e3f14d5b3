package passo.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import passo.app.windows.Windows;

/**
 * Tries again while another program holds a file. On Windows a virus scanner or a synchroniser opens each file just
 * after it is written, and meanwhile it cannot be renamed, replaced or deleted, and sometimes not even read.
 */
public record HeldFiles(Predicate<Path> isHeld, Duration patience) {
    public interface Attempt<T> {
        T make() throws IOException;
    }

    /** The other program did not let go in time. */
    static final class StillHeld extends IOException {
        private static final long serialVersionUID = 1L;

        StillHeld(IOException refusal) {
            super(refusal);
        }
    }

    public static final HeldFiles USUAL = new HeldFiles(Windows::isHeldOpen, Duration.ofMillis(1500));

    private static final Duration PAUSE = Duration.ofMillis(50);

    /** Makes the attempt, which needs those files. It must be one that can be repeated after it has failed. */
    public <T> T retry(Attempt<T> attempt, Path... files) throws IOException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                return attempt.make();
            } catch (IOException refusal) {
                if (Stream.of(files).noneMatch(isHeld)) {
                    // The holder may have let go in the instant since. If the cause is another, this fails the same
                    // way.
                    return attempt.make();
                } else if (System.nanoTime() - deadline > 0) {
                    throw new StillHeld(refusal);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Says whether there was a file to delete. */
    public boolean delete(Path file) throws IOException {
        return retry(() -> Files.deleteIfExists(file), file);
    }
}
