package passo.app.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Checks, on any system, what is requested of Windows when a process is started. */
class WindowsLaunchTest {
    @TempDir
    private Path directory;

    private ProcessBuilder createBuilder(boolean isWindows, String... command) {
        return ProcessTree.createBuilder(new Launch(List.of(command), directory, directory), isWindows);
    }

    @Test
    void streamsAreOpenedWithFullWriteAccess() {
        ProcessBuilder builder = createBuilder(true, "C:\\cc.exe");
        assertThat(builder.redirectOutput().type()).isEqualTo(Redirect.Type.WRITE);
        assertThat(builder.redirectError().type()).isEqualTo(Redirect.Type.WRITE);
    }

    @Test
    void argumentsAreQuotedForTheCRuntime() {
        String[] command = {"C:\\a b\\cc.exe", "", "-DNAME=\"x\"", "\"", "a\\\"b", "C:\\a b\\", "C:\\dir\\", "*.cm"};
        assertThat(createBuilder(true, command).command())
                .containsExactly(
                        "C:\\a b\\cc.exe",
                        "\"\"",
                        "\"-DNAME=\\\"x\\\"\"",
                        "\"\\\"\"",
                        "\"a\\\\\\\"b\"",
                        "\"C:\\a b\\\\\"",
                        "C:\\dir\\",
                        "\"*.cm\"");
        assertThat(createBuilder(false, command).command()).containsExactly(command);
    }

    @Test
    void argumentsOfABatchFileAreQuotedForCmd() {
        assertThat(createBuilder(true, "C:\\cc.BAT", "", "a&b", "x\"y", "-o=1").command())
                .containsExactly("C:\\cc.BAT", "\"\"", "\"a&b\"", "\"x\"\"y\"", "-o=1");
    }

    /** To Java an app execution alias looks like a dangling link: the entry exists, and cannot be followed. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void entryThatCannotBeFollowedIsAProgramOnlyOnWindows() throws IOException {
        Path alias = Files.createSymbolicLink(directory.resolve("python.exe"), Path.of("missing"));
        assertThat(SearchPath.isProgram(alias.toFile(), true)).isTrue();
        assertThat(SearchPath.isProgram(alias.toFile(), false)).isFalse();
        assertThat(SearchPath.isProgram(directory.toFile(), true)).isFalse();
        assertThat(SearchPath.isProgram(directory.resolve("missing").toFile(), true))
                .isFalse();
    }
}
