package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Labeled;
import javafx.scene.image.ImageView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.editing.LineBreakpoint;
import passo.app.editing.TextEdit;
import passo.app.examples.Example;
import passo.app.examples.SampleRuns;
import passo.app.window.documents.Document;
import passo.compiler.outline.AstOutline;
import passo.compiler.outline.Outline;
import passo.vm.bytecode.Site;

/** Small things that a student meets every day, each of which is easy to break without noticing. */
class RoughEdgesTest extends WindowTestBase {
    private static final String IN_L =
            "var integer n;\nwrite(\"Digite a quantidade de alunos da turma (de 1 a 50): \"); readln(n);\n";

    private Bounds boundsOf(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private void isInView(String selector, String pane) {
        eventually(() -> assertThat(nodes(find(pane))
                        .filter(find(pane).lookupAll(selector)::contains)
                        .map(this::boundsOf))
                .as(selector)
                .anyMatch(bounds -> boundsOf(find(pane)).contains(bounds.getMinX(), bounds.getCenterY())
                        && bounds.getMaxY() <= boundsOf(find(pane)).getMaxY() + 1));
    }

    private void resize(int width, int height) {
        act(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    @Test
    void aPresentationShowsWhyAProgramDoesNotRun() {
        open("a.cm", "void main(void) { int x }");
        choose("present");
        choose("debug");
        sees(".root", "Line 1", "`;`");
    }

    @Test
    void aLongButtonOfAProblemIsWhollyInSight() {
        open("new.cm", IN_L);
        showView("problems");
        sees("#problems", "Change language");
        eventually(() -> {
            Node list = find("#problems");
            assertThat(nodes(list).filter(Button.class::isInstance))
                    .isNotEmpty()
                    .allSatisfy(button -> assertThat(boundsOf(button).getMaxX())
                            .isLessThanOrEqualTo(boundsOf(list).getMaxX()));
        });
    }

    @Test
    void aNewTextTakesTheExtensionOfItsLanguageAndAMisnamedOneSaysSo() {
        Document document = open("new.cm", IN_L);
        showView("problems");
        sees("#problems", "has errors as C-minus, but it compiles as L");
        press("Change language");
        eventually(() -> assertThat(document.name().get()).isEqualTo("new.l"));
        picks.add(folder.resolve("turma"));
        choose("save");
        eventually(() -> assertThat(folder.resolve("turma.l")).hasContent(IN_L));
    }

    @Test
    void aLongQuestionWrapsAndEverythingStaysInViewAtDoubleSize() {
        resize(1024, 700);
        open("a.l", "\n".repeat(30) + IN_L);
        step("run");
        eventually(() -> assertThat(textOf(".console").replaceAll(" +", " "))
                .contains("Digite a quantidade de alunos da turma (de 1 a 50):"));
        act(() -> appearance.setZoom(200));
        isInView("#console-input", "#pane-console");
        isInView(".pointer.next", ".code-area");
        isInView(".chosen .heading", "#pane-stack");
        eventually(() -> assertThat(boundsOf(find(".editor-tabs .tab")).getMaxY())
                .isLessThanOrEqualTo(boundsOf(find(".code-area")).getMinY() + 1));
    }

    @Test
    void theTraceTableOpensOnItsNewestRowAndTheCellThatChanged() {
        resizeToLaptopScreen();
        Document document = open(
                "a.cm", "void main(void) { int v[40]; int i; i = 0;\nwhile (i < 40) { v[i] = 100 + i;\ni = i + 1; } }");
        act(() -> document.addBreakpoint(new LineBreakpoint(3, "i == 33", 0)));
        step("debug");
        showView("trace");
        eventually(() -> {
            Node cell = nodes(find(".trace"))
                    .filter(node -> node instanceof Labeled text && "[33] ← 133".equals(text.getText()))
                    .findFirst()
                    .orElseThrow();
            assertThat(boundsOf(find(".trace .clipped-container"))
                            .contains(
                                    boundsOf(cell).getMaxX() - 2, boundsOf(cell).getMaxY() - 2))
                    .isTrue();
        });
    }

    @Test
    void anArrayThatOutgrowsItsColumnWhileTheTableIsOpenShowsTheCellThatChanged() {
        Document document = open(
                "a.cm",
                "void main(void) { int v[10]; int i; i = 0;\nwhile (i < 10) { v[i] = 1000 + i;\ni = i + 1; } }");
        act(() -> document.addBreakpoint(new LineBreakpoint(3, "i / 9 * 9 == i", 0)));
        step("debug");
        showView("trace");
        sees(".trace", "[1000, ?");
        step("debug");
        sees(".trace", "[9] ← 1009");
    }

    @Test
    void steppingMarksTheStatementInTheTreeOfEveryLanguage() {
        for (Example example : SampleRuns.ALL) {
            example.dialect().analyse(example.text()).analysis().ifPresent(analysis -> {
                Outline tree = AstOutline.of(analysis);
                for (Site site : analysis.bytecode().sites()) {
                    Outline node = tree;
                    for (int child : node.pathTo(site.statement())) {
                        node = node.children().get(child);
                    }
                    // The end of a block, or the `until` of a loop, is rightly shown as what it closes.
                    if (site.startsStatement()
                            && !analysis.source().text(site.statement()).matches("}|end\\w*|until.*")) {
                        assertThat(analysis.source().lineOf(node.span().start()))
                                .as(example.fileName() + ": "
                                        + analysis.source().quote(site.statement()))
                                .isEqualTo(analysis.source()
                                        .lineOf(site.statement().start()));
                    }
                }
            });
        }
    }

    @Test
    void resultsGoStaleAndATestKeepsItsInputThroughARestart() throws IOException {
        Files.writeString(folder.resolve("t.in"), "21\n");
        Files.writeString(folder.resolve("t.out"), "42\n");
        Document document = open("a.cm", "void main(void) { println(3 * input()); }");
        act(() -> document.testFolder().set(folder.toString()));
        choose("run-tests");
        sees("#tests-summary", "Passed: 0 of 1");
        act(() -> nodes(find("#tests")).filter(Button.class::isInstance).forEach(button -> ((Button) button).fire()));
        paused();
        act(() -> document.edit(
                List.of(TextEdit.between(document.text(), document.text().replace('3', '2')))));
        step("restart");
        step("debug");
        sees("#console-lines", "21 42");
        showView("tests");
        sees("#pane-tests", "Stale", "Before the edit");
    }

    @Test
    void arrayParametersComeInTheirDeclaredOrder() {
        open("a.cm", "int v[1]; void swap(int a[], int n, int b[]) { n = 1 / n; }\nvoid main(void) { swap(v, 0, v); }");
        step("run");
        sees("#call-2", "a → v n 0 b → v");
    }

    @Test
    void pastingTheSameTextKeepsItsColours() {
        open("a.cm", "void main(void) { }");
        Stream.of("select-all", "copy", "paste").forEach(this::choose);
        eventually(() -> {
            textOf(".code-area");
            assertThat(find(".code-area").lookupAll(".keyword")).hasSize(2);
        });
    }

    @Test
    void theThumbOfALongFileCanBeGrabbed() {
        open("a.cm", "\n".repeat(15_000) + "void main(void) { }");
        eventually(() -> assertThat(find(".editor").lookupAll(".scroll-bar:vertical > .thumb"))
                .anyMatch(thumb -> thumb.getLayoutBounds().getHeight() >= 18));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ctrl+Shift+7", "Ctrl+Slash", "Ctrl+K"})
    void everyKeyboardCanComment(String keys) {
        Document document = open("a.sc", "main: end");
        key(keys);
        eventually(() -> assertThat(document.text())
                .startsWith(document.dialect().get().commentMarks().get(0)));
    }

    @Test
    void arrowKeysStayWithTheEditorAfterThePointerPassesOverAMenu() {
        open("a.cm", "void main(void) {\n\n}");
        robot.moveTo(get(() -> this.<Node>find(".menu-bar .menu-button")));
        robot.moveTo(get(() -> this.<Node>find(".code-area")));
        key("Down");
        sees(".status-bar", "Ln 2");
    }

    @Test
    void undoBringsBackTheBreakpointOfALineThatWasCommentedOutAndRun() {
        Document document = open("a.cm", "void main(void) {\nprintln(1);\nprintln(2); }");
        key("Down");
        choose("breakpoint");
        choose("comment");
        assertThat(step("debug").line()).isEqualTo(3);
        choose("undo");
        eventually(() -> assertThat(document.breakpoints().get())
                .extracting(LineBreakpoint::line)
                .containsExactly(2));
    }

    @Test
    void escapeInTheEditorClosesTheFindBarAndAProblemTakesTheCaret() {
        Document document = open("a.cm", "void main(void) {\nx = 1; }");
        choose("find");
        showView("editor");
        key("Esc");
        eventually(() -> assertThat(find(".find-bar").isVisible()).isFalse());
        showView("problems");
        sees("#problems", "Line 2");
        robot.clickOn("Line 2");
        eventually(() ->
                assertThat(stage.getScene().getFocusOwner().getStyleClass()).contains("code-area"));
        type("y");
        eventually(() -> assertThat(document.text()).contains("yx = 1"));
    }

    @Test
    void theStartPageStaysInReachOfManyTabs() {
        IntStream.range(0, 8).forEach(number -> open("exercise-number-" + number + ".cm", ""));
        press("Examples");
        eventually(() -> assertThat(documents.inFront()).isEmpty());
    }

    @Test
    void theGutterOpensNoMenuAndTheEditorsMenuIsNotSetAsCode() {
        open("a.cm", "void main(void) { }");
        sees(".code-area", "main");
        Consumer<String> askForMenu = selector -> {
            Node node = find(selector);
            Event.fireEvent(
                    node,
                    new ContextMenuEvent(
                            ContextMenuEvent.CONTEXT_MENU_REQUESTED, 9, 9, 9, 9, false, new PickResult(node, 9, 9)));
        };
        Supplier<Stream<ContextMenu>> menus = () -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast);
        act(() -> askForMenu.accept(".gutter"));
        assertThat(get(() -> menus.get().count())).isZero();
        act(() -> askForMenu.accept(".paragraph-text"));
        eventually(() -> assertThat(((Labeled) menus.get()
                                .findFirst()
                                .orElseThrow()
                                .getScene()
                                .getRoot()
                                .lookup(".label"))
                        .getFont()
                        .getFamily())
                .isEqualTo(this.<Labeled>find("#status").getFont().getFamily()));
        act(() -> menus.get().toList().forEach(ContextMenu::hide));
    }

    @Test
    void theGuidesAreInPortugueseWithPictures() {
        open("a.cm", "");
        choose("language-pt");
        choose("show-students");
        sees("#pane-students", "Guia do aluno");
        assertThat(get(() -> find("#pane-students").lookupAll(".picture")))
                .hasSizeGreaterThan(2)
                .noneMatch(picture -> ((ImageView) picture).getImage().isError());
    }
}
