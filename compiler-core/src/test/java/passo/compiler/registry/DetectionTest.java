package passo.compiler.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.pipeline.Dialect;
import passo.compiler.testing.ProgramCase;

class DetectionTest {
    @ParameterizedTest
    @CsvSource({"a.cm,cminus", "a.c-,cminus", "a.b.L,l", "a.sc,scurry", "a.fase2,fase2", "a.grace,grace", "a.ASM,mvn"})
    void theExtensionDecidesBeforeTheText(String fileName, String id) {
        assertThat(Detection.candidates(fileName, "main: println(1); end"))
                .map(Dialect::id)
                .containsExactly(id);
    }

    @Test
    void everyCaseThatCompilesIsRecognisedByItsText() {
        assertThat(programs().filter(ProgramCase::compiles).filter(program -> !isRecognised(program)))
                .isEmpty();
    }

    @Test
    void noBrokenCaseIsTakenForAnotherLanguageAndFewAreLeftOpen() {
        List<ProgramCase> broken =
                programs().filter(program -> !program.compiles()).toList();
        List<ProgramCase> open =
                broken.stream().filter(program -> !isRecognised(program)).toList();
        assertThat(open.stream()
                        .filter(program -> !candidates(program).contains(Dialects.standardOf(program.dialect()))))
                .isEmpty();
        assertThat(open).hasSizeLessThan(broken.size() / 10);
    }

    /** A text of comments alone is an empty program of L. */
    private static Stream<ProgramCase> programs() {
        return ProgramCase.all().stream()
                .filter(program -> program.dialect().scan(program.source()).stream()
                        .anyMatch(token -> token.kind().isSignificant()));
    }

    private static boolean isRecognised(ProgramCase program) {
        return candidates(program).equals(List.of(Dialects.standardOf(program.dialect())));
    }

    private static List<Dialect> candidates(ProgramCase program) {
        return Detection.candidates("a.in", program.source());
    }

    @Test
    void commentsAndStringsDoNotMislead() {
        String text = "/* void main(void) { input(); int f(int a[]) { */\nwriteln(\"program p: def print x\")";
        assertThat(Detection.candidates("a.in", text)).map(Dialect::id).containsExactly("l");
    }

    @Test
    void aTextThatSaysNothingLeavesTheChoiceOpen() {
        assertThat(Detection.candidates("notes", "")).hasSize(8);
        assertThat(Detection.candidates("notes", "hello there")).hasSize(8);
    }
}
