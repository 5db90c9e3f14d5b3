package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import javafx.scene.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import passo.app.window.documents.Document;
import passo.vm.text.Message;

/** Prompts that can appear while the user is typing. */
class NonModalPromptsTest extends WindowTestBase {
    private Path file;
    private Document document;

    @BeforeEach
    void openAndEditFile() throws IOException {
        file = Files.writeString(folder.resolve("a.cm"), "int old;");
        picks.add(file);
        choose("open");
        eventually(() -> assertThat(documents.inFront()).isPresent());
        eventually(() -> assertThat(getFocusOwner().getStyleClass()).contains("code-area"));
        document = get(() -> documents.front().get());
        type("mine");
    }

    private Node getFocusOwner() {
        return stage.getScene().getFocusOwner();
    }

    private void assertTypingContinuesDuringPrompt(String expectedMessage) {
        sees(".prompt", expectedMessage);
        String before = get(document::text);
        type(" x\n");
        key("Esc");
        assertThat(get(document::text)).isEqualToIgnoringWhitespace(before.replace("int old;", " x\nint old;"));
        sees(".prompt", expectedMessage);
    }

    private void changeFileExternally() throws IOException {
        Files.move(Files.writeString(folder.resolve("next"), "int theirs;"), file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void externalChangeAndSaveConflictLoseNeitherText() throws IOException {
        changeFileExternally();
        assertTypingContinuesDuringPrompt("and so have you");
        key("Ctrl+S");
        assertTypingContinuesDuringPrompt("since it was opened");
        assertThat(file).hasContent("int theirs;");
    }

    @Test
    void defaultChoiceIsReachableByKeyboardAndKeepsBothTexts() throws IOException {
        changeFileExternally();
        sees(".prompt", "and so have you");
        key("Shift+F6");
        key("Enter");
        act(() -> assertThat(stage.getScene().lookup(".prompt")).isNull());
        type("!");
        assertThat(get(document::text)).isEqualTo("mine!int old;");
        key("Ctrl+S");
        sees(".prompt", "since it was opened");
        assertThat(file).hasContent("int theirs;");
    }

    @Test
    void backgroundErrorsAndOpenRequestsDoNotInterruptTyping() throws IOException {
        act(() -> prompts.tell(Message.of("internal.memory")));
        assertTypingContinuesDuringPrompt("OK");
        new CrashReporter(prompts).uncaughtException(Thread.currentThread(), new IllegalStateException());
        assertTypingContinuesDuringPrompt("Sorry");
        picks.add(Files.writeString(folder.resolve("empty.txt"), ""));
        choose("open");
        assertTypingContinuesDuringPrompt("Which language");
        press("Cancel");
        sees(".prompt", "Sorry");
    }

    @Test
    void closingATabDismissesItsConflictPrompt() throws IOException {
        changeFileExternally();
        sees(".prompt", "and so have you");
        choose("close");
        press("Don't save");
        act(() -> assertThat(stage.getScene().lookup(".prompt")).isNull());
        assertThat(file).hasContent("int theirs;");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void exportAndBuildRejectALinkToAnOpenFile() throws IOException {
        Path link = Files.createLink(folder.resolve("link"), file);
        open("b.cm", "void main(void) { println(1); }");
        for (String command : List.of("export-html", "generate-exe", "save-as")) {
            picks.add(link);
            choose(command);
            sees(".prompt", "the same file as the input");
            press(command.equals("save-as") ? "Cancel" : "OK");
        }
        assertThat(file).hasContent("int old;");
    }
}
