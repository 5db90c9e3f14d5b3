package passo.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.shape.Path;
import org.junit.jupiter.api.Test;
import passo.app.editing.LineBreakpoint;
import passo.app.editing.TextEdit;
import passo.app.window.documents.Document;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.PausedRun;

/** The timeline, the values in the code, the drawn arrays, and applying an edit. */
class FollowingARunTest extends WindowTestBase {
    private static final String SORT = """
            void lift(int a[], int n) { int i; int least;
                least = 0; i = 1;
                while (i < n) {
                    if (a[i] < a[least]) least = i;
                    i = i + 1; }
                println(least); }
            void main(void) { int v[3];
                v[0] = 8; v[1] = input(); v[2] = 4;
                lift(v, 3);
            }""";

    private Document pauseOnLineFive() {
        Document document = open("a.cm", SORT);
        act(() -> {
            document.input().set("2");
            document.addBreakpoint(new LineBreakpoint(5, "", 0));
        });
        step("debug");
        return document;
    }

    private Bounds boundsOf(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private Node labelled(String selector, String text) {
        return stage.getScene().getRoot().lookupAll(selector).stream()
                .filter(node -> ((Labeled) node).getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aClickOnAValueInTheCodeMovesTheCaretAndSetsNoBreakpoint() {
        Document document = open("a.cm", "void main(void) { int n;\nn = 6;\nprintln(n); }");
        step("over");
        step("over");
        sees(".line-value", "6");
        robot.clickOn(get(() -> find(".line-value").localToScreen(4, 4)));
        sees(".status-bar", "Ln 2");
        assertThat(get(() -> document.breakpoints().get())).isEmpty();
    }

    @Test
    void theTimelineCountsTheWholeRunAndCanBeDraggedIntoTheFuture() {
        open("a.cm", SORT);
        step("debug");
        sees("#clock", "statement 0 of 2, then input");
        step("debug");
        type("2\n");
        sees("#clock", "statement 17 of 17");
        act(() -> this.<Slider>find("#timeline").setValue(3));
        sees("#clock", "statement 3 of 17");
        sees("#status", "line 9");
        choose("step-size-expression");
        sees("#clock", "expression 4 of");
    }

    @Test
    void theFutureIsMarkedButNotPrinted() {
        pauseOnLineFive();
        sees("#clock", "statement 9 of 17");
        eventually(() -> assertThat(this.<Path>find(".hit-marks").getElements()).hasSize(4));
        assertThat(get(() -> this.<Path>find(".output-marks").getElements())).hasSize(2);
        assertThat(get(() -> textOf("#console-lines"))).isEqualTo("2");
        act(() -> this.<Slider>find("#timeline").setValue(15));
        sees("#console-lines", "2 1");
    }

    @Test
    void valuesStandBesideTheLinesMoveNothingAndCanBeTurnedOff() {
        resizeToLaptopScreen();
        pauseOnLineFive();
        sees(".code-area", "least ←  1 a[1]  2 a[0]  8");
        Supplier<List<Bounds>> places = () -> find(".code-area").lookupAll(".paragraph-text").stream()
                .map(this::boundsOf)
                .toList();
        List<Bounds> withValues = get(places);
        choose("values-in-code");
        eventually(() -> assertThat(textOf(".code-area")).doesNotContain("←"));
        assertThat(get(places)).containsExactlyInAnyOrderElementsOf(withValues);
    }

    @Test
    void indexVariablesStandUnderTheCallersCellsAndOneClickShowsBars() {
        pauseOnLineFive();
        step("into");
        sees("#call-1", "i least");
        assertThat(get(() -> boundsOf(labelled(".marker", "i")).getCenterX()))
                .isCloseTo(
                        get(() -> boundsOf(labelled(".elements > .value-cell", "4"))
                                .getCenterX()),
                        within(2.0));
        assertThat(get(() -> boundsOf(labelled(".marker", "least")).getCenterX()))
                .isCloseTo(
                        get(() -> boundsOf(labelled(".elements > .value-cell", "2"))
                                .getCenterX()),
                        within(2.0));
        press("Show as bars");
        sees(".array-bars", "8 2 4");
        List<Double> heights = get(() -> nodes(find(".array-bars"))
                .filter(node -> node.getStyleClass().contains("bar"))
                .map(bar -> boundsOf(bar).getHeight())
                .toList());
        assertThat(heights.get(0))
                .isCloseTo(4 * heights.get(1), within(3.0))
                .isCloseTo(2 * heights.get(2), within(2.0));
    }

    @Test
    void aMatrixHasThemOnBothAxes() {
        open("a.grace", "program int m[2][3]; int r; int c;\nr = 1; c = 2; m[r][c] = 7; output r; end");
        step("debug");
        Stream.of(1, 2, 3).forEach(each -> step("into"));
        sees(".matrix", "7", "r", "c");
        Bounds cell = get(() -> boundsOf(labelled(".value-cell", "7")));
        assertThat(get(() -> boundsOf(labelled(".marker", "r")).getCenterY()))
                .isCloseTo(cell.getCenterY(), within(2.0));
        assertThat(get(() -> boundsOf(labelled(".marker", "c")).getCenterX()))
                .isCloseTo(cell.getCenterX(), within(2.0));
    }

    @Test
    void tenCallsFitOnALaptop() {
        resizeToLaptopScreen();
        open("a.cm", "int f(int n) { return 1 / n + f(n - 1); }\nvoid main(void) { f(9); }");
        step("run");
        sees("#call-1", "main()");
        eventually(() -> assertThat(boundsOf(find("#call-1")).getMaxY())
                .isLessThan(boundsOf(find(".watches")).getMinY()));
        sees("#call-11", "f(n=0)");
    }

    @Test
    void anEditIsAppliedAtTheSamePlaceAndABrokenOneLeavesTheRun() {
        Document document = pauseOnLineFive();
        act(() -> document.addWatch("a[0]"));
        step("debug");
        DebuggerThread first = get(() -> currentRun.debuggerThread().get());
        act(() -> document.edit(List.of(TextEdit.between(SORT, SORT.replace("= 8;", "= 9")))));
        act(() -> document.edit(List.of(new TextEdit(0, 0, "\n"))));
        press("Apply the edit");
        sees("#problems", "`;`");
        assertThat(get(() -> currentRun.debuggerThread().get())).isSameAs(first);

        act(() -> document.edit(
                List.of(TextEdit.between(document.text(), document.text().replace("= 9", "= 9;")))));
        key("Ctrl+Enter");
        sees("#narration", "pass 2 of line 6");
        sees(".watches", "a[0] 9");
        assertThat(paused().line()).isEqualTo(6);
        assertThat(get(() -> currentRun.pausedRun().get().stops()))
                .extracting(PausedRun.Stop::hits)
                .containsExactly(2L);
    }

    @Test
    void theRunIsExportedWithItsInput() {
        pauseOnLineFive();
        picks.add(folder.resolve("run.html"));
        choose("export-run");
        eventually(() -> assertThat(folder.resolve("run.html"))
                .content(UTF_8)
                .contains("[\"typed\",\"2\\n\"],[\"printed\",\"1\\n\"]"));
    }
}
