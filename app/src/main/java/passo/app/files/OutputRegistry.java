package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import passo.vm.machine.Medium;

/**
 * Records the files that Passo wrote under a name that the user did not choose, so that it can replace them later. Each
 * entry is a file whose name is the digest of the output's path and whose content is the digest of its bytes. The
 * entries are in the settings directory, where a submitted archive cannot forge them.
 */
final class OutputRegistry {
    private static final int MAX_OUTPUT_MEGABYTES = 256;
    private static final Duration MAX_ENTRY_AGE = Duration.ofDays(366);

    private OutputRegistry() {}

    /** Whether the existing file {@code path} is an earlier output of that {@code kind}, unmodified since. */
    static boolean isReplaceable(Path path, Overwrite kind) {
        try {
            if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            return (kind == Overwrite.OWN_DEVICE_OUTPUT && isBlank(path))
                    || Files.readString(getEntryPath(path, kind)).equals(computeContentDigest(path));
        } catch (IOException | UserException _) {
            return false;
        }
    }

    /** Course projects often include a placeholder for the output, holding at most a line end. */
    private static boolean isBlank(Path path) {
        return TextFile.decode(TextFile.bytesOf(path, Medium.MAX_MEGABYTES))
                .text()
                .isBlank();
    }

    static void recordOutput(Path path, Overwrite kind) {
        try {
            PrivateFiles.createDirectory(getDirectory());
            PrivateFiles.write(getEntryPath(path, kind), computeContentDigest(path));
            deleteExpiredEntries();
        } catch (IOException | UserException _) {
            // The output itself was written. Without an entry it is protected like any other file of the user's.
        }
    }

    private static void deleteExpiredEntries() throws IOException {
        Instant oldestAllowed = Instant.now().minus(MAX_ENTRY_AGE);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(getDirectory(), "*.sha256")) {
            for (Path entry : entries) {
                if (Files.getLastModifiedTime(entry).toInstant().isBefore(oldestAllowed)) {
                    Files.delete(entry);
                }
            }
        }
    }

    private static String computeContentDigest(Path path) {
        return Sha256.computeDigest(TextFile.bytesOf(path, MAX_OUTPUT_MEGABYTES));
    }

    private static Path getEntryPath(Path path, Overwrite kind) throws IOException {
        String key = (kind == Overwrite.OWN_EXECUTABLE ? "executable " : "device ") + path.toRealPath();
        return getDirectory().resolve(Sha256.computeDigest(key.getBytes(UTF_8)) + ".sha256");
    }

    private static Path getDirectory() {
        return SettingsLocation.getDirectory().resolve("outputs");
    }
}
