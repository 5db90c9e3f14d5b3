package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.files.FileForm;
import passo.compiler.registry.Dialects;
import passo.vm.machine.CapturedRun;

/** Every machine reads the same input in {@code run}, {@code grade} and {@code debug}. */
class ProgramInputTest extends InFolder {
    private static final String MIPS_ECHO = """
            .data
            line: .space 16
            .text
            main: li $v0, 5
              syscall
              move $a0, $v0
              li $v0, 1
              syscall
              la $a0, line
              li $a1, 16
              li $v0, 8
              syscall
              li $v0, 4
              syscall
              li $a0, 33
              li $v0, 11
              syscall
              jr $ra
            """;
    private static final String MVN_ECHO = "GD /000\nPD /100\n".repeat(4) + "HM /0\n";

    private void assertOutputEverywhere(String program, byte[] input, String expected) throws IOException {
        write("tests/1.in", input);
        write("tests/1.out", expected);
        assertThat(Invocation.of(folder, input, "run", program)).isEqualTo(Invocation.done(expected));
        assertThat(passo("grade --tests /tests " + program).out()).contains(": 1/1");
        assertThat(passo("debug " + program + " --input /tests/1.in", "continue")
                        .out())
                .contains(expected);
    }

    @ParameterizedTest
    @MethodSource("passo.app.cli.SavedFormsTest#forms")
    void textInputIsDecodedForEveryMachine(FileForm form) throws IOException {
        write("a.s", MIPS_ECHO);
        write("a.asm", MVN_ECHO);
        write("a.tm", "0: IN 0,0,0\n1: OUT 0,0,0\n2: HALT 0,0,0\n");
        byte[] input = form.encode("57\nJoã");
        assertOutputEverywhere("/a.s", input, "57Joã\n!");
        assertOutputEverywhere("/a.tm", input, "57\n");
        // For the MVN, UTF-16 without a BOM is a sequence of numbers.
        if (form.marked() || !form.charset().name().startsWith("UTF-16")) {
            assertOutputEverywhere("/a.asm", input, "57\nJoã\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"002A000D000A0064", "FFFE0001FFFF0080", "8090A0B0C0D0E0F0"})
    void binaryInputReachesTheMvnUnchanged(String hex) throws IOException {
        byte[] input = HexFormat.of().parseHex(hex);
        StringBuilder code = new StringBuilder();
        StringBuilder data = new StringBuilder("ok K 'ok\n");
        for (int index = 0; index < 4; index++) {
            code.append("GD /000\nSB w%d\nJZ n%d\nHM /0\nn%d LV /0\n".formatted(index, index, index));
            data.append("w%d K /%s\n".formatted(index, hex.substring(4 * index, 4 * index + 4)));
        }
        write("a.asm", code + "LD ok\nPD /100\nHM /0\n" + data);
        write("tests/1.in", input);
        write("tests/1.out", "ok");
        assertThat(Invocation.of(folder, input, "run", "/a.asm")).isEqualTo(Invocation.done("ok"));
        assertThat(passo("grade --tests /tests /a.asm").out()).contains(": 1/1");
    }

    @Test
    void preparedInputMayStartWithABom() {
        Map.of("mips", MIPS_ECHO, "cminus", "void main(void) { println(input()); }")
                .forEach((language, code) -> {
                    var program = Dialects.withId(language).orElseThrow().analyse(code);
                    assertThat(CapturedRun.of(program.executable(), "\uFEFF57\nx", 1000, 100)
                                    .output())
                            .startsWith("57");
                });
    }
}
