package passo.compiler.assembler.mvn;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;

class AssemblerTest {
    /** A bar stands for a line end. */
    private static String read(String lines) {
        MvnResult result = MvnResult.of(lines.replace('|', '\n'));
        return result.hasErrors()
                ? result.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(error -> result.source().lineOf(error.span().start()) + ":"
                                + error.message().key())
                        .collect(joining(" "))
                : result.image().objectCode().strip().replace('\n', '|');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            K /1f|K =31|K @37|K #11111                   → 0000 001F|0002 001F|0004 001F|0006 001F
            K 'AB|K 'A|K =-1                             → 0000 4142|0002 0041|0004 FFFF
            + /1|sb /2|* /3|Dv /4|OS /FFF                → 0000 4001|0002 5002|0004 6003|0006 7004|0008 FFFF
            JP fim ; ahead|K K /0|fim LD K|K fim         → 0000 0004|0002 0000|0004 8002|0006 0004
            2º JP ação|ação JP 2º|a K A|A K a            → 0000 0002|0002 0000|0004 0006|0006 0004
            JP x|@ /101|x $ =2|y K y|& /10|K /1          → 0000 0101|0010 0001|0101 0000|0103 0000|0105 0105
            x >|x HM x|# x|K /7                          → 0000 C000|0002 0007
            @ /FFE|K /1                                  → 0000 0000|0FFE 0001
            """)
    void assembles(String assembly, String objectCode) {
        assertThat(read(assembly)).isEqualTo(objectCode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            0002 c002 ; é||0\t3007|0002 C000 → 0000 3007|0002 C000
            0000 30 07|10 1                  → 0000 3007|0010 0001
            0 1|A C00A|FE 2                  → 0000 0001|000A C00A|00FE 0002
            a000 0002|8002 c0 00             → 0000 0002|0002 C000
            0000 C000|0000 0000 ; "GO>"      → 0000 C000
            0002 1122|0001 3344              → 0000 0033|0001 3344|0002 4422
            """)
    void readsObjectCodeLeniently(String written, String objectCode) {
        assertThat(read(written)).isEqualTo(objectCode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            LD /1000|K /10000|K =-32769      → 1:mvn.operand-range 2:mvn.operand-range 3:mvn.operand-range
            LD /G|K 'ABC|K =|K =99999999999999999999 → 1:mvn.number 2:mvn.number 3:mvn.number 4:mvn.number
            x K /0|LD far|x K /1|LD 5        → 2:mvn.label-unknown 3:mvn.label-twice 4:mvn.number-unmarked
            MOV /1|HM|a LD b c               → 1:mvn.operation 2:mvn.no-operand 3:mvn.fields
            far <|HM /0                      → 1:link.alone
            @ /FFF|K /1                      → 2:mvn.past-the-end
            @ /F00|$ =129                    → 2:mvn.past-the-end
            0000 3007|4002 8000|0004 12345   → 2:mvn.import-line 3:mvn.object-line
            ; nothing                        → 1:syntax.empty
            """)
    void reportsEachMistakeOnItsLine(String text, String errors) {
        assertThat(read(text)).isEqualTo(errors);
    }

    @Test
    void coloursFieldsByTheirPosition() {
        String text = "K K /0 ; one";
        assertThat(MvnResult.of(text).tokens())
                .map(SourceToken::kind)
                .filteredOn(kind -> kind != TokenKind.SPACE)
                .containsExactly(TokenKind.NAME, TokenKind.KEYWORD, TokenKind.NUMBER, TokenKind.COMMENT);
    }

    @Test
    void anyTextGivesAResultAndEveryCharacterAToken() {
        List<String> pieces = List.of(
                "@", "$", "#", "K", "LD", "x", "/FFF", "=2", "'", "/", " ", " ", " ", "\n", "\r", ";", "0000", "<",
                "😀");
        Random random = new Random(6);
        for (int i = 0; i < 2_000; i++) {
            String text =
                    random.ints(14, 0, pieces.size()).mapToObj(pieces::get).collect(joining());
            assertThat(MvnResult.of(text).tokens().stream()
                            .map(token -> token.text(text))
                            .collect(joining()))
                    .isEqualTo(text);
        }
    }
}
