package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.Transcript;
import passo.vm.machine.Status;

class ConsoleTest {
    private static final String SUM = "int a; a = input(); println(a);\na = a + input();\nprintln(a);";

    private final ScriptedRun sum = ScriptedRun.ofMain(SUM);

    @Test
    void waitsForInputAndThenGoesOnWithTheCommand() {
        assertThat(sum.to(3).debugger.status()).isEqualTo(Status.WAITING);
        assertThat(sum.snapshot().status()).isEqualTo(Status.WAITING);
        sum.type("4").debugger.proceed(Cancellation.never());
        sum.type("5").debugger.proceed(Cancellation.never());
        assertThat(sum.next()).isEqualTo("3: println(a);");
        assertThat(sum.console()).isEqualTo("> 4\n4\n> 5\n");
    }

    @Test
    void goesBackWithTheProgramAndReusesTheInput() {
        sum.type("4\n5").forward(Move.CONTINUE).back(Move.CONTINUE);
        assertThat(sum.console()).isEmpty();
        assertThat(sum.snapshot().hasUnreadInput()).isTrue();
        assertThat(sum.forward(Move.CONTINUE).console()).isEqualTo("> 4\n4\n> 5\n9\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4\n5", "4 5"})
    void differentInputReplacesTheRestOfTheRun(String first) {
        sum.type(first)
                .forward(Move.CONTINUE)
                .back(Move.CONTINUE)
                .to(2)
                .debugger
                .dropUnreadInput();
        assertThat(sum.snapshot().clock().horizon()).isEqualTo(sum.debugger.now());
        assertThat(sum.forward(Move.CONTINUE).debugger.status()).isEqualTo(Status.WAITING);
        sum.type("10").debugger.proceed(Cancellation.never());
        assertThat(sum.console()).isEqualTo("> 4\n4\n> 10\n14\n");
        assertThat(sum.back(Move.CONTINUE).forward(Move.CONTINUE).console()).isEqualTo("> 4\n4\n> 10\n14\n");
    }

    @Test
    void malformedInputIsAskedForAgain() {
        sum.type("four 9").forward(Move.CONTINUE);
        sum.type("2147483648\n4\n5").debugger.proceed(Cancellation.never());
        String console = sum.console();
        assertThat(console).isEqualTo("""
                > four 9
                ! the input `four` is not an integer
                > 2147483648
                ! the input `2147483648` is outside the integers, which go from -2147483648 to 2147483647
                > 4
                4
                > 5
                9
                """);
        assertThat(sum.back(Move.CONTINUE).forward(Move.CONTINUE).console()).isEqualTo(console);
    }

    @Test
    void inputThatWasAFaultCanBeReplaced() {
        ScriptedRun strict =
                new ScriptedRun(ScriptedRun.of("l", "var integer n; readln(n); writeln(n);").program, false);
        assertThat(strict.type("x").forward(Move.CONTINUE).fault()).isEqualTo("the input `x` is not an integer");
        strict.debugger.dropUnreadInput();
        assertThat(strict.debugger.status()).isEqualTo(Status.WAITING);
        assertThat(strict.type("3").forward(Move.CONTINUE).console()).isEqualTo("> 3\n3\n");
    }

    @Test
    void theEndOfInputIsAFault() {
        sum.type("4").debugger.addInput(null);
        assertThat(sum.forward(Move.CONTINUE).fault()).contains("input has ended");
        assertThat(sum.next()).isEqualTo("2: input()");
    }

    @ParameterizedTest
    @CsvSource({"10000, 1", "10001, 2", "45000, 35001"})
    void keepsTheLastTenThousandLines(int printed, int first) {
        ScriptedRun session = ScriptedRun.ofMain("int i; i = 0; while (i < " + printed + ") println(i = i + 1);");
        List<String> lines = session.forward(Move.CONTINUE).console().lines().toList();
        assertThat(lines).hasSize(Transcript.MAX_LINES).startsWith("" + first).endsWith("" + printed);
    }

    @ParameterizedTest
    @CsvSource({"1000, ''", "1001, …", "30000, …"})
    void cutsAVeryLongLine(int length, String mark) {
        ScriptedRun session = ScriptedRun.of(
                "l", "var integer i; for i = 1 to " + length + " do write('x'); writeln(\"\"); write(7);");
        assertThat(session.forward(Move.CONTINUE).console()).isEqualTo("x".repeat(1000) + mark + "\n7");
    }
}
