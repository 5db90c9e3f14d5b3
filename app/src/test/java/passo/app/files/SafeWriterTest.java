package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import passo.compiler.diagnostic.Wording;

class SafeWriterTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldText() throws IOException {
        file = Files.writeString(folder.resolve("a.cm"), "the old text");
    }

    private static void write(Path path) {
        SafeWriter.write(path, SafeWriter.Mode.REPLACE, stream -> stream.write(NEW));
    }

    private static void assertRefused(Runnable save, String cause) {
        assertThatThrownBy(save::run)
                .isInstanceOfSatisfying(
                        UserException.class,
                        problem -> assertThat(Wording.english().say(problem.reason()))
                                .endsWith(cause));
    }

    @Test
    void replacesTheFileAndLeavesNothingElse() {
        write(file);
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("a.cm");
    }

    @Test
    void aDiskThatFillsHalfwayLeavesTheOldFileWhole() {
        assertRefused(
                () -> SafeWriter.write(file, SafeWriter.Mode.REPLACE, stream -> {
                    stream.write(NEW, 0, 1);
                    stream.flush();
                    throw new IOException("No space left on device");
                }),
                "the disk is full");
        assertThat(file).hasContent("the old text");
        assertThat(folder.toFile().list()).containsExactly("a.cm");
    }

    @Test
    void aReadOnlyFileIsLeftAloneEvenByAnAdministrator() {
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertRefused(() -> write(file), "it is read-only");
        assertThat(file).hasContent("the old text");
        assertThat(file.toFile().setWritable(true)).isTrue();
    }

    @Test
    void aVanishedFolderIsNamed() {
        assertRefused(() -> write(folder.resolve("gone/a.cm")), "its folder does not exist");
        assertRefused(() -> write(folder), "is a folder, not a file");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsSurvive() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.cm"), Path.of("a.cm"));
        write(link);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aHardLinkSeesTheNewText() throws IOException {
        Path twin = Files.createLink(folder.resolve("twin.cm"), file);
        write(file);
        assertThat(twin).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void failedInPlaceRewriteKeepsAndNamesACompleteCopy() throws IOException {
        Files.createLink(folder.resolve("twin.cm"), file);
        UserException failure = assertThrows(
                UserException.class,
                () -> SafeWriter.write(file, SafeWriter.Mode.REPLACE, stream -> stream.write(NEW), target -> {
                    FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE);
                    channel.truncate(1).close();
                    return channel;
                }));
        Path copy = Path.of(failure.reason().arguments().getLast().toString());
        assertThat(Wording.english().say(failure.reason())).contains("may be incomplete", copy.toString());
        Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
        write(file);
        assertThat(copy).hasContent("new");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void writeDeletesOnlyTheTempFilesOfDeadWriters() throws IOException {
        Path stale = Files.writeString(folder.resolve(".passo-1a2b.tmp"), "partial");
        Path locked = Files.writeString(folder.resolve(".passo-3c4d.tmp"), "partial");
        Path unrelated = Files.writeString(folder.resolve(".passo-notes.tmp"), "notes");
        for (Path path : List.of(stale, locked, unrelated)) {
            Files.setLastModifiedTime(path, FileTime.fromMillis(0));
        }
        Path recent = Files.createFile(folder.resolve(".passo-5e6f.tmp"));
        try (FileChannel writer = FileChannel.open(locked, StandardOpenOption.WRITE)) {
            assertThat(writer.lock().isValid()).isTrue();
            write(file);
        }
        assertThat(stale).doesNotExist();
        assertThat(List.of(locked, unrelated, recent)).allMatch(Files::exists);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("loop.cm"), Path.of("loop.cm"));
        assertThatThrownBy(() -> write(link)).isInstanceOf(UserException.class);
        assertThat(link).isSymbolicLink();
    }
}
