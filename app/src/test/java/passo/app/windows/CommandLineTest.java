package passo.app.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @Test
    void aQuoteAfterTheTrailingBackslashOfADirectoryEndsTheArgument() {
        assertThat(CommandLine.splitArguments("\"C:\\Program Files\\passo.exe\"  --tests\t\"my tests\\\" "
                        + "\"turma A\"\\*.cm \"\" Łukasz.l \"left open"))
                .containsExactly(
                        "C:\\Program Files\\passo.exe",
                        "--tests",
                        "my tests\\",
                        "turma A\\*.cm",
                        "",
                        "Łukasz.l",
                        "left open");
    }

    /** In each row, {@code |} separates the expected arguments. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        "print(\\"a b\\")" x;        print("a b")|x
        -DNAME=\\"x\\" y;            -DNAME="x"|y
        "\\"a\\" and \\"b\\"" x;     "a" and "b"|x
        "\\"\\"" x;                  ""|x
        "5\\"" x;                    5"|x
        \\" x;                       "|x
        5\\" "a b";                  5"|a b
        "5"" disk" x;                5" disk|x
        "turma A\\" "turma B\\" x;   turma A\\|turma B\\|x
        "turma A\\"*.l "turma B\\";  turma A\\*.l|turma B\\
        tests\\"turma A" x;          tests\\turma A|x
        """)
    void anEscapedOrDoubledQuoteIsLiteralUnlessItDelimitsAPath(String line, String expected) {
        assertThat(CommandLine.splitArguments(line)).isEqualTo(List.of(expected.split("\\|")));
    }
}
