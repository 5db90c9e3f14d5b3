package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputGuardTest {
    private final OutputGuard guard = new OutputGuard(List.of());

    @TempDir
    Path directory;

    private static void assertRejected(Runnable action, String expectedKey) {
        assertThatThrownBy(action::run)
                .isInstanceOfSatisfying(
                        UserException.class,
                        rejection -> assertThat(rejection.reason().key()).isEqualTo(expectedKey));
    }

    private static void writeText(Path path, Overwrite overwrite, String text) {
        new OutputGuard(List.of()).addOutput(path, overwrite).write(text.getBytes(UTF_8));
    }

    @Test
    void createOnlyRejectsAFileThatAppearsBeforeOrDuringTheWrite() {
        Path path = directory.resolve("case.cm");
        OutputFile output = guard.addOutput(path, Overwrite.NEVER);
        assertRejected(() -> output.write(_ -> Files.writeString(path, "student")), "file.exists");
        assertRejected(() -> writeText(path, Overwrite.NEVER, "new"), "file.exists");
        assertThat(path).hasContent("student");
        assertThat(directory.toFile().list()).containsExactly("case.cm");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void inputIsProtectedUnderEveryName() throws IOException {
        Path input = Files.writeString(directory.resolve("in.txt"), "data");
        Files.createDirectory(directory.resolve("sub"));
        guard.addInput(input);
        for (Path alias : List.of(
                directory.resolve("sub/../in.txt"),
                Files.createLink(directory.resolve("hard"), input),
                Files.createSymbolicLink(directory.resolve("soft"), input))) {
            assertRejected(() -> guard.addOutput(alias, Overwrite.NAMED_BY_USER), "file.output-is-input");
        }
    }

    @Test
    void inputAddedAfterTheOutputIsProtected() throws IOException {
        Path path = Files.writeString(directory.resolve("in.txt"), "data");
        OutputFile output = guard.addOutput(path, Overwrite.NAMED_BY_USER);
        guard.addInput(path);
        assertRejected(() -> output.write(new byte[1]), "file.output-is-input");
        assertThat(path).hasContent("data");
    }

    @Test
    void twoOutputsOnOneNewFileAreRejected() {
        guard.addOutput(directory.resolve("out.txt"), Overwrite.NAMED_BY_USER);
        assertRejected(
                () -> guard.addOutput(directory.resolve("./out.txt"), Overwrite.NAMED_BY_USER),
                "file.duplicate-output");
    }

    @Test
    void derivedNameReplacesOnlyAnUnmodifiedOutputOfTheSameKind() throws IOException {
        Path path = directory.resolve("result");
        writeText(path, Overwrite.OWN_DEVICE_OUTPUT, "first");
        writeText(path, Overwrite.OWN_DEVICE_OUTPUT, "second");
        assertThat(path).hasContent("second");
        assertRejected(() -> writeText(path, Overwrite.OWN_EXECUTABLE, "x"), "toolchain.name-taken");
        Path copy = Files.copy(path, directory.resolve("copy"));
        assertRejected(() -> writeText(copy, Overwrite.OWN_DEVICE_OUTPUT, "x"), "file.not-device-output");
        Files.writeString(path, "edited");
        assertRejected(() -> writeText(path, Overwrite.OWN_DEVICE_OUTPUT, "x"), "file.not-device-output");
        assertThat(path).hasContent("edited");
    }

    @Test
    void streamedTextReplacesTheFileOnlyIfTheCallbackCompletes() throws IOException {
        Path path = Files.writeString(directory.resolve("report.txt"), "old");
        OutputFile output = guard.addOutput(path, Overwrite.NAMED_BY_USER);
        OutputFile.TextContent failing = writer -> {
            writer.write("x".repeat(100_000));
            throw new UserException("internal.memory");
        };
        assertRejected(() -> output.write(failing.toUtf8()), "internal.memory");
        assertThat(path).hasContent("old");
        OutputFile.TextContent complete = writer -> writer.append("aç").append("ão");
        output.write(complete.toUtf8());
        assertThat(path).usingCharset(UTF_8).hasContent("ação");
        assertThat(directory.toFile().list()).containsExactly("report.txt");
    }
}
