package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterMachinesTest extends InFolder {
    private static final String MIPS = "main: li $a0, 42\n  li $v0, 1\n  syscall\n  jr $ra\n";

    @ParameterizedTest
    @CsvSource({"tm, out.tm", "mips, out.s"})
    void builtCodeRunsAndIsGraded(String target, String file) throws IOException {
        write("double.cm", DOUBLER);
        write("tests/1.in", "4\n");
        write("tests/1.out", "8\n");
        assertThat(passo("build /double.cm --target " + target + " -o /" + file))
                .isEqualTo(Invocation.done(""));
        assertThat(passo("run /" + file, "21")).isEqualTo(Invocation.done("42\n"));
        assertThat(passo("run /" + file, "x").status()).isEqualTo(Exit.RUNTIME_ERROR);
        assertThat(passo("grade --tests /tests /" + file).status()).isEqualTo(Exit.DONE);
    }

    @Test
    void anAsmFileIsForTheMachineThatItsTextIsFor() throws IOException {
        write("a.asm", MIPS);
        write("broken.asm", MIPS.replace("li $v0", "li $v9"));
        write("mvn.asm", "HM /0 ; not $sp, $ra or $t0\n");
        assertThat(passo("run /a.asm")).isEqualTo(Invocation.done("42"));
        assertThat(passo("check /broken.asm").err()).contains("broken.asm:2:6: error: there is no register `$v9`");
        assertThat(passo("run /mvn.asm")).isEqualTo(Invocation.done(""));
    }

    @Test
    void aProgramOfALanguageIsStillKnownUnderAMachinesExtension() throws IOException {
        write("double.s", DOUBLER);
        assertThat(passo("run /double.s", "4")).isEqualTo(Invocation.done("8\n"));
    }

    @ParameterizedTest
    @CsvSource({"17, 3, true", "17, -1, true", "17, 0, false", "10, 3, false"})
    void nonZeroExitStatusIsReported(int service, int argument, boolean isReported) throws IOException {
        write("exit.s", "main: li $a0, " + argument + "\n  li $v0, " + service + "\n  syscall\n");
        String report = "exited with status " + argument;
        Invocation run = passo("run /exit.s");
        assertThat(run.status()).isEqualTo(isReported ? Exit.NONZERO_PROGRAM_STATUS : Exit.DONE);
        assertThat(run.err().contains("exit.s: note: the program " + report)).isEqualTo(isReported);
        assertThat(passo("debug /exit.s", "continue\nreverse-step\ncontinue\n")
                        .out()
                        .lines())
                .filteredOn(("Exit status: " + argument + ".")::equals)
                .hasSize(isReported ? 2 : 0);
        assertThat(passo("export /exit.s --format run").out().contains("Exit status: "))
                .isEqualTo(isReported);
    }

    @Test
    void onlyCMinusCompilesToThem() throws IOException {
        write("a.grace", "program int n; n = 1 + 2; end");
        assertThat(passo("build /a.grace --target tm").err())
                .contains("Grace programs do not compile to the TM; C-minus programs do");
        assertThat(passo("build /a.grace --target tac").out()).containsPattern("t1 = 1 \\+ 2 +\\(\\+, 1, 2, t1\\)");
    }

    @Test
    void theTerminalDebuggerWarnsOnceAndListsTheRegisters() throws IOException {
        write("a.s", "main: jal f\n  nop\n  li $v0, 10\n  syscall\nf: li $s1, 9\n  jr $ra\n");
        assertThat(passo("debug /a.s", "next\nnext\ninfo registers\n").out())
                .containsOnlyOnce("a.s:6:3: warning: `f` returns with `$s1` changed from 0 to 9")
                .contains("pc = 0x0040002c\n", "$s1 = 9\n");
        assertThat(passo("run /a.s")).isEqualTo(Invocation.done(""));
    }
}
