package passo.app.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * A lock on a file, which tells other copies of Passo that this one lives. The system frees it however the process
 * dies.
 */
record ProcessLock(FileChannel channel) implements Closeable {
    /** Empty if another copy holds it. */
    static Optional<ProcessLock> take(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (tryLock(channel)) {
            return Optional.of(new ProcessLock(channel));
        }
        channel.close();
        return Optional.empty();
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException diskWithoutLocks) {
            // Better to take a living copy for dead than to wait for ever for a dead one.
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
