package passo.app.window;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.app.editing.LineBreakpoint;
import passo.app.window.controls.Command;
import passo.app.window.diagrams.DrawingTestBase;
import passo.app.window.documents.Document;

/** Opens every view that the menus offer, on a paused program of each language, and reads what it shows. */
class EveryViewTest extends DrawingTestBase {
    /** Each prints 40, adds 2 to it on the third line, and is paused on the fourth. */
    static Stream<Arguments> programs() {
        return Stream.of(
                arguments(
                        "a.cm",
                        "C-minus",
                        "void main(void) { int total;\ntotal = 40; println(total);\ntotal = total + 2;\nprintln(0); }"),
                arguments(
                        "a.l", "L", "var integer total;\ntotal = 40; writeln(total);\ntotal = total + 2;\nwriteln(0);"),
                arguments(
                        "a.sc",
                        "Scurry",
                        "main: int total;\ntotal = 40; println(total);\ntotal = total + 2;\nprintln(0); end"),
                arguments(
                        "a.fase2",
                        "Fase",
                        "program p: int total;\ntotal = 40; print total;\ntotal = total + 2;\nprint 0; end"),
                arguments(
                        "a.grace",
                        "Grace",
                        "program int total;\ntotal = 40; output total;\ntotal = total + 2;\noutput 0; end"));
    }

    /** What must hold of each view, by its id. A view that is offered and is not here fails the test. */
    private final Map<String, Runnable> expected = new HashMap<>();

    private void reads(String id, String... words) {
        expected.put(
                id,
                () -> assertThat(textOf("#pane-" + id).replaceAll("\\s+", " ")).contains(words));
    }

    private void draws(String id, String drawing, String... nodes) {
        expected.put(id, () -> assertThat(String.join(" | ", labels(drawing))).contains(nodes));
    }

    private void expectInEveryDialect(String language) {
        expected.put("editor", () -> assertThat(textOf(".code-area")).contains("total"));
        reads("console", "40");
        reads("problems", "No problems");
        reads("breakpoints", "Line 4", "hits: 1");
        reads("tests", "Choose a folder of NAME.in and NAME.out files");
        reads("reference", language);
        reads("students", "For students", "Apply the edit");
        reads("teachers", "For teachers", "Export this run");
        reads("shortcuts", "Save as…", "Step back `F7`");
    }

    @ParameterizedTest
    @MethodSource("programs")
    void everyViewShowsThePausedProgram(String name, String language, String text) {
        expectInEveryDialect(language);
        reads("stack", "total 42");
        reads("trace", "Line Statement total Output", "2 total = 40; 40", "3 total = total + 2; 42");
        reads("memory", "its registers and memory appear here");
        if (text.contains("main")) {
            draws("calls", "calls", "main()");
        } else {
            reads("calls", "each call appears here");
        }
        reads("tokens", "2:1 total ID identifier", "2:9 40 INT number", "3:15 + + symbol");
        draws("lexer", "lexer", "| 0 |", " ID");
        draws("ast", "ast", "program", "+ int", "40 int", "total int");
        draws("parse-tree", "parse-tree", "program", "statement", "expression");
        reads("parser", "goes to state 1. Next may come");
        reads("grammar", " → ", "FIRST", "FOLLOW");
        reads("symbols", "total variable int", " 0 1 4");
        reads("checker", "Next to check: `", "Global scope", "total int");
        reads("generator", "No open jumps", "3: total = total + 2;", "PUSH 2", "ADD");
        reads("bytecode", "3: total = total + 2;", "PUSH 40", "PUSH 2", "ADD");
        reads("tac", "t1 = total + 2 (+, total, 2, t1)");
        reads("tm", "* 3: total = total + 2;", "LDA 0,2(0)");
        reads("mips", "# 3: total = total + 2;", "addu $t0, $t0, $t1");
        reads("c", "total = 40;");
        reads("llvm", "store i", " 40, ");
        reads("mvn-asm", "; 3: total = total + 2;", "LD total", "MM total");
        draws("flow", "flow", "total = 40;", "total = total + 2;", "exit");
        pauseOnLineFour(name, text);
        openEveryView(id -> requireNonNull(expected.get(id), id).run());
    }

    @Test
    void everyViewShowsPausedAssembly() {
        expectInEveryDialect("MVN");
        reads("stack", "total 42");
        reads("trace", "LV /28", "MM total");
        reads("memory", "AC", "002A");
        reads("calls", "each call appears here");
        reads("tokens", "1:2 LV", "6:1 total");
        reads("modules", "a.asm main module", "0000–000B absolute");
        reads("console", "Prepared input");
        pauseOnLineFour("a.asm", " LV /28\n + two\n MM total\nend HM end\ntwo K =2\ntotal K =0\n");
        openEveryView(id -> requireNonNull(expected.get(id), id).run());
    }

    @Test
    void everyViewShowsPausedMips() {
        expectInEveryDialect("MIPS");
        reads("stack", "$t0 42", "total 42");
        reads("trace", "li $t0, 40", "sw $t0, total");
        reads("memory", "$t0 42", "0x10010000 42 total", "$sp");
        reads("calls", "each call appears here");
        reads("tokens", "1:7 li");
        reads("console", "Prepared input");
        pauseOnLineFour("a.s", "main: li $t0, 40\naddi $t0, 2\nsw $t0, total\njr $ra\n.data\ntotal: .word 0\n");
        openEveryView(id -> requireNonNull(expected.get(id), id).run());
    }

    /** Saying a message that has no Portuguese throws, and that fails any test of the window. */
    @Test
    void everyViewIsFilledInPortuguese() {
        choose("language-pt");
        pauseOnLineFour("a.grace", "program int total;\ntotal = 40;\n\noutput total; end");
        openEveryView(id -> assertThat(window.isWhole()).isTrue());
        sees(".menu-bar", "Arquivo");
    }

    private void pauseOnLineFour(String name, String text) {
        Document document = open(name, text);
        act(() -> document.addBreakpoint(new LineBreakpoint(4, "", 0)));
        assertThat(step("debug").line()).isEqualTo(4);
    }

    /** Every control in each must also have a name for a screen reader. */
    private void openEveryView(Consumer<String> check) {
        for (Command command : commands()) {
            if (command.id().startsWith("show-") && get(command.enabled()::getValue)) {
                choose(command.id());
                eventually(() -> {
                    applyLayout();
                    check.accept(command.id().substring("show-".length()));
                    assertThat(nodes(find(".frame")).filter(EveryViewTest::lacksAName))
                            .as(command.id())
                            .isEmpty();
                });
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.cm, void main(void) { }, ast", "g.bnf, S -> a, rules", "r.regex, a, nfa"})
    void noTwoCommandsOfADocumentShareKeysAndNoneClashesWithAltGr(String name, String text, String view) {
        open(name, text);
        choose("show-" + view);
        List<KeyCombination> shortcuts = commands().stream()
                .filter(command -> !command.id().startsWith("show-") || get(command.enabled()::getValue))
                .map(Command::shortcut)
                .filter(Objects::nonNull)
                .toList();
        assertThat(shortcuts)
                .hasSizeGreaterThan(40)
                .doesNotHaveDuplicates()
                .allMatch(keys -> keys.getAlt() == KeyCombination.ModifierValue.UP);
    }

    @Test
    void nothingInTheToolBarIsClippedOnASmallScreenAtAnyZoom() {
        choose("language-pt");
        open("a.cm", "void main(void) { println(1); }");
        step("debug");
        act(() -> {
            stage.setMinWidth(0);
            stage.setWidth(1024);
        });
        for (int zoom : List.of(75, 100, 150, 250)) {
            act(() -> appearance.setZoom(zoom));
            eventually(() -> {
                applyLayout();
                assertThat(nodes(find(".run-bar")).filter(Control.class::isInstance))
                        .allSatisfy(control -> assertThat(control.localToScene(control.getLayoutBounds())
                                        .getMaxX())
                                .isLessThanOrEqualTo(1024));
            });
        }
    }

    @Test
    void iconButtonStillHasNoCaptionAfterZoomingInAndOut() {
        open("a.cm", "void main(void) { }");
        for (int zoom : List.of(250, 75)) {
            act(() -> appearance.setZoom(zoom));
            act(this::applyLayout);
            waitUntilIdle();
            act(this::applyLayout);
        }
        assertThat(get(() -> this.<Button>find("#play").getContentDisplay())).isEqualTo(ContentDisplay.GRAPHIC_ONLY);
    }

    private List<Command> commands() {
        return get(() -> this.<MenuBar>find(".menu-bar").getMenus().stream()
                .flatMap(WindowTestBase::items)
                .map(MenuItem::getUserData)
                .filter(Command.class::isInstance)
                .map(Command.class::cast)
                .toList());
    }
}
