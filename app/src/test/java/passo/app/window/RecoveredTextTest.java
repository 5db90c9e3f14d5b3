package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import passo.app.editing.TextEdit;

/** Text that outlived a crash must not replace a newer file unasked. */
class RecoveredTextTest extends WindowTestBase {
    private Path file;
    private Path recovery;

    @BeforeEach
    void editAFile() throws IOException {
        file = Files.writeString(folder.resolve("a.cm"), "int old;");
        recovery = folder.resolve("home/recovery");
        act(() -> window.open(file));
        eventually(() -> assertThat(documents.inFront()).isPresent());
        act(() -> documents.front().get().edit(List.of(new TextEdit(0, 0, "int mine; "))));
    }

    /** Closes the window, and leaves on disk the recovery file that a killed process would have left. */
    private void crash() throws IOException {
        eventually(() -> assertThat(recoveryFile()).contains("int mine;"));
        String left = recoveryFile();
        closeWindow();
        Files.writeString(recovery.resolve("1.json"), left);
    }

    /** What the running copy has written, or nothing. */
    private String recoveryFile() {
        try (Stream<Path> files = Files.list(recovery)) {
            Optional<Path> own = files.filter(each -> each.toString().endsWith(".json") && !each.endsWith("1.json"))
                    .findFirst();
            return own.isPresent() ? Files.readString(own.get()) : "";
        } catch (IOException notYetWritten) {
            return "";
        }
    }

    @Test
    void aFileChangedMeanwhileIsReplacedOnlyAfterAQuestion() throws IOException, TimeoutException {
        crash();
        Files.writeString(file, "int new;");
        openWindow();
        choose("save");
        sees(".prompt", "has changed `a.cm`");
        press("Cancel");
        assertThat(file).hasContent("int new;");
        choose("save");
        press("Replace it with my text");
        eventually(() -> assertThat(file).hasContent("int mine; int old;"));
        act(() -> documents.front().get().edit(List.of(new TextEdit(0, 0, " "))));
        choose("save");
        eventually(() -> assertThat(file).hasContent(" int mine; int old;"));
    }

    @Test
    void theQuestionOutlivesASecondCrashAndOffersTheFile() throws IOException, TimeoutException {
        crash();
        Files.writeString(file, "int new;");
        openWindow();
        crash();
        openWindow();
        choose("save");
        press("Load the file");
        eventually(() -> assertThat(documents.front().get().text()).isEqualTo("int new;"));
        assertThat(file).hasContent("int new;");
        choose("undo");
        assertThat(get(() -> documents.front().get().text())).isEqualTo("int mine; int old;");
    }

    @Test
    void aFileWithTheSameTextIsSavedWithoutAQuestion() throws IOException, TimeoutException {
        crash();
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        openWindow();
        choose("save");
        eventually(() -> assertThat(file).hasContent("int mine; int old;"));
    }

    @Test
    void textFromVersionOneAlwaysAsks() throws IOException, TimeoutException {
        crash();
        Files.writeString(
                recovery.resolve("1.json"), """
                {"version": 1, "tabs": [{"path": "%s", "name": "a.cm", "dialect": "cminus", "text": "int mine;"}]}
                """.formatted(file.toString().replace("\\", "\\\\")));
        openWindow();
        choose("save");
        sees(".prompt", "`a.cm` may have changed");
        assertThat(file).hasContent("int old;");
        press("Replace it with my text");
        eventually(() -> assertThat(file).hasContent("int mine;"));
    }
}
