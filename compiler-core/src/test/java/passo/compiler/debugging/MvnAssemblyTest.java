package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.machine.Status;

/** The one debugger, on a program written for the MVN. */
class MvnAssemblyTest {
    private static final String SUM = """
            next  LD  op
                  +   at
                  MM  fetch
            fetch K   /0
                  JZ  done
                  SC  add
                  LD  at
                  +   two
                  MM  at
                  JP  next
            done  HM  done
            add   K   /0
                  +   sum
                  MM  sum
                  RS  add
            op    LD  /0
            at    K   list
            two   K   =2
            sum   K   =0
            list  K   =5
                  K   =7
                  K   =0
            """;

    private final ScriptedRun session = ScriptedRun.of("mvn", SUM);

    private RegistersAndMemory machine() {
        return session.debugger.registersAndMemory();
    }

    private List<Integer> addressesMarked(RegistersAndMemory.Mark mark) {
        return machine().rows().stream()
                .flatMap(row -> row.words().stream())
                .filter(word -> word.marks().contains(mark))
                .map(RegistersAndMemory.Word::address)
                .toList();
    }

    @Test
    void narratesEachInstruction() {
        assertThat(session.narration(7, Wording.english())).isEqualTo("""
                `LD op`: AC becomes -32768
                `+ at`: AC becomes -32768 + 38, which gives -32730
                `MM fetch`: fetch becomes -32730
                `LD list`: AC becomes 5
                `JZ done`: AC is 5, so there is no jump
                `SC add`: stores the return address at add and enters the subroutine
                `+ sum`: AC becomes 5 + 0, which gives 5
                """);
    }

    @Test
    void stepsIntoOverAndOutOfASubroutineBothWays() {
        assertThat(session.to(6).forward(Move.OVER).next()).isEqualTo("7: LD at");
        assertThat(session.back(Move.INTO).next()).isEqualTo("15: RS add");
        assertThat(session.stack()).startsWith(":6 ").endsWith("\nadd:15\n");
        assertThat(session.back(Move.OUT).next()).isEqualTo("6: SC add");
        assertThat(session.forward(Move.INTO).forward(Move.OUT).next()).isEqualTo("7: LD at");
        assertThat(session.back(Move.OVER).value("sum")).isEqualTo("0 (/0000)");
    }

    @Test
    void marksReadsWritesAndSelfModifiedCode() {
        session.forward(Move.INTO);
        assertThat(addressesMarked(RegistersAndMemory.Mark.READ)).containsExactly(0x1E);
        assertThat(addressesMarked(RegistersAndMemory.Mark.WRITTEN)).isEmpty();
        assertThat(machine().registers())
                .map(register -> register.name() + " " + register.value())
                .containsExactly(
                        "MAR 001E", "MDR 8000", "IC 0002", "IR 801E", "OP 0008", "OI 001E", "AC 8000 = -32768");
        session.to(4);
        assertThat(addressesMarked(RegistersAndMemory.Mark.READ)).isEmpty();
        assertThat(addressesMarked(RegistersAndMemory.Mark.WRITTEN)).containsExactly(6);
        assertThat(addressesMarked(RegistersAndMemory.Mark.SELF_MODIFIED)).containsExactly(6);
        session.forward(Move.CONTINUE);
        assertThat(addressesMarked(RegistersAndMemory.Mark.SELF_MODIFIED)).containsExactly(6);
        assertThat(addressesMarked(RegistersAndMemory.Mark.TOUCHED)).containsExactly(0x16, 0x20, 0x24);
        session.back(Move.CONTINUE);
        assertThat(addressesMarked(RegistersAndMemory.Mark.TOUCHED)).isEmpty();
        assertThat(addressesMarked(RegistersAndMemory.Mark.SELF_MODIFIED)).isEmpty();
        assertThat(addressesMarked(RegistersAndMemory.Mark.ZERO)).contains(6);
    }

    @Test
    void stopsAtBreakpointsWithConditionsAndAtWrites() {
        session.breakAt(14, "AC > 5");
        assertThat(session.forward(Move.CONTINUE).value("AC")).isEqualTo("12 (/000C)");
        assertThat(session.why("sum").value("AC")).isEqualTo("5 (/0005)");
        session.watchFor("[/020]");
        assertThat(session.forward(Move.CONTINUE).next()).isEqualTo("10: JP next");
        assertThat(session.value("at == /28")).isEqualTo("1 (/0001)");
        assertThat(session.value("at + 1")).startsWith("write a register");
        assertThat(session.debugger.breakpoints().addLine(2, "nothing == 1").breakpoint())
                .isNull();
    }

    @Test
    void everyStepLooksTheSameOnTheWayBack() {
        Deque<String> seen = new ArrayDeque<>();
        while (session.debugger.status() == Status.READY) {
            seen.push(session.everything() + machine());
            session.forward(Move.INTO);
        }
        assertThat(seen).hasSize(32);
        while (!seen.isEmpty()) {
            assertThat(session.back(Move.INTO).everything() + machine()).isEqualTo(seen.pop());
        }
    }

    @Test
    void showsCallsAndATraceTable() {
        session.forward(Move.CONTINUE);
        assertThat(session.debugger.callTree(10).calls())
                .map(call -> call.text() + call.result())
                .containsExactly("add(AC=5)5", "add(AC=7)12");
        assertThat(session.debugger.traceTable(100).rows())
                .filteredOn(row -> row.line() == 14)
                .map(row -> row.values().get("sum"))
                .containsExactly("5", "12");
    }

    @Test
    void waitsForATypedLineAndShowsTheMonitorAsText() {
        ScriptedRun echo =
                ScriptedRun.of("mvn", "again GD /0\nPD /100\nJP again").forward(Move.CONTINUE);
        assertThat(echo.debugger.status()).isEqualTo(Status.WAITING);
        echo.type("aç€").debugger.proceed(Cancellation.never());
        assertThat(echo.console()).endsWith("\naç€\n");
        assertThat(echo.back(Move.CONTINUE).console()).isEmpty();
        assertThat(ScriptedRun.of("mvn", "LD a\nPD /100\nLV 'á\nPD /100\nHM /0\na K 'éX")
                        .forward(Move.CONTINUE)
                        .console())
                .isEqualTo("éXá");
    }

    @Test
    void aFaultLeavesTheMachineOnItsInstruction() {
        ScriptedRun failed = ScriptedRun.of("mvn", "LV =3\n/ zero\nzero K /0").forward(Move.CONTINUE);
        assertThat(failed.next()).isEqualTo("2: / zero");
        assertThat(failed.fault()).startsWith("division by zero");
        assertThat(failed.back(Move.INTO).next()).isEqualTo("1: LV =3");
    }
}
