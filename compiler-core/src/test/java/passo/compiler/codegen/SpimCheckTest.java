package passo.compiler.codegen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.assembler.mips.MipsDialect;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.SimulatorError;

/** SPIM is the oracle for which of the programs that Passo assembles it rejects. */
class SpimCheckTest {
    private static final MipsDialect MIPS = new MipsDialect();
    private static final String PROLOGUE = "BIG = 50000\n.data\ncell: .word 0\n.text\nmain: jr $ra\n";

    /** A {@code /} stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            addi $t0, $t1, 32767       | addi $t0, $t1, 32768
            addiu $sp, -32768          | addiu $sp, -32769
            add $t0, $t1, BIG          | slti $t0, $t1, BIG
            ori $t0, $t1, 0xFFFF       | andi $t0, $t1, -2
            nor $t0, $t1, -1           | nor $t0, -1
            div $t0, $t1, 2            | rem $t0, $t1, 0
            movn $t0, $t1, $t2         | movz $t0, $t1, 100
            break 2                    | break 1
            break 0                    | break
            li $a0, 'n'                | li $a0, '\\n'
            li $a0, 0x1F               | li $a0, 0X1F
            li $a0, 9-4                | li $a0, 9 - 4
            li $a0, 1+2                | li $a0, 1+2+3
            rol $t0, $t1, 1+2          | sll $t0, $t1, 1+2
            lw $t0, cell - 4($t1)      | lw $t0, cell-4($t1)
            func1: ; two: nop          | one: two: nop
            inside: nop                | ins: nop
            sum.s: nop                 | sqrt.s: nop
            start: nop                 | __start: nop
            la $t0, cell               | jal cell
            .globl main                | .globl main, cell
            .file 1 "a.cm"             | .file "a.cm"
            .frame $fp, 8, $ra         | .frame $fp, 8
            .text 0x400100/nop         | .text 0x800000/nop
            .data/.word 1:2, 3         | .data/.word 1, 2:3
            .data/.word cell, 4        | .data/.word cell+4
            .data/.asciiz "a\\000"     | .data/.asciiz "a\\0"
            .data/.ascii "\\"", "b"    | .data/.ascii "\\\\", "b"
            """)
    void rejectsExactlyTheVariantThatSpimRejects(String valid, String invalid, @TempDir Path directory) {
        for (String statement : new String[] {valid, invalid}) {
            String program = PROLOGUE + statement.replace('/', '\n') + "\n";
            assertThat(MIPS.analyse(program).hasErrors()).as(program).isFalse();
            Behaviour spim = OutsideTools.runOnSpim(program, "", directory.resolve("program"));
            Optional<SimulatorError> error = MIPS.findSimulatorError(program.getBytes(UTF_8));
            assertThat(error.isPresent())
                    .as("%s%s", program, spim.error())
                    .isEqualTo(!spim.error().isEmpty())
                    .isEqualTo(statement.equals(invalid));
            error.ifPresent(
                    found -> assertThat(Wording.english().say(found.reason())).contains("SPIM"));
        }
    }

    /** SPIM hangs on the UTF-8 text, so it is not run here. */
    @Test
    void accentedCommentIsRejectedInUtf8AndAcceptedInLatin1() {
        String program = PROLOGUE + "# função\r\nnop\r\n";
        assertThat(MIPS.findSimulatorError(program.getBytes(UTF_8)))
                .map(SimulatorError::line)
                .hasValue(6);
        assertThat(MIPS.findSimulatorError(program.getBytes(ISO_8859_1))).isEmpty();
    }

    @Test
    void fingerprintDoesNotMatchThePrefixOfAnAccentedWord() {
        assertThat(MIPS.fingerprint().matcher("$razão .textão").find()).isFalse();
        assertThat(MIPS.fingerprint().matcher("jr $ra").find()).isTrue();
    }
}
