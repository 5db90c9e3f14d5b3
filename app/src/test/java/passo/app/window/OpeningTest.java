package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import passo.app.examples.Example;
import passo.app.window.controls.CodeFont;
import passo.app.window.documents.Document;
import passo.compiler.diagnostic.Wording;
import passo.compiler.registry.Dialects;

/** How the window opens, and its tabs. */
class OpeningTest extends WindowTestBase {

    private final List<List<String>> frames = new ArrayList<>();

    private final List<Boolean> automatonInFrame = new ArrayList<>();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Override
    protected void beforeShowing() {
        frames.clear();
        automatonInFrame.clear();
        Scene scene = stage.getScene();
        scene.addPostLayoutPulseListener(() -> {
            frames.add(textsOn(scene));
            automatonInFrame.add(nodes(scene.getRoot()).anyMatch(node -> "drawing-lexer".equals(node.getId())));
        });
    }

    /** Each text on screen, with its colour and its place. */
    private static List<String> textsOn(Scene scene) {
        return nodes(scene.getRoot())
                .filter(node -> node instanceof Text text && !text.getText().isEmpty())
                .map(Text.class::cast)
                .map(text -> text.getText() + " " + text.getFill() + " " + text.localToScene(0, 0))
                .sorted()
                .toList();
    }

    @Test
    void theFirstFrameIsTheWholeWindowAndNothingMovesAfterIt() throws IOException, TimeoutException {
        closeWindow();
        openWindow(List.of(file("a.cm", "void main(void) {\n  println(missing);\n}\n")));
        eventually(() -> {
            Platform.requestNextPulse();
            assertThat(frames).hasSizeGreaterThan(20);
        });
        List<String> first = get(() -> frames.get(0));
        assertThat(String.join("\n", first))
                .contains("File", "Debug", "a.cm", "void 0xa3138fff", "Problems (1)", "appear here", "Ln 1, Col 1");
        for (List<String> later : get(() -> List.copyOf(frames))) {
            assertThat(later).containsExactlyInAnyOrderElementsOf(first);
        }
    }

    @Test
    void aDrawingThatWasOnScreenIsInTheFirstFrame() throws IOException, TimeoutException {
        Path file = file("a.cm", "int a;\n");
        act(() -> window.open(file));
        eventually(() -> assertThat(documents.inFront()).isPresent());
        act(() -> window.showView("lexer"));
        eventually(() -> assertThat(automatonInFrame).endsWith(true));
        closeWindow();
        openWindow();
        eventually(() -> assertThat(automatonInFrame).startsWith(true));
    }

    @Test
    void theWindowComesBackAtTheSizeThatItHad() throws TimeoutException {
        act(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(900);
            stage.setHeight(600);
        });
        eventually(() -> assertThat(stage.getScene().getHeight()).isEqualTo(600));
        closeWindow();
        openWindow();
        assertThat(get(() -> List.of(stage.getWidth(), stage.getHeight()))).containsExactly(900.0, 600.0);
    }

    @Test
    void aFileLongerThanTheScreenOpensAtItsFirstLine() throws IOException, TimeoutException {
        closeWindow();
        Example sort = Example.of(Dialects.DEFAULT, Wording.english()).stream()
                .filter(example -> example.fileName().equals("selection-sort.cm"))
                .findFirst()
                .orElseThrow();
        openWindow(List.of(file("a.cm", sort.text())));
        eventually(() -> assertThat(frames).isNotEmpty());
        assertThat(get(() -> textOf(".code-area")))
                .contains(sort.text().lines().findFirst().orElseThrow());
    }

    @Test
    void aCaretFarDownComesBackInViewAndInColour() throws IOException, TimeoutException {
        Path file = file("a.cm", "int a;\n\n".repeat(150) + "void here;\n" + "int a;\n".repeat(100));
        act(() -> window.open(file));
        eventually(() -> assertThat(documents.inFront()).isPresent());
        act(() -> documents.front().get().caret().set(8 * 150));
        closeWindow();
        openWindow();
        eventually(() -> assertThat(frames).isNotEmpty());
        assertThat(String.join("\n", get(() -> frames.get(0)))).contains("here", "void 0xa3138fff");
    }

    @Test
    void aCaretNearTheTopComesBackWithTheFirstLineInView() throws IOException, TimeoutException {
        Path file = file("a.cm", "int a;\n".repeat(60));
        act(() -> window.open(file));
        eventually(() -> assertThat(documents.inFront()).isPresent());
        act(() -> documents.front().get().caret().set(30));
        closeWindow();
        openWindow();
        sees(".status-bar", "Ln 5, Col 3");
        eventually(() -> assertThat(textOf(".code-area").split("\\s+")).contains("1", "5"));
    }

    @Test
    void theTabsFollowTheDocumentsAndControlTabGoesRoundThem() {
        Document first = open("a.cm", "int a;");
        open("b.cm", "int b;");
        Document last = open("c.cm", "int c;");
        pressControlTab(true);
        choose("close");
        eventually(() -> assertThat(this.<TabPane>find(".editor-tabs").getTabs())
                .extracting("text")
                .containsExactly("Start", "a.cm", "c.cm"));
        act(() -> this.<TabPane>find(".editor-tabs").getSelectionModel().select(1));
        assertThat(get(documents::inFront)).contains(first);
        pressControlTab(false);
        assertThat(get(documents::inFront)).contains(last);
        pressControlTab(false);
        assertThat(get(documents::inFront)).isEmpty();
    }

    private void pressControlTab(boolean shift) {
        act(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, shift, true, false, false)));
    }

    @Test
    void codeIsInTheFontThatPassoCarries() {
        open("a.cm", "int carried;");
        eventually(() -> assertThat(nodes(find(".code-area"))
                        .filter(Text.class::isInstance)
                        .map(text -> ((Text) text).getFont().getFamily()))
                .isNotEmpty()
                .containsOnly(CodeFont.FAMILY));
    }
}
