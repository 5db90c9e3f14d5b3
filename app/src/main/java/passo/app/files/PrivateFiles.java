package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes Passo's own files in the settings directory, which only the current user may access. */
public final class PrivateFiles {
    private static final Set<PosixFilePermission> FILE_MODE = PosixFilePermissions.fromString("rw-------");
    private static final Set<PosixFilePermission> DIRECTORY_MODE = PosixFilePermissions.fromString("rwx------");

    private PrivateFiles() {}

    /** Replaces {@code file} atomically by {@code text} in UTF-8, or throws {@link UserException}. */
    public static void write(Path file, String text) {
        SafeWriter.write(file, SafeWriter.Mode.PRIVATE, stream -> stream.write(text.getBytes(UTF_8)));
        if (!isPosix(file)) {
            restrictAccess(file);
        }
    }

    /** Creates {@code directory} if it is missing, and restricts access to it in either case. */
    public static void createDirectory(Path directory) throws IOException {
        Files.createDirectories(directory);
        restrictAccess(directory);
    }

    /**
     * Restricts access to the entries of {@code directory} that match {@code glob}, which an earlier version may have
     * left readable by all, and deletes stale temporary files.
     */
    public static void restrictExistingFiles(Path directory, String glob) {
        TempFile.deleteStaleFiles(directory);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory, glob)) {
            for (Path entry : entries) {
                if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS) || Files.isDirectory(entry)) {
                    restrictAccess(entry);
                }
            }
        } catch (IOException _) {
            // The directory does not exist before the first save.
        }
    }

    private static void restrictAccess(Path path) {
        try {
            boolean isDirectory = Files.isDirectory(path);
            AclFileAttributeView acl = Files.getFileAttributeView(path, AclFileAttributeView.class);
            if (isPosix(path)) {
                // The owner's bits are kept, so that a file made read-only stays so.
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
                if (permissions.retainAll(DIRECTORY_MODE)) {
                    Files.setPosixFilePermissions(path, permissions);
                }
            } else if (acl != null) {
                acl.setAcl(createOwnerOnlyAcl(findCurrentUser(path), isDirectory));
            }
        } catch (IOException _) {
            // FAT has no permissions. Unsaved text is stored there nonetheless.
        }
    }

    /** Not the file's owner, which is the Administrators group if an elevated process created the file. */
    private static UserPrincipal findCurrentUser(Path path) throws IOException {
        return path.getFileSystem()
                .getUserPrincipalLookupService()
                .lookupPrincipalByName(System.getenv("USERDOMAIN") + "\\" + System.getProperty("user.name"));
    }

    private static List<AclEntry> createOwnerOnlyAcl(UserPrincipal user, boolean isDirectory) {
        return List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                .setFlags(isDirectory ? Set.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT) : Set.of())
                .build());
    }

    /** Creates and opens a new file. With {@code ownerOnly} its POSIX mode is never wider than 600. */
    static FileChannel createFile(Path file, boolean ownerOnly) throws IOException {
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        return ownerOnly && isPosix(file)
                ? FileChannel.open(file, options, PosixFilePermissions.asFileAttribute(FILE_MODE))
                : FileChannel.open(file, options);
    }

    static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
