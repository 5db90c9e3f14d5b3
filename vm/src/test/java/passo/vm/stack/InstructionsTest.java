package passo.vm.stack;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/** What each instruction does, on every engine. A row is code, then the input if it reads, then what comes of it. */
class InstructionsTest {
    private static final String RESULTS = """
            PUSH 1; PUSH 2; POP; DUP; PRINT int; PRINT int                                → 11
            DECLARE x 7; LOAD_LOCAL x; PRINT int                                          → 7
            DECLARE x -7; LOAD_LOCAL x; STORE_GLOBAL g; LOAD_GLOBAL g; PRINT int          → -7
            DECLARE x; LOAD_LOCAL x; FNEG; PRINT real                                     → -0.000000
            PUSH 3; STORE_LOCAL x; LOAD_LOCAL x; PUSH 4; STORE_LOCAL x; PRINT int         → 3
            LOAD_LOCAL a; PUSH 5; INDEX; LOAD; PRINT int                                  → 0
            LOAD_LOCAL a; PUSH 1; INDEX; PUSH 9; TUCK; STORE; PRINT int                   → 9
            LOAD_LOCAL a; PUSH 1; ROW 3; PUSH 2; INDEX; PUSH 8; STORE; LOAD_LOCAL a; CALL show → 0 0 0 0 0 8
            PUSH 2147483647; PUSH 1; ADD; PRINT int                                       → -2147483648
            PUSH 3; PUSH 10; SUB; PRINT int                                               → -7
            PUSH 65536; PUSH 65537; MUL; PRINT int                                        → 65536
            PUSH -7; PUSH 2; DIV; PRINT int                                               → -3
            PUSH -2147483648; PUSH -1; DIV; PRINT int                                     → -2147483648
            PUSH -7; PUSH 2; MOD; PRINT int                                               → -1
            PUSH -3; PUSH 5; POW; PRINT int                                               → -243
            PUSH_REAL -2.9; TO_INT; PRINT int; PUSH_REAL -2147483648.9; TO_INT; PRINT int → -2-2147483648
            PUSH -1; PUSH 2147483647; POW; NEG; PRINT int                                 → 1
            PUSH 5; COMPLEMENT; PRINT int                                                 → -6
            PUSH -1; TO_CHAR; PRINT int; PUSH 200; TO_SIGNED_CHAR; PRINT int              → 255-56
            PUSH 1; PUSH 0; AND; PRINT int; PUSH 1; PUSH 0; OR; PRINT int                 → 01
            PUSH 1; PUSH 1; XOR; DUP; PRINT bool; NOT; PRINT bool                         → falsetrue
            PUSH_REAL 1.5; PUSH 2; TO_REAL; FADD; PUSH_REAL 0.25; FSUB; PRINT real        → 3.250000
            PUSH_REAL 1.5; PUSH_REAL 3; FMUL; PUSH_REAL 2; FDIV; PRINT real               → 2.250000
            PUSH_REAL -1; PUSH_REAL 0; FDIV; PRINT real                                   → -inf
            PUSH_REAL -7.5; PUSH_REAL 2; FMOD; PRINT real                                 → -1.500000
            PUSH_REAL 1; PUSH_REAL NaN; FPOW; PRINT real; PUSH_REAL NaN; PRINT real       → 1.000000nan
            PUSH_REAL 0.0078125; PRINT real                                               → 0.007812
            PUSH_TEXT olá; PRINT text; NEWLINE; PUSH_TEXT π; PRINT text                   → olá¶π
            PUSH -23; PRINT char                                                          → é
            LOAD_LOCAL a; PUSH_TEXT abc; COPY_CHARS; LOAD_LOCAL a; PRINT text             → abc
            LOAD_LOCAL a; PUSH_TEXT ab; COPY_CHARS; LOAD_LOCAL a; CALL show               → 97 98 36 0 0 0
            LOAD_LOCAL a; PUSH_TEXT ab; COPY_CHARS; LOAD_LOCAL a; PUSH_TEXT ab; SAME_CHARS; PRINT int → 1
            JUMP on; PUSH 1; PRINT int; on: PUSH 2; PRINT int                             → 2
            PUSH 5; PUSH 0; JUMP_IF_FALSE on; NEG; on: PUSH 0; JUMP_IF_TRUE end; NEG; end: PRINT int → -5
            PUSH 1; PUSH 9; PUSH 2; CALL minus; NEED_VALUE; ADD; PRINT int                → 8
            CALL empty; POP; PUSH 1; PRINT int                                            → 1
            READ int; READ int; SUB; PRINT int                 → +12¶¶ -30                → 42
            READ int; PRINT int                                → -0000000000002147483648  → -2147483648
            READ real; PRINT real; READ bool; PRINT bool       → .5e1 true                → 5.000000true
            READ char; PRINT char; READ text; PRINT text       → xyz abc                  → xabc
            READ_LINE text; PRINT text; READ_LINE int; PRINT int → a b¶  7                → a b7
            READ text; PUSH_TEXT same; EQ; PRINT bool          → same                     → true
            LOAD_LOCAL a; READ_CHARS; LOAD_LOCAL a; PRINT text → too long                 → too l
            """;

    private static final String FAULTS = """
            PUSH 7; PUSH 0; DIV                    → division-by-zero [7]
            PUSH 7; PUSH 0; MOD                    → division-by-zero [7]
            PUSH 2; PUSH -1; POW                   → negative-exponent [2, -1]
            PUSH_REAL 2147483648; TO_INT           → real-too-large [2147483648.000000]
            PUSH_REAL NaN; TO_INT                  → real-too-large [nan]
            LOAD_LOCAL a; PUSH 6; INDEX            → index [6, it, 5]
            LOAD_LOCAL a; PUSH -1; INDEX           → index [-1, it, 5]
            LOAD_LOCAL a; PUSH 2; ROW 3            → index [2, it, 1]
            NEW_ARRAY none; LOAD_LOCAL none; PUSH 0; INDEX → index-of-empty [0, it]
            CALL empty; NEED_VALUE                 → no-value [it]
            MISSING_RETURN                         → missing-return [it]
            PUSH 1; CALL huge                      → memory [16777216]
            READ int                               → input-ended []
            READ int  → 1x                         → not-an-integer [1x]
            READ int  → -                          → not-an-integer [-]
            READ int  → 2147483648                 → input-out-of-range [2147483648, -2147483648, 2147483647]
            READ int  → -99999999999999999999      → input-out-of-range [-99999999999999999999, -2147483648, 2147483647]
            READ real → 1,5                        → decimal-comma [1,5]
            READ real → NaN                        → not-a-real [NaN]
            READ bool → 1                          → not-a-boolean [1]
            READ char → π                          → not-a-char [π]
            """;

    /** Each comparison, and what it gives when the left operand is less, equal, greater and, for reals, NaN. */
    private static final String COMPARISONS = """
            EQ  → 010
            NE  → 101
            LT  → 100
            LE  → 110
            GT  → 001
            GE  → 011
            TLT → 100
            TLE → 110
            TGT → 001
            TGE → 011
            FEQ → 0100
            FNE → 1011
            FLT → 1000
            FLE → 1100
            FGT → 0010
            FGE → 0110
            """;

    /** The code stands in a routine, because JVM code is entered at the start of one. */
    private static Program program(String code, int intBits) {
        return Assembler.assemble("""
                globals g
                    CALL main; HALT
                procedure main 0 x a[6] none[0]
                    NEW_ARRAY a; %s
                    RETURN
                procedure show 1 array
                    LOAD_LOCAL array; PRINT_ARRAY int; RETURN
                function minus 2 left right
                    LOAD_LOCAL left; LOAD_LOCAL right; SUB; RETURN_VALUE
                function empty 0
                    PUSH_NOTHING; RETURN_VALUE
                procedure huge 1 n cells[16777216]
                    RETURN
                """.formatted(code), intBits);
    }

    /** Each row once for each engine. A pilcrow stands for a line end. */
    private static Stream<Arguments> rows(String table) {
        List<Arguments> rows = new ArrayList<>();
        for (String line : table.lines().toList()) {
            String[] cells = line.replace('¶', '\n').split(" *→ ", -1);
            String input = cells.length == 3 ? cells[1] : "";
            for (Engine engine : Engine.values()) {
                rows.add(Arguments.of(engine, cells[0], input, cells[cells.length - 1]));
            }
        }
        return rows.stream();
    }

    static Stream<Arguments> results() {
        return rows(RESULTS);
    }

    static Stream<Arguments> faults() {
        return rows(FAULTS);
    }

    static Stream<Arguments> comparisons() {
        return rows(COMPARISONS);
    }

    @ParameterizedTest
    @MethodSource("results")
    void prints(Engine engine, String code, String input, String printed) {
        CapturedRun run = engine.run(program(code, 32), input);
        assertThat(run.machine().status()).isEqualTo(Status.FINISHED);
        assertThat(run.output().strip()).isEqualTo(printed);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void failsAndLeavesItsOperands(Engine engine, String code, String input, String expected) {
        Program program = program(code, 32);
        StackMachine machine = (StackMachine) engine.run(program, input).machine();
        Message fault = requireNonNull(machine.fault());
        assertThat(fault.key() + " " + fault.arguments()).isEqualTo("runtime." + expected);

        StackState state = machine.state();
        assertThat(code).endsWith(program.source().text(machine.span()));
        assertThat(state.sp - state.fp).isEqualTo(program.routineAt(state.pc).frameSize() + program.heightAt(state.pc));
        long steps = state.steps;
        assertThat(machine.step()).isEqualTo(Status.FAILED);
        assertThat(state.steps).isEqualTo(steps);
    }

    @ParameterizedTest
    @MethodSource("comparisons")
    void compares(Engine engine, String comparison, String input, String truths) {
        String push = switch (comparison.charAt(0)) {
            case 'F' -> "PUSH_REAL ";
            case 'T' -> "PUSH_TEXT ";
            default -> "PUSH ";
        };
        String[] leftOperands = {"-1", "2", "3", "NaN"};
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < truths.length(); i++) {
            code.append(push + leftOperands[i] + "; " + push + "2; " + comparison + "; PRINT int;");
        }
        assertThat(engine.run(program(code.toString(), 32), input).output()).isEqualTo(truths);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            PUSH 32767; PUSH 1; ADD     → -32768
            PUSH -32768; PUSH 1; SUB    → 32767
            PUSH 300; PUSH 300; MUL     → 24464
            PUSH -32768; PUSH -1; DIV   → -32768
            PUSH -32768; NEG            → -32768
            PUSH 2; PUSH 15; POW        → -32768
            """)
    void integersWrapAtTheLanguagesWidth(String code, String printed) {
        for (Engine engine : Engine.values()) {
            assertThat(engine.run(program(code + "; PRINT int", 16), "").output())
                    .isEqualTo(printed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void recursionEndsAtTheLimitOfOpenCalls(Engine engine) {
        Program program = Assembler.assemble("globals; CALL f; HALT; procedure f 0; CALL f; RETURN");
        CapturedRun run = engine.run(program, "");
        assertThat(run.machine().fault()).isEqualTo(Message.of("runtime.too-deep", Program.MAX_DEPTH, "f"));
        assertThat(run.machine().depth()).isEqualTo(Program.MAX_DEPTH);
    }

    @Test
    void everyOpcodeIsInTheTables() {
        String tables = program("", 32).source().text() + RESULTS + FAULTS + COMPARISONS;
        Set<Opcode> missing = EnumSet.complementOf(EnumSet.of(Opcode.RESERVE));
        missing.removeIf(opcode ->
                Pattern.compile("\\b" + opcode + "\\b").matcher(tables).find());
        assertThat(missing).isEmpty();
    }
}
