package passo.compiler.assembler.tm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.compiler.diagnostic.Wording;

class LoudenCheckTest {
    private static final TmDialect TM = new TmDialect();

    /** Returns the error of a program whose second line is {@code line}, or an empty string. */
    private static String checkSecondLine(String line) {
        String program = "0: LDC 0,5(0)\n" + line + "\n2: HALT 0,0,0\n";
        assertThat(TM.analyse(program).hasErrors()).isFalse();
        return TM.findSimulatorError(program.getBytes(UTF_8))
                .map(error -> error.line() + ": " + Wording.english().say(error.reason()))
                .orElse("");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  1:    OUT  0,0,0 \tprint: a, b, 3",
                "1: LD 0, -2+3 (5) - restore",
                "1: OUT 0,0,0\t- print",
                "1: OUT 0,0,0\r",
                " * função:\ta, b, 3",
                "   "
            })
    void tabsAndSignsInsideCommentsAreAccepted(String line) {
        assertThat(checkSecondLine(line)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\t1: OUT 0,0,0",
                "1:\tOUT 0,0,0",
                "1: LD 0,1(\t5)",
                "\t* comment",
                "\t",
                "1:\u00A0OUT 0,0,0",
                "1: OUT 0,0,0 - print",
                "* comment\r1: OUT 0,0,0"
            })
    void lineThatTheSimulatorCannotLoadIsReported(String line) {
        assertThat(checkSecondLine(line)).startsWith("2: Louden’s TM simulator");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void blankLineWithCarriageReturnIsRejected() {
        assertThat(checkSecondLine("\r")).contains("CR");
    }

    @Test
    void lineLengthIsCountedInBytesAndTheRemainderIsParsed() {
        assertThat(checkSecondLine("*" + "a".repeat(117))).isEmpty();
        assertThat(checkSecondLine("*".repeat(200))).isEmpty();
        assertThat(checkSecondLine("*" + "é".repeat(59))).endsWith("up to 118 bytes, and this one has 119");
    }

    @Test
    void fingerprintDoesNotMatchThePrefixOfAnAccentedWord() {
        assertThat(TM.fingerprint().matcher("1: FUNÇÃO").find()).isFalse();
    }
}
