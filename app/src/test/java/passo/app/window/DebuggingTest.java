package passo.app.window;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.editing.LineBreakpoint;
import passo.app.files.UserException;
import passo.app.toolchain.NativeCompiler;
import passo.app.window.documents.Document;
import passo.vm.debug.Transcript;
import passo.vm.machine.Status;

class DebuggingTest extends WindowTestBase {
    private static final String AVERAGE = """
            void main(void) {
                int total; int count;
                total = input();
                count = 3;
                count = count - 3;
                total = total + 1;
                println(total / count);
            }
            """;

    static Stream<Arguments> programs() {
        return Stream.of(
                Arguments.of("a.cm", "int v[2]; void main(void) { v[1] = 7; println(v[1]); }", 1, "? 0 7 1"),
                Arguments.of(
                        "a.l",
                        "var char s[4]; integer n;\ns = \"oi\"; n = 32767 + 1; writeln(s);",
                        2,
                        "n -32768 s 'o' 0 'i' 1 '$' 2 ? 3 \"oi\""),
                Arguments.of(
                        "a.sc", "main:\n  real r = 2.5;\n  bool b = r > 2.0;\n  println(b);\nend", 2, "r 2.5 b true"),
                Arguments.of(
                        "a.fase2",
                        "program p:\nstring s; boolean b;\ns = 'oi'; b = True; print s;\nend",
                        2,
                        "s 'oi' b True"),
                Arguments.of("a.grace", "program\nint m[2][2];\nm[1][0] = 5;\noutput m[1][0];\nend", 1, "1 5 ?"),
                Arguments.of("a.asm", "@ /0\nLV /7\nMM X\nFIM HM FIM\nX K /0\n# FIM\n", 2, "X 7"));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void stepsAProgramOfEachLanguageAndShowsItsVariables(String name, String text, int steps, String shown) {
        Document document = open(name, text);
        assertThat(get(() -> document.compileResult().get().hasErrors()))
                .as("%s", get(() -> document.compileResult().get().diagnostics()))
                .isFalse();
        step("debug");
        for (int i = 0; i < steps; i++) {
            step("over");
        }
        sees(".stack-picture", shown);
    }

    @Test
    void rewindsFromADivisionByZeroToTheStatementThatMadeTheZero() {
        runAverage();
        sees("#narration", "line 7", "division by zero");
        sees("#call-1", "total 10 count 0");

        robot.clickOn(get(() -> nodes(find("#call-1"))
                .filter(node -> String.valueOf(node.getAccessibleText()).matches("count .* 0"))
                .findFirst()
                .orElseThrow()));
        robot.clickOn("Why this value?");

        sees("#narration", "`count` has just become `0`, on line 5: `count = count - 3;`");
        sees("#call-1", "total 9 count 0");
        assertThat(step("back").line()).isEqualTo(5);
    }

    @Test
    void stepsBackFromAFaultOneStatementAtATime() {
        runAverage();
        List<Integer> lines =
                Stream.generate(() -> step("back").line()).limit(4).toList();
        assertThat(lines).containsExactly(7, 6, 5, 4);
    }

    @Test
    void theTimelineTakesTheConsoleBackAndOtherInputMayBeTyped() {
        runAverage();
        act(() -> this.<Slider>find("#timeline").setValue(0));
        sees("#status", "line 3");
        eventually(() -> assertThat(textOf("#console-lines")).isEmpty());
        step("over");
        sees("#call-1", "total 9");

        step("back");
        choose("retype-input");
        eventually(
                () -> assertThat(currentRun.snapshot().get().hasUnreadInput()).isFalse());
        step("over");
        answer("x");
        sees("#console-lines", "Try again");
        answer("4");
        sees("#call-1", "total 4");
    }

    @Test
    void showsASubExpressionTurningIntoItsValue() {
        open("a.cm", "void main(void) { int a; a = 4; a = (a + 1) * a; }");
        step("debug");
        step("over");
        choose("step-size-expression");
        step("into");
        sees(".reduction", "4");
        step("into");
        eventually(() -> assertThat(textOf(".reduction").replace(" ", "")).isEqualTo("a=(5)*a;"));
        sees("#narration", "4 + 1, which gives 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"while (1) n = n + 1;", "while (1) println(n);"})
    void anEndlessLoopCanBePausedGivenABreakpointAndStopped(String loop) {
        Document document = open("a.cm", "void main(void) { int n; n = 0;\n" + loop + " }");
        choose("run");
        sees("#status", "Running");
        assertThat(step("pause").line()).isEqualTo(2);
        choose("debug");
        sees("#status", "Running");
        act(() -> document.addBreakpoint(new LineBreakpoint(2, "", 0)));
        sees("#status", "Paused at line 2");
        assertThat(get(() -> this.<ListView<?>>find("#console-lines").getItems().size()))
                .isLessThanOrEqualTo(Transcript.MAX_LINES);

        act(() -> document.removeBreakpoint(2));
        choose("debug");
        sees("#status", "Running");
        choose("stop");
        eventually(() -> assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("debugger")));
    }

    @Test
    void tenMegabytesOnOneLineAreCutForDisplay() {
        open("a.sc", "main:\n  int i;\n  for i = 1 to 1000000:\n    print(\"0123456789\");\n  end\nend");
        assertThat(step("run").status()).isEqualTo(Status.FINISHED);
        eventually(() -> assertThat(textOf("#console-lines")).endsWith("…"));
        assertThat(paused().console().stream().map(Transcript.Piece::text).collect(joining()))
                .hasSize(Transcript.LONGEST_LINE + 1);
    }

    @Test
    void endlessRecursionPausesWithItsStackFolded() {
        open("a.cm", "int down(int n) {\n return down(n + 1);\n}\nvoid main(void) { println(down(1)); }");
        step("run");
        sees("#narration", "line 2", "1000000");
        sees(".stack-picture", "down(n=999999)", "more calls", "main()");
    }

    @Test
    void aConditionAndACountDecideWhereARunStops() {
        Document document = open("a.cm", "void main(void) { int i; i = 0;\n\nwhile (i < 99)\n\ni = i + 1; }");
        act(() -> document.addBreakpoint(new LineBreakpoint(4, "i > 40", 2)));
        assertThat(step("debug").line()).isEqualTo(5);
        sees("#call-1", "i 43");
        showView("breakpoints");
        sees("#breakpoints", "Line 5", "if `i > 40`", "hits: 3");
    }

    @Test
    void anEditHidesTheRunsMarksUntilItIsUndone() {
        Document document = open("a.cm", AVERAGE);
        act(() -> document.addBreakpoint(new LineBreakpoint(3, "", 0)));
        step("debug");
        eventually(() -> assertThat(stage.getScene().lookup(".pointer.next")).isNotNull());
        type("\n");
        eventually(() -> assertThat(stage.getScene().lookup(".pointer.next")).isNull());
        sees("#narration", "The text has changed");
        assertThat(get(() -> find("#over").isDisabled())).isTrue();
        assertThat(get(() -> document.breakpointAt(4))).isPresent();

        choose("undo");
        eventually(() -> assertThat(stage.getScene().lookup(".pointer.next")).isNotNull());
        assertThat(get(() -> document.breakpointAt(3))).isPresent();
    }

    @Test
    void aProgramWithErrorsShowsThemInsteadOfRunning() {
        open("a.cm", "void main(void) {\n int total;\n totl = 1;\n}");
        choose("run");
        sees("#problems", "Line 3", "`totl`", "`total`");
        assertThat(get(currentRun::debugged)).isEmpty();
    }

    @Test
    void theTraceTableGoesBackToARowAndExports() throws IOException {
        runAverage();
        showView("trace");
        sees(".trace", "total", "count = count - 3;");
        Path csv = folder.resolve("trace.csv");
        picks.add(csv);
        press("CSV");
        sees("#notice", "trace.csv");
        assertThat(Files.readString(csv)).contains("\"5\",\"count = count - 3;\",\"9\",\"0\"");

        robot.clickOn("count = 3;");
        sees("#status", "Paused at line 5");
    }

    @Test
    void autoPlayStepsToTheEndAndAClickerStepsBack() {
        open("a.cm", "void main(void) { println(1);\nprintln(2); }");
        choose("play");
        sees("#status", "Finished");
        choose("present");
        key("Page Up");
        paused();
        key("Page Up");
        paused();
        eventually(() -> assertThat(textOf("#console-lines")).isEqualTo("1"));
        key("Page Down");
        eventually(() -> assertThat(textOf("#console-lines")).isEqualTo("1 2"));
        assertThat(get(() -> textOf(".frame"))).doesNotContain("File", "Debug");
        key("Esc");
        sees(".frame", "File");
    }

    @Test
    void graceIsDebuggedOnTheMvnBesideItsInstructions() {
        open("a.grace", "program\nint n;\n\nn = 6 * 7;\noutput n;\nend");
        assertThat(step("debug-on-mvn").line()).isEqualTo(4);
        step("over");
        sees(".mvn-asm", "output n");
        showView("memory");
        sees(".memory", "002A");
        sees(".frame", "AC 002A = 42");
    }

    @Test
    void narrationAndWarningTakeOnlyTheHeightOfTheirLines() {
        open("a.s", "main: jal f\n  li $a0, 6\n  li $v0, 17\n  syscall\nf: li $s0, 1\n  jr $ra\n");
        choose("run");
        sees(".narration-bar", "Exit status: 6.", "$s0");
        eventually(() ->
                assertThat(find(".narration-bar").getLayoutBounds().getHeight()).isBetween(20.0, 200.0));
    }

    @Test
    void buildsAndRunsAnExecutableInTheConsole() {
        assumeTrue(hasCompiler(), "no C compiler is installed");
        open("a.cm", "void main(void) { println(input() * 2); }");
        choose("build-and-run");
        answer("21");
        sees("#console-lines", "21 42", "status 0");
    }

    @Test
    void aFailingTestIsDebuggedWithItsInput() throws IOException {
        for (String file : List.of("1.in:2", "1.out:4", "2.in:3", "2.out:9")) {
            Files.writeString(folder.resolve(file.split(":")[0]), file.split(":")[1]);
        }
        open("a.cm", "void main(void) { int n;\nn = input();\nprintln(n + n); }");
        picks.add(folder);
        choose("run-tests");
        sees("#tests-summary", "1 of 2");
        sees("#tests", "expected `9`, got `6`");
        act(() -> this.<Button>find("#debug-test").fire());
        paused();
        step("over");
        sees("#call-1", "n 3");
    }

    private static boolean hasCompiler() {
        try {
            return NativeCompiler.find(NativeCompiler.Product.EXECUTABLE) != null;
        } catch (UserException missing) {
            return false;
        }
    }

    private void runAverage() {
        open("a.cm", AVERAGE);
        step("run");
        answer("9");
        assertThat(paused().status()).isEqualTo(Status.FAILED);
    }

    private void answer(String line) {
        eventually(() -> assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("console-input"));
        type(line + "\n");
    }
}
