package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RegisterMachinesTest extends WindowTestBase {
    @Test
    void cMinusIsDebuggedOnEachMachineBesideItsRecords() {
        open(
                "a.cm",
                "int f(int n) {\nif (n) return 2 * n + f(n - 1);\nreturn 0; }\nvoid main(void) {\nprintln(f(7)); }");
        for (String machine : List.of("tm", "mips")) {
            assertThat(step("debug-on-" + machine).line()).isEqualTo(5);
            step("into");
            step("into");
            step("into");
            sees(
                    "#pane-" + machine,
                    "f(6)",
                    "return address",
                    "saved frame pointer",
                    "6 n, parameter",
                    "t1, temporary");
        }
    }

    @Test
    void aSpoiltRegisterDrawsAWarningThatLeadsToItsReturn() {
        open("a.s", "main: jal f\nli $v0, 10\nsyscall\nf: li $s1, 9\njr $ra\n");
        step("run");
        sees("#run-warning", "Line 5", "`$s1` changed from 0 to 9");
        press("Go there");
        eventually(() -> assertThat(currentRun.snapshot().get().line()).isEqualTo(5));
        showView("memory");
        sees(".registers", "$s1 9");
        assertThat(get(() -> find(".registers").lookupAll(".changed"))).hasSize(1);
    }
}
