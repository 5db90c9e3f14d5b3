package passo.compiler.debugging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.StepSize;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;

/** The debugger on the TM and on MIPS, for their own assembly and for C-minus that was compiled to them. */
class RegisterMachinesTest {
    private static final String TRIANGLE = """
        .data
        total: .word 0
        letters: .asciiz "hi"
        .text
        main: li $a0, 3
          jal sum
          sw $v0, total
          li $v0, 10
          syscall
        sum: addiu $sp, $sp, -8
          sw $ra, 4($sp)
          sw $s0, 0($sp)
          move $s0, $a0
          li $v0, 0
          beqz $s0, done
          addiu $a0, $s0, -1
          jal sum
          addu $v0, $v0, $s0
        done: lw $s0, 0($sp)
          lw $ra, 4($sp)
          addiu $sp, $sp, 8
          jr $ra
        """;

    private static final String RECURSIVE = """
        int calls;
        int sum(int v[], int n) {
          int here;
          calls = calls + 1;
          if (n == 0) return 0;
          here = v[n - 1];
          return here * 1 + sum(v, n - 1);
        }
        void main(void) {
          int a[2];
          a[0] = 10; a[1] = 20;
          println(sum(a, 2));
          println(a[calls]);
        }
        """;

    private static ScriptedRun compiled(Target target) {
        Analysis analysis = (Analysis) Dialects.DEFAULT.analyse(RECURSIVE);
        return new ScriptedRun(target.compileToDebug(analysis, Wording.english()), true);
    }

    /** A line for each heading and each word: its value, its meaning, what points at it, and its marks. */
    private static List<String> drawn(List<RegistersAndMemory.Line> column) {
        return column.stream().map(RegisterMachinesTest::drawn).toList();
    }

    private static String drawn(RegistersAndMemory.Line line) {
        if (!(line instanceof RegistersAndMemory.Entry entry)) {
            return line instanceof RegistersAndMemory.RecordStart start ? start.call() : "…";
        }
        Stream<String> marks = entry.word().marks().stream()
                .filter(mark -> mark != RegistersAndMemory.Mark.ZERO)
                .map(Enum::name);
        return Stream.of(
                        Stream.of(
                                entry.word().value(),
                                entry.meaning() == null ? "" : ScriptedRun.english(entry.meaning())),
                        entry.pointers().stream(),
                        marks)
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    private static List<String> warnings(ScriptedRun run) {
        return run.debugger.warnings().stream()
                .map(warning -> ScriptedRun.english(warning.message()))
                .toList();
    }

    @Test
    void eachMipsStepHasASentence() {
        assertThat(ScriptedRun.of("mips", TRIANGLE).narration(8, Wording.english()))
                .isEqualTo("""
            `li $a0, 3`: `$a0` becomes 3
            `jal sum`: calls `sum`, with the return address 0x0040002c in `$ra`
            `addiu $sp, $sp, -8`: `0x7fffeffc - 8` is 0x7fffeff4, which goes to `$sp`
            `sw $ra, 4($sp)`: stores 0x0040002c in `[0x7fffeff8]`
            `sw $s0, 0($sp)`: stores 0 in `[0x7fffeff4]`
            `move $s0, $a0`: `$s0` becomes 3
            `li $v0, 0`: `$v0` becomes 0
            `beqz $s0, done`: `3 == 0` is false, so it does not jump
            """);
    }

    @Test
    void eachTmStepHasASentence() {
        ScriptedRun run = ScriptedRun.of("tm", """
            0: IN 1,0,0
            1: ST 1,5(0)
            2: LDA 0,1(7)
            3: LDA 7,1(7)
            4: JGT 1,9(2)
            5: OUT 1,0,0
            6: LDA 7,0(0)
            """).type("7");
        assertThat(run.narration(9, Wording.english())).isEqualTo("""
            `0: IN 1,0,0`: reads 7 into `r1`
            `1: ST 1,5(0)`: stores 7 in `[5]`
            `2: LDA 0,1(7)`: `3 + 1` is 4, which goes to `r0`
            `3: LDA 7,1(7)`: calls `5`
            `5: OUT 1,0,0`: prints 7
            `6: LDA 7,0(0)`: returns to `4`
            `4: JGT 1,9(2)`: `7 > 0` is true, so it jumps to `9`
            nothing was loaded at address 9, so it holds `HALT`
            """);
        assertThat(run.why("1(0)").next()).isEqualTo("2: 1: ST 1,5(0)");
        assertThat(run.why("r1").next()).isEqualTo("1: 0: IN 1,0,0");
    }

    @Test
    void theCallStackFollowsJalAndJr() {
        ScriptedRun run = ScriptedRun.of("mips", TRIANGLE);
        run.breakAt(15, "$s0 == 1 && 0($sp) == 2");
        run.forward(Move.CONTINUE);
        assertThat(run.snapshot().frames())
                .map(frame -> frame.name() + ":" + frame.line())
                .containsExactly(":6", "sum:17", "sum:17", "sum:15");
        assertThat(drawn(run.debugger.registersAndMemory().stack()))
                .containsExactly(
                        "0",
                        "sum($a0=3)",
                        "0x0040002c return to line 6",
                        "0",
                        "sum($a0=2)",
                        "0x00400058 return to line 17",
                        "3",
                        "sum($a0=1)",
                        "0x00400058 return to line 17",
                        "2 $sp");
        assertThat(run.forward(Move.OUT).next()).isEqualTo("18: addu $v0, $v0, $s0");
        run.forward(Move.CONTINUE);
        assertThat(run.debugger.callTree(10).calls())
                .map(call -> call.text() + " " + call.result())
                .containsExactly("sum($a0=3) 6", "sum($a0=2) 3", "sum($a0=1) 1", "sum($a0=0) 0");
        assertThat(warnings(run)).isEmpty();
    }

    @Test
    void whyLeadsFromAWordToARegisterToTheInstructionThatMadeIt() {
        ScriptedRun run = ScriptedRun.of("mips", TRIANGLE).forward(Move.CONTINUE);
        assertThat(run.value("total") + " " + run.value("letters") + " " + run.value("[0x10010000] * 2"))
                .isEqualTo("6 \"hi\" 12");
        assertThat(drawn(run.debugger.registersAndMemory().data()))
                .containsExactly("6 `total`", "\"hi\\0\\0\" `letters`");
        assertThat(run.why("total").next()).isEqualTo("7: sw $v0, total");
        assertThat(run.why("$v0").next()).isEqualTo("18: addu $v0, $v0, $s0");
        assertThat(run.value("$2")).isEqualTo("3");
        assertThat(run.debugger.goToLastWrite(run.debugger.evaluate("$t5", 0).address(), Cancellation.never()))
                .isFalse();
    }

    @Test
    void whyKnowsEachByteAndIsNotMisledByADivisionWithoutAResult() {
        ScriptedRun run = ScriptedRun.of("mips", """
            .data
            x: .byte 5
            y: .byte 6
            v: .word 0, 0
            .text
            main: sb $a0, x
              mult $v0, $v0
              div $v0, $zero
              jr $ra
            """).to(9);
        assertThat(run.narration(Wording.english()))
                .endsWith("`4 / 0` has no result, so `lo` and `hi` stay as they were");
        assertThat(run.debugger.goToLastWrite(run.debugger.evaluate("y", 0).address(), Cancellation.never()))
                .isFalse();
        assertThat(Stream.of("v", "pc")
                        .map(name -> run.debugger.evaluate(name, 0).address()))
                .containsOnly(-1);
        assertThat(run.why("lo").next()).isEqualTo("7: mult $v0, $v0");
        assertThat(run.why("x").next()).isEqualTo("6: sb $a0, x");
    }

    @ParameterizedTest
    @CsvSource({
        "$v0 | 1 << 1, 6",
        "~$v0 & 7 ^ 1, 2",
        "!$v0 || 'a' >> 5 == 3, 1",
        "&total, 0x10010000",
        "[total + 4], 26984",
        "$pc, 0x00400024"
    })
    void aWatchHasTheOperatorsOfC(String watch, String value) {
        assertThat(ScriptedRun.of("mips", TRIANGLE).value(watch)).isEqualTo(value);
    }

    @Test
    void aWatchpointStopsOnlyForAChange() {
        ScriptedRun run =
                ScriptedRun.of("mips", "main: li $t0, 0\nsb $t0, 1($sp)\nli $t0, 4\nsb $t0, 2($sp)\nnop\njr $ra");
        run.watchFor("$t0");
        run.watchFor("0($sp)");
        assertThat(run.forward(Move.CONTINUE).snapshot().line()).isEqualTo(4);
        assertThat(run.forward(Move.CONTINUE).snapshot().line()).isEqualTo(5);
        assertThat(drawn(run.debugger.registersAndMemory().stack())).containsExactly("262144 $sp WRITTEN");
    }

    @Test
    void aWatchThatCannotBeEvaluatedSaysWhy() {
        ScriptedRun run = ScriptedRun.of("mips", TRIANGLE);
        assertThat(Stream.of("$t10", "[8]", "1($sp)", "total[3]", "1 / 0", "$a0 +", "@")
                        .map(run::value))
                .satisfiesExactly(
                        said -> assertThat(said).isEqualTo("`$t10` is not visible here"),
                        said -> assertThat(said).isEqualTo("there is no word at the address 0x00000008"),
                        said -> assertThat(said).isEqualTo("there is no word at the address 0x7fffeffd"),
                        said -> assertThat(said).startsWith("index 3 is outside `total`"),
                        said -> assertThat(said).startsWith("division by zero"),
                        said -> assertThat(said).isEqualTo("the expression is not complete"),
                        said -> assertThat(said).startsWith("write a variable, a register"));
        assertThat(run.debugger.breakpoints().addLine(5, "nobody > 0").error()).isNotNull();
    }

    @Test
    void aFunctionThatSpoilsASavedRegisterOrTheStackPointerIsWarnedOfOnce() {
        ScriptedRun run = ScriptedRun.of("mips", TRIANGLE.replace("done: lw $s0, 0($sp)", "done:"))
                .forward(Move.CONTINUE);
        assertThat(warnings(run)).containsExactly("`sum` returns with `$s0` changed from 1 to 0");
        run.debugger.goTo(run.debugger.warnings().get(0).step(), Cancellation.never());
        assertThat(run.next()).isEqualTo("22: jr $ra");
        assertThat(warnings(run)).isEmpty();

        ScriptedRun leaking =
                ScriptedRun.of("mips", "f: sub $sp, 4; jr $ra\nmain: jal f; li $s0, 1; li $v0, 10; syscall");
        assertThat(warnings(leaking.forward(Move.CONTINUE)))
                .containsExactly("`f` returns with `$sp` at 0x7fffeff8, but it was called with 0x7fffeffc");
    }

    @Test
    void aFaultPausesOnItsInstructionAndChangesNothing() {
        ScriptedRun run = ScriptedRun.of("mips", "main: li $t0, 2147483647\nadd $t0, $t0, $a0")
                .forward(Move.CONTINUE);
        assertThat(run.fault())
                .isEqualTo("arithmetic overflow: 2147483647 + 1 is 2147483648, which does not fit in 32 bits");
        assertThat(run.next() + " " + run.value("$t0")).isEqualTo("2: add $t0, $t0, $a0 2147483647");
        assertThat(ScriptedRun.of("tm", "0: LDC 5,-3(0)\n1: LD 0,2(5)")
                        .forward(Move.CONTINUE)
                        .fault())
                .isEqualTo("address -1 is outside the data memory, which goes from 0 to 1023; "
                        + "it is 2 plus `r5`, which holds -3");
    }

    @Test
    void aReadWaitsForItsLineAndIsReplayed() {
        ScriptedRun run = ScriptedRun.of("mips", "main: li $v0, 5\nsyscall\nmove $a0, $v0\nli $v0, 1\nsyscall\njr $ra");
        assertThat(run.forward(Move.CONTINUE).debugger.status()).isEqualTo(Status.WAITING);
        assertThat(run.type("42").forward(Move.CONTINUE).console()).isEqualTo("> 42\n42");
        assertThat(run.back(Move.CONTINUE).console()).isEmpty();
        assertThat(run.forward(Move.CONTINUE).console()).isEqualTo("> 42\n42");
    }

    @Test
    void memoryStaysBoundedWhateverIsTouched() {
        CompileResult program = Dialects.withId("mips").orElseThrow().analyse("""
            main: li $a0, 0x1fe0000; li $v0, 9; syscall
              addu $t0, $v0, $a0; sw $t0, -4($t0); sw $t0, 0x7f800000
            again: jal again
            """);
        CapturedRun run = CapturedRun.of(program.executable(), "", 1_000_000, 100);
        assertThat(run.machine().status()).isEqualTo(Status.READY);
        assertThat(run.machine().bytesToSave()).isLessThan(66L << 20);
    }

    @Test
    void theRecordsOfARecursionOnMips() {
        ScriptedRun run = compiled(Target.MIPS);
        run.breakAt(7, "n == 1");
        assertThat(drawn(
                        run.forward(Move.CONTINUE).debugger.registersAndMemory().stack()))
                .containsSubsequence(
                        "main()",
                        "20 `a[1]`, local",
                        "10 `a[0]`, local READ",
                        "2 length of `a` READ",
                        "sum(a, 2)",
                        "2 `n`, parameter",
                        "20 `here`, local",
                        "20 `t1`, temporary",
                        "sum(a, 1)",
                        "0x7fffefe8 `v`, parameter: an address READ",
                        "1 `n`, parameter READ")
                .anyMatch(line -> line.endsWith(" return address"))
                .anyMatch(line -> line.endsWith(" saved frame pointer $fp"))
                .contains("10 `here`, local WRITTEN");
    }

    @Test
    void theRecordsOfARecursionOnTheTm() {
        ScriptedRun run = compiled(Target.TM);
        run.breakAt(7, "n == 1");
        RegistersAndMemory picture = run.forward(Move.CONTINUE).debugger.registersAndMemory();
        assertThat(drawn(picture.stack()).stream().map(line -> line.replaceFirst("\\d+ return", "return")))
                .containsExactly(
                        "main()",
                        "1023 saved frame pointer",
                        "return address",
                        "20 `a[1]`, local",
                        "10 `a[0]`, local READ",
                        "2 length of `a` READ",
                        "sum(a, 2)",
                        "1023 saved frame pointer",
                        "return address",
                        "1020 `v`, parameter: an address",
                        "2 `n`, parameter",
                        "20 `here`, local",
                        "20 `t1`, temporary",
                        "1 `t2`, temporary",
                        "sum(a, 1)",
                        "1018 saved frame pointer r5",
                        "return address",
                        "1020 `v`, parameter: an address READ",
                        "1 `n`, parameter READ",
                        "10 `here`, local WRITTEN",
                        "0 `t1`, temporary",
                        "0 `t2`, temporary");
        assertThat(drawn(picture.data())).containsExactly("2 `calls`");
    }

    @Test
    void globalsInTheUpperHalfOfTheTmAreStillDrawnAsData() {
        Analysis analysis =
                (Analysis) Dialects.DEFAULT.analyse("int g[700]; void main(void) { g[600] = 5; g[650] = 6;\n}");
        ScriptedRun run = new ScriptedRun(Target.TM.compileToDebug(analysis, Wording.english()), true).to(2);
        assertThat(drawn(run.debugger.registersAndMemory().data()))
                .endsWith("…", "5 `g[600]`", "…", "6 `g[650]` WRITTEN");
    }

    @ParameterizedTest
    @EnumSource(names = {"TM", "MIPS"})
    void compiledCodeIsDebuggedInTermsOfItsSource(Target target) {
        ScriptedRun run = compiled(target);
        assertThat(run.next()).isEqualTo("11: a[0] = 10;");
        run.to(7);
        assertThat(run.stack()).isEqualTo(":9 calls=1\nmain:12 a=[10, 20]\nsum:7 v=[10, 20] n=2 here=20\n");
        assertThat(run.value("v[n - 2] + here")).isEqualTo("30");
        assertThat(run.why("v[1]").next()).isEqualTo("11: a[1] = 20;");
        run.forward(Move.CONTINUE);
        assertThat(run.next() + ": " + run.fault())
                .isEqualTo("13: a[calls]: index 3 is outside its array, whose length is 2");
        assertThat(run.debugger.callTree(9).calls())
                .map(call -> call.text() + " " + call.result())
                .containsExactly("main() null", "sum(a, 2) 30", "sum(a, 1) 10", "sum(a, 0) 0");
        assertThat(warnings(run)).isEmpty();
    }

    /** Every instruction is worded in both languages, and looks the same when it is reached from the future. */
    @ParameterizedTest
    @EnumSource(names = {"TM", "MIPS"})
    void goingBackShowsWhatGoingForwardShowed(Target target) {
        ScriptedRun run = compiled(target).by(StepSize.INSTRUCTION);
        Deque<String> seen = new ArrayDeque<>();
        Supplier<String> shown =
                () -> run.everything() + run.narration(Wording.portuguese()) + run.debugger.registersAndMemory();
        while (run.debugger.status() == Status.READY) {
            seen.push(shown.get());
            run.forward(Move.INTO);
        }
        seen.pop();
        assertThat(seen).hasSizeGreaterThan(100);
        while (!seen.isEmpty()) {
            run.back(Move.INTO);
            assertThat(shown.get()).isEqualTo(seen.pop());
        }
    }
}
