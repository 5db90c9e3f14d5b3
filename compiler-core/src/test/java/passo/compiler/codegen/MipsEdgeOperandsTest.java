package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.assembler.mips.MipsAssembler;
import passo.vm.machine.CapturedRun;
import passo.vm.mips.MipsOpcode;

/** Runs every register-to-register instruction on every pair of edge operands, and compares the results with SPIM's. */
class MipsEdgeOperandsTest {
    private static final int[] OPERANDS = {0, 1, -1, 2, -7, 31, 32, 65536, Integer.MAX_VALUE, Integer.MIN_VALUE};

    /** Prints {@code $t0}, {@code hi} and {@code lo} on one line. */
    private static final String PRINT_RESULT = """
            show: move $a0, $t0; li $v0, 1; syscall; li $a0, 32; li $v0, 11; syscall
            mfhi $a0; li $v0, 1; syscall; li $a0, 32; li $v0, 11; syscall
            mflo $a0; li $v0, 1; syscall; li $a0, 10; li $v0, 11; syscall
            jr $ra
            """;

    static Stream<String> listInstructions() {
        return Stream.of(MipsOpcode.values()).flatMap(opcode -> {
            Stream<String> operands = switch (opcode.syntax()) {
                case ABBREVIABLE, SHIFT, THREE -> Stream.of(" $t0, $t1, $t2");
                case TWO_OR_THREE -> Stream.of(" $t0, $t1, $t2", " $t1, $t2");
                case TWO_SOURCES -> Stream.of(" $t1, $t2");
                case UNARY -> Stream.of(" $t0, $t1");
                default -> Stream.empty();
            };
            return operands.map(opcode.mnemonic()::concat);
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("listInstructions")
    void resultsAndTrapsMatchSpim(String instruction, @TempDir Path directory) {
        StringBuilder code = new StringBuilder();
        List<CapturedRun> runs = new ArrayList<>();
        for (int left : OPERANDS) {
            for (int right : OPERANDS) {
                // SPIM skips this division, even an unsigned one. The test below has the expected values.
                if (!(instruction.matches("(div|rem).*") && left == Integer.MIN_VALUE && right == -1)) {
                    code.append(formatCase(instruction, left, right));
                    runs.add(runOnPasso(formatCase(instruction, left, right)));
                }
            }
        }
        String spimOutput = OutsideTools.runOnSpim(formatProgram(code.toString()), "", directory.resolve("edges"))
                .output();
        // SPIM prints a notice where Passo stops, and then prints the result all the same.
        List<String> expected = spimOutput
                .replaceAll("(?m)(^  Exception .*\n)+.*", "trap")
                .lines()
                .toList();
        assertThat(runs)
                .map(run -> run.machine().fault() == null ? run.output().strip() : "trap")
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "divu $t1, $t2      | 9 -2147483648 0",
                "divu $t0, $t1, $t2 | 0 -2147483648 0",
                "remu $t0, $t1, $t2 | -2147483648 -2147483648 0",
                "div $t1, $t2       | 9 0 -2147483648",
                "div $t0, $t1, $t2  | -2147483648 0 -2147483648",
                "rem $t0, $t1, $t2  | 0 0 -2147483648"
            })
    void dividingTheMinimumByAllOnesLeavesNoStaleValue(String instruction, String expected) {
        assertThat(runOnPasso(formatCase(instruction, Integer.MIN_VALUE, -1)).output())
                .isEqualTo(expected + "\n");
    }

    private static String formatCase(String instruction, int left, int right) {
        return "li $t0, 9; mthi $t0; mtlo $t0; li $t1, " + left + "; li $t2, " + right + "\n" + instruction
                + "\njal show\n";
    }

    private static String formatProgram(String cases) {
        return "main:\n" + cases + "li $v0, 10; syscall\n" + PRINT_RESULT;
    }

    private static CapturedRun runOnPasso(String cases) {
        return CapturedRun.of(MipsAssembler.assemble(formatProgram(cases)).executable(), "", 1_000, 1_000);
    }
}
