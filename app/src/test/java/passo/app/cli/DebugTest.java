package passo.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DebugTest extends InFolder {
    @BeforeEach
    void writeProgram() throws IOException {
        write("a.cm", """
                int share(int whole, int parts) {
                  return whole / parts;
                }
                void main(void) {
                  int n;
                  n = input();
                  while (1) {
                    println(share(12, n));
                    n = n - 1;
                  }
                }
                """);
        write("in", "2");
    }

    /** The script's lines that start with {@code >} are typed, and the others are what it answers. */
    private void converse(String options, String script) {
        String typed = script.lines()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2) + "\n")
                .collect(joining());
        String answers = script.lines()
                .filter(line -> !line.startsWith("> "))
                .map(line -> line + "\n")
                .collect(joining());
        assertThat(passo("debug /a.cm" + options, typed))
                .isEqualTo(Invocation.done("a.cm:6  n = input();\n" + answers));
    }

    @Test
    void rewindsFromAnErrorToItsCause() {
        converse(" --input /in", """
                > continue
                6
                12
                a.cm:2:10: runtime error: division by zero: 12 cannot be divided by 0
                    2 |   return whole / parts;
                      |          ^~~~~~~~~~~~~
                > backtrace
                #0  share(whole=12, parts=0)  a.cm:2
                #1  main()  a.cm:8
                > why parts
                a.cm:8  println(share(12, n));
                > why n
                a.cm:9  n = n - 1;
                > info locals
                n = 1
                > next
                a.cm:7  while (1) {
                > explain
                `n - 1` is 1 - 1, so `n` becomes 0
                > quit
                > print n
                """);
    }

    @Test
    void stopsAtBreakpointsBothWaysAndPrintsOutputOnce() {
        converse(" --input /in", """
                > break 9 if n < 2
                Breakpoint 1 at line 9, if n < 2
                > c
                6
                12
                Breakpoint 1
                a.cm:9  n = n - 1;
                > watch n
                Watchpoint 2: n
                > reverse-continue
                Watchpoint 2: n = 2
                a.cm:9  n = n - 1;
                > ignore 2 1
                > continue
                Breakpoint 1
                a.cm:9  n = n - 1;
                > delete 1
                > info breakpoints
                Watchpoint 2: n (hits: 2)
                """);
    }

    @Test
    void stepsAtEachGrain() {
        converse(" --input /in", """
                > print n
                n = 0 (not yet assigned)
                > step 3
                a.cm:2  return whole / parts;
                > stepe 3
                a.cm:2  return whole / parts;
                  `whole / parts` is 12 / 2, which gives 6
                > finish
                `share(whole=12, parts=2)` returns 6
                a.cm:8  println(share(12, n));
                > reverse-next 999999999
                a.cm:6  n = input();
                > stepi
                a.cm:6  n = input();
                  step 4: 9 STORE_LOCAL 0 (n)
                > until 9
                6
                a.cm:9  n = n - 1;
                """);
    }

    @Test
    void readsInputFromAmongTheCommandsEvenInAJump() {
        converse("", """
                > goto 9
                > 4
                a.cm:8  println(share(12, n));
                  step 9: 14 CALL share
                > print n
                n = 4
                """);
    }

    @Test
    void aBadCommandIsAnsweredAndTheSessionGoesOn() {
        converse("", """
                > jump 3
                `jump 3` is not understood; `help` lists the commands
                > break x
                `break x` is not understood; `help` lists the commands
                > break 99
                there is no code at or after line 99
                > until 99
                there is no code at or after line 99
                > delete 7
                There is no breakpoint 7
                > print m
                m: `m` is not visible here
                > why n
                Nothing has been assigned to `n` yet
                > why 1 + 1
                `1 + 1` is not a variable or an element
                """);
    }

    @Test
    void staysOpenAtTheEnd() throws IOException {
        write("b.l", "write(7);\nwrite(8);");
        assertThat(passo("debug /b.l --locale pt", "continue\nreverse-step\n")).isEqualTo(Invocation.done("""
                b.l:1  write(7);
                78
                O programa terminou, no passo 5. Ainda é possível voltar.
                b.l:2  write(8);
                """));
    }

    @Test
    void continueLeavesTheBreakpointThatUntilStoppedAt() {
        assertThat(passo("debug /a.cm --input /in", "break 8\nuntil 8\ncontinue\nprint n\n")
                        .out())
                .endsWith("n = 1\n");
        assertThat(passo("debug /a.cm --input /in", "break 7\nstepi\ngoto 30\nuntil 7\ncontinue\n")
                        .out())
                .contains("division by zero");
    }

    @Test
    void theMvnsAccumulatorHasAPastToo() throws IOException {
        write("a.asm", "LV /3\n+ zero\nMM kept\nLV /4\nHM /0\nzero K /0\nkept K /0\n");
        assertThat(passo("debug /a.asm", "break 4\ncontinue\nwhy AC\nquit\n").out())
                .contains("+ zero");
        assertThat(passo("debug /a.asm", "step\nwatch AC\ncontinue\nquit\n").out())
                .contains("AC = 4 (/0004)")
                .doesNotContain("AC = 3");
    }
}
