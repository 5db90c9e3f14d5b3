package passo.app.processes;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import passo.app.files.HeldFiles;

/** A private temporary folder, which is deleted when it is closed or Passo ends. */
public final class ScratchFolder implements AutoCloseable {
    private static final String PREFIX = "passo-";

    /** When Passo is told to end, another thread may still be writing here. */
    private static final int ATTEMPTS = 5;

    private final Leftovers.Tracked<Path> folder;

    public ScratchFolder() throws IOException, InterruptedException {
        folder = Leftovers.track(() -> Files.createTempDirectory(PREFIX).toRealPath(), ScratchFolder::discard);
    }

    static boolean isScratchName(String directoryName) {
        return directoryName.matches(PREFIX + "[0-9]+");
    }

    public Path path() {
        return folder.get();
    }

    @Override
    public void close() {
        folder.close();
    }

    /** What cannot be deleted, since a virus scanner holds it, say, is left to the system's own cleaning. */
    private static void discard(Path folder) {
        int attempts = 0;
        while (!delete(folder) && attempts < ATTEMPTS) {
            attempts++;
        }
    }

    /** Deletes a file, or a folder with all that it holds, and never what a link leads to. Says whether it is gone. */
    private static boolean delete(Path path) {
        try {
            if (isRealFolder(Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS))) {
                for (Path entry : entriesOf(path)) {
                    delete(entry);
                }
            }
            HeldFiles.USUAL.delete(path);
            return true;
        } catch (IOException refused) {
            return Files.notExists(path, NOFOLLOW_LINKS);
        }
    }

    /** To Java a junction, the link to a folder that Windows allows everyone, is both a folder and "other". */
    private static boolean isRealFolder(BasicFileAttributes notFollowingLinks) {
        return notFollowingLinks.isDirectory() && !notFollowingLinks.isOther();
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException failure) {
            throw new IOException(failure);
        }
        return entries;
    }
}
