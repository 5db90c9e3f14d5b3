package passo.app.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import passo.vm.text.Message;

/** Writes a file atomically: the content goes to a {@link TempFile}, is synchronized to disk, and is then renamed. */
final class SafeWriter {
    enum Mode {
        /** Fails if the file exists. */
        CREATE,
        /** Preserves the permissions, the owner and the hard links of an existing file. */
        REPLACE,
        /** Replaces the file by one that only its owner can access. */
        PRIVATE
    }

    /** Opens the target of an in-place rewrite. A test substitutes a channel whose writes fail. */
    interface InPlaceAccess {
        FileChannel openChannel(Path target) throws IOException;
    }

    private SafeWriter() {}

    static void write(Path path, Mode mode, OutputFile.Content content) {
        write(
                path,
                mode,
                content,
                target -> FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    }

    static void write(Path path, Mode mode, OutputFile.Content content, InPlaceAccess inPlace) {
        try {
            Path target = mode == Mode.CREATE ? path.toAbsolutePath() : FileIdentity.followLinks(path.toAbsolutePath());
            if (Files.isDirectory(target)) {
                throw new UserException("file.folder", path);
            }
            if (FileIdentity.isSpecialFile(path)) {
                try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(path))) {
                    content.writeTo(stream);
                }
            } else if (Files.exists(target) && isReadOnly(target)) {
                throw new UserException("file.unwritable", path, Message.of("file.cause.read-only"));
            } else {
                replace(target, mode, content, inPlace);
            }
        } catch (FileAlreadyExistsException _) {
            throw new UserException("file.exists", path);
        } catch (NoSuchFileException _) {
            throw new UserException("file.unwritable", path, Message.of("file.cause.no-folder"));
        } catch (IOException failure) {
            throw new UserException("file.unwritable", path, UserException.causeOf(failure));
        }
    }

    private static void replace(Path target, Mode mode, OutputFile.Content content, InPlaceAccess inPlace)
            throws IOException {
        try (TempFile tempFile = TempFile.createBeside(target)) {
            Path source = tempFile.getPath();
            try (FileChannel channel = tempFile.openChannel(mode == Mode.PRIVATE || Files.exists(target))) {
                if (mode == Mode.REPLACE && Files.exists(target)) {
                    copyAccess(target, source);
                }
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(stream);
                stream.flush();
                channel.force(true);
            }
            if (mode == Mode.CREATE) {
                HeldFiles.USUAL.retry(() -> Files.move(source, target), source);
            } else if ((mode == Mode.REPLACE && hasOtherNames(target)) || !rename(source, target)) {
                rewriteInPlace(tempFile, target, inPlace);
            }
        }
    }

    /** Returns false if another program keeps either file open, as some editors do for as long as they show it. */
    private static boolean rename(Path source, Path target) throws IOException {
        try {
            HeldFiles.USUAL.retry(
                    () -> Files.move(
                            source, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING),
                    source,
                    target);
            return true;
        } catch (HeldFiles.StillHeld _) {
            return false;
        }
    }

    /**
     * For a {@code target} that is held open, or whose hard links a rename would break. This is not atomic, so a
     * complete copy of the new content exists throughout, and remains if the write fails or the process is killed.
     */
    private static void rewriteInPlace(TempFile tempFile, Path target, InPlaceAccess inPlace) throws IOException {
        byte[] bytes = HeldFiles.USUAL.retry(() -> Files.readAllBytes(tempFile.getPath()), tempFile.getPath());
        try (FileChannel channel = HeldFiles.USUAL.retry(() -> inPlace.openChannel(target), target)) {
            Path savedCopy = tempFile.getSavedCopyPath();
            try (FileChannel copy = PrivateFiles.createFile(savedCopy, true)) {
                overwrite(copy, bytes);
            } catch (IOException failure) {
                TempFile.deleteQuietly(savedCopy);
                throw failure;
            }
            TempFile.deleteQuietly(tempFile.getPath());
            try {
                HeldFiles.USUAL.retry(() -> overwrite(channel, bytes), target);
            } catch (IOException failure) {
                throw new UserException("file.partly-written", target, UserException.causeOf(failure), savedCopy);
            }
            TempFile.deleteQuietly(savedCopy);
        }
    }

    private static FileChannel overwrite(FileChannel channel, byte[] bytes) throws IOException {
        // Windows may refuse to truncate a file that is held, and must do so before any byte has changed.
        channel.truncate(bytes.length).position(0);
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        channel.force(true);
        return channel;
    }

    private static void copyAccess(Path from, Path to) {
        try {
            if (PrivateFiles.isPosix(from)) {
                PosixFileAttributes attributes = Files.readAttributes(from, PosixFileAttributes.class);
                PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
                view.setPermissions(attributes.permissions());
                view.setGroup(attributes.group());
                view.setOwner(attributes.owner());
            } else {
                List<AclEntry> acl = Files.getFileAttributeView(from, AclFileAttributeView.class)
                        .getAcl();
                AclFileAttributeView view = Files.getFileAttributeView(to, AclFileAttributeView.class);
                // Setting an ACL makes inherited entries explicit, so one that is only inherited is left alone.
                if (!view.getAcl().equals(acl)) {
                    view.setAcl(acl);
                }
            }
        } catch (IOException unsupported) {
            // A memory stick has no permissions, and only an administrator may give a file away. The text matters more.
        }
    }

    /** An administrator may write anything, but a file marked read-only is still not meant to change. */
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || (PrivateFiles.isPosix(file)
                        && Files.getPosixFilePermissions(file).stream()
                                .noneMatch(permission -> permission.name().endsWith("WRITE")));
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return Files.exists(file) && PrivateFiles.isPosix(file) && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }
}
