package passo.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import passo.vm.text.Message;

/** Determines which file a path denotes, whether or not that file exists yet. */
public final class FileIdentity {
    private static final int MAX_SYMBOLIC_LINKS = 40;

    private FileIdentity() {}

    /** Also true through symbolic and hard links. False if either path cannot be resolved, and so cannot be opened. */
    public static boolean isSameFile(Path first, Path second) {
        try {
            boolean firstExists = Files.exists(first);
            if (firstExists != Files.exists(second)) {
                return false;
            }
            return firstExists
                    ? Files.isSameFile(first, second)
                    : toRealPath(first).equals(toRealPath(second));
        } catch (IOException _) {
            return false;
        }
    }

    /** Whether {@code path} is a device, a pipe or a socket. */
    static boolean isSpecialFile(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    /** Like {@link Path#toRealPath}, but the last components of {@code path} need not exist. */
    static Path toRealPath(Path path) throws IOException {
        Path target = followLinks(path.toAbsolutePath());
        Path parent = target.getParent();
        return Files.exists(target) || parent == null
                ? target.toRealPath()
                : toRealPath(parent).resolve(target.getFileName()).normalize();
    }

    static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int linkCount = 0; Files.isSymbolicLink(target); linkCount++) {
            if (linkCount == MAX_SYMBOLIC_LINKS) {
                throw new UserException("file.unwritable", path, Message.of("file.cause.link-loop"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
