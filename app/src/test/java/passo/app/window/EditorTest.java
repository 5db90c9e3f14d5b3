package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;
import passo.app.window.editor.Editor;
import passo.vm.text.Span;

class EditorTest extends WindowTestBase {
    private static final String PROGRAM = "int total;\nvoid main(void) {\n    int tally;\n    tally = total;\n}\n";

    @Test
    void findsReplacesAndUndoesInOneStep() {
        Document document = open("a.cm", PROGRAM);
        key("Ctrl+R");
        type("TALLY");
        sees(".find-bar", "1 of 2");
        key("F3");
        sees(".find-bar", "2 of 2");
        act(() -> this.<TextField>find("#find-replacement").setText("$1"));
        press("Replace all");
        assertThat(get(document::text)).isEqualTo(PROGRAM.replace("tally", "$1"));
        choose("undo");
        assertThat(get(document::text)).isEqualTo(PROGRAM);
        choose("redo");
        assertThat(get(document::text)).doesNotContain("tally");
    }

    @Test
    void goesToALineCommentsItAndGoesToADeclaration() {
        Document document = open("a.cm", PROGRAM);
        key("Ctrl+G");
        type("4\n");
        sees(".status-bar", "Ln 4, Col 1");
        key("Ctrl+Slash");
        assertThat(get(document::text)).contains("    /* tally = total; */\n");
        key("Ctrl+Slash");
        putCaret(PROGRAM.lastIndexOf("total"));
        key("F12");
        sees(".status-bar", "Ln 1, Col 10");
    }

    @Test
    void renamesButNotOverAnotherName() {
        Document document = open("a.cm", PROGRAM);
        putCaret(PROGRAM.indexOf("tally"));
        key("F2");
        type("total\n");
        sees(".prompt", "already means something else");
        press("OK");
        key("F2");
        type("sum\n");
        eventually(() -> assertThat(document.text()).isEqualTo(PROGRAM.replace("tally", "sum")));
    }

    @Test
    void completesANameAndFixesAMisspeltOne() {
        Document document = open("a.cm", PROGRAM);
        putCaret(PROGRAM.lastIndexOf('}'));
        type("tal");
        choose("complete");
        eventually(() -> assertThat(document.text()).contains("tally}"));
        type(" = totl;");
        showView("problems");
        sees("#problems", "`total`");
        press("Fix");
        eventually(() -> assertThat(document.text()).contains("tally = total;}"));
        sees(".frame", "No problems");
    }

    @Test
    void mendsEveryNonBreakingSpaceWithOneClick() {
        Document document = open("a.cm", PROGRAM.replace("    ", "\u00A0".repeat(4)));
        showView("problems");
        press("Fix all");
        eventually(() -> assertThat(document.freshCompileResult().orElseThrow().hasErrors())
                .isFalse());
        assertThat(get(document::text)).doesNotContain("\u00A0").contains("tally = total;");
    }

    @Test
    void aWrongConditionIsAskedForAgain() {
        Document document = open("a.cm", PROGRAM);
        putCaret(PROGRAM.indexOf("tally ="));
        choose("edit-breakpoint");
        type("total >\n");
        sees(".prompt", "the expression is not complete");
        act(() -> this.<TextField>find(".prompt .text-field").appendText(" 1"));
        press("OK");
        eventually(() ->
                assertThat(document.breakpointAt(4).orElseThrow().condition()).isEqualTo("total > 1"));
    }

    @Test
    void aBareNameIsSavedWithTheLanguagesExtension() {
        open("a.cm", PROGRAM);
        picks.add(folder.resolve("meu programa"));
        choose("save");
        eventually(() -> assertThat(folder.resolve("meu programa.cm")).hasContent(PROGRAM));
    }

    @Test
    void explainsTheTypeAndValueAtTheCaret() {
        open("a.cm", "void main(void) { int v[3];\nv[2] = 8;\nprintln(v[1 + 1]); }");
        step("debug");
        step("over");
        putCaret(get(() -> documents.front().get().text().lastIndexOf("v[")));
        eventually(() -> assertThat(textOf(".status-bar")).contains("Ln 3"));
        choose("explain");
        eventually(() -> assertThat(Window.getWindows().stream()
                        .flatMap(shown -> shown.getScene().getRoot().lookupAll(".hover > .sentence").stream())
                        .map(line -> ((Sentence) line).getText()))
                .contains("`v = [?, ?, 8]`", "`v[1 + 1] = 8`"));
    }

    @Test
    void anEmojiShiftsNoHighlight() {
        open("a.cm", "/* 😀😀 */ void main(void) { nope = 12; }");
        eventually(() -> {
            assertThat(styled("keyword")).containsExactly("void", "void");
            assertThat(styled("number")).containsExactly("12");
            assertThat(styled("error")).containsExactly("nope");
        });
    }

    @Test
    void oneSelectionLinksTheEditorTheTokensAndTheBytecode() {
        open("a.cm", PROGRAM);
        choose("two-views");
        showView("tokens");
        putCaret(PROGRAM.lastIndexOf("total") + 1);
        eventually(() -> assertThat(marked(".tokens")).containsExactly("4:13 total ID identifier"));
        eventually(
                () -> assertThat(marked(".bytecode")).singleElement().asString().contains("LOAD_GLOBAL 0 (total)"));

        robot.clickOn("STORE_LOCAL");
        eventually(() -> assertThat(marked(".tokens")).hasSize(3));
    }

    @Test
    void anyEditsLeaveTheDocumentAsTheEditorShowsIt() {
        Document document = open("a.cm", PROGRAM);
        step("debug");
        Random random = new Random(7);
        List<String> keys = List.of(
                "Backspace",
                "Delete",
                "Enter",
                "Tab",
                "Shift+Tab",
                "Shift+Up",
                "Shift+Right",
                "Down",
                "End",
                "Ctrl+Z",
                "Ctrl+Y",
                "Ctrl+Slash",
                "Ctrl+A",
                "F9");
        for (int i = 0; i < 250; i++) {
            if (random.nextInt(3) == 0) {
                type(List.of("(", ")", "}", "{", "x", "😀", "/*").get(random.nextInt(7)));
            } else {
                key(keys.get(random.nextInt(keys.size())));
            }
        }
        act(() -> assertThat(document.text())
                .isEqualTo(this.<CodeArea>find(".code-area").getText()));
    }

    private void putCaret(int offset) {
        act(() -> this.<Editor>find(".editor").goTo(Span.at(offset)));
    }

    private List<String> styled(String style) {
        return nodes(find(".code-area"))
                .filter(node -> node instanceof Text && node.getStyleClass().contains(style))
                .map(node -> ((Text) node).getText())
                .toList();
    }

    private List<String> marked(String list) {
        return nodes(find(list))
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("marked")))
                .map(Node::getAccessibleText)
                .toList();
    }
}
