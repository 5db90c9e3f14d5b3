package passo.app.editing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.typed.Symbol;
import passo.vm.text.Span;

/** In these texts a slash between spaces is a line end, and « and » enclose the selection. */
class EditingTest {
    private static final Dialect C_MINUS = Dialects.PROGRAMS.get(0);

    private record Marked(String text, Span selection) {
        static Marked of(String written) {
            String lines = written.replace(" / ", "\n").replace('·', ' ');
            return new Marked(lines.replaceAll("[«»]", ""), new Span(lines.indexOf('«'), lines.indexOf('»') - 1));
        }

        String after(List<TextEdit> edits) {
            return (edits.isEmpty() ? text : TextEdit.merged(text, edits).applyTo(text)).replace("\n", " / ");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "«»a / b / c   | x /       | 2 3 4",
                "a«» / b / c   | ·/ x      | 1 3 4",
                "a / «b / »c   | ''        | 1 2",
                "a« / »b / c   | ''        | 1 2",
                "a / «b» / c   | x / y     | 1 2 4",
                "«a / b / c»   | ''        | ''",
                "a / ··«»b / c | ·/ ··     | 1 3 4"
            })
    void breakpointsFollowTheirLines(String written, String inserted, String lines) {
        Marked marked = Marked.of(written);
        List<LineBreakpoint> all = IntStream.rangeClosed(1, 3)
                .mapToObj(line -> new LineBreakpoint(line, "", 0))
                .toList();
        TextEdit edit = TextEdit.of(
                marked.selection(), inserted.replaceAll("[ ·]?/ ?", "\n").replace('·', ' '));
        assertThat(LineBreakpoint.follow(all, marked.text(), edit).stream()
                        .map(each -> "" + each.line())
                        .collect(joining(" ")))
                .isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "«a; /  / ··b;»     | /* | */ | /* a; */ /  /   /* b; */",
                "«»a; /* why */     | /* | */ | /* a; */ /* why */",
                "«LV 1 / ; done / »x | ;  | '' | ; LV 1 / ; ; done / x"
            })
    void commentingTwiceRestoresTheText(String written, String opening, String closing, String commented) {
        Marked marked = Marked.of(written);
        List<TextEdit> edits = Comments.toggle(marked.text(), marked.selection(), opening, closing);
        assertThat(marked.after(edits)).isEqualTo(commented);

        Span moved = new Span(
                TextEdit.moved(marked.selection().start(), edits),
                TextEdit.moved(marked.selection().end(), edits));
        Marked again = new Marked(commented.replace(" / ", "\n"), moved);
        assertThat(again.after(Comments.toggle(again.text(), moved, opening, closing)))
                .isEqualTo(marked.after(List.of()));
    }

    @Test
    void indentationFollowsBlocksAndIgnoresComments() {
        assertThat(Stream.of("··if (a) { /* c */«»", "··a = 1; /* { */«»", "\tif (a) {«»")
                        .map(Marked::of)
                        .map(line -> Indenting.newLine(line.text(), line.selection(), C_MINUS)
                                .inserted()))
                .containsExactly("\n      ", "\n  ", "\n\t\t");
        Marked deep = Marked.of("{ / ····a; / ····}«»");
        assertThat(deep.after(Indenting.closeBlock(deep.text(), deep.selection().end(), C_MINUS).stream()
                        .toList()))
                .isEqualTo("{ /     a; / }");
        Marked right = Marked.of("····{ / ········a; / ····}«»");
        assertThat(Indenting.closeBlock(right.text(), right.selection().end(), C_MINUS))
                .isEmpty();
    }

    @Test
    void aStatementWithoutBracesIsIndentedAlone() {
        assertThat(Stream.of("··if (a)«»", "··else«»", "··while (a) / ····if (b) / ······f(a);«»", "··if (a) f(a);«»")
                        .map(Marked::of)
                        .map(line -> Indenting.newLine(line.text(), line.selection(), C_MINUS)
                                .inserted()))
                .containsExactly("\n      ", "\n      ", "\n  ", "\n  ");
        Marked brace = Marked.of("if (a) / ····{«»");
        assertThat(brace.after(
                        Indenting.closeBlock(brace.text(), brace.selection().end(), C_MINUS).stream()
                                .toList()))
                .isEqualTo("if (a) / {");
    }

    @Test
    void bracketsInCommentsDoNotCount() {
        String text = "f((a) /* ) */)";
        assertThat(TokenLookup.matchingBrackets(text, C_MINUS.scan(text), 1))
                .containsExactly(new Span(1, 2), new Span(13, 14));
        assertThat(TokenLookup.matchingBrackets(text, C_MINUS.scan(text), 14))
                .containsExactly(new Span(13, 14), new Span(1, 2));
        assertThat(TokenLookup.matchingBrackets(text, C_MINUS.scan(text), 9)).isEmpty();
    }

    @Test
    void completionOffersOnlyWhatIsInScope() {
        Marked marked = Marked.of("int wide; void f(void) { int wrong; } void main(void) { int well; «» } int work;");
        assertThat(Names.completions(
                        C_MINUS.analyse(marked.text()), marked.selection().start(), "w"))
                .containsExactly("well", "wide", "while");
    }

    @Test
    void renamingLeavesAHiddenNamesakeAndRefusesAKeyword() {
        Marked marked = Marked.of("int «a»; void f(int a) { a = 1; } void main(void) { a = 2; /* a */ }");
        Analysis analysis = (Analysis) C_MINUS.analyse(marked.text());
        Symbol global = Names.symbolAt(analysis, marked.selection().start()).orElseThrow();
        assertThat(marked.after(Names.rename(analysis, global, "b")))
                .isEqualTo("int b; void f(int a) { a = 1; } void main(void) { b = 2; /* a */ }");
        assertThatThrownBy(() -> Names.rename(analysis, global, "while")).hasMessage("rename.not-a-name");
        assertThatThrownBy(() -> Names.rename(analysis, global, "f")).hasMessage("rename.clash");
    }

    @Test
    void theEditBetweenTwoTextsTurnsOneIntoTheOther() {
        Random random = new Random(3);
        Supplier<String> text = () -> random.ints(random.nextInt(6), 'a', 'c')
                .mapToObj(Character::toString)
                .collect(joining());
        for (int i = 0; i < 300; i++) {
            String before = text.get();
            String after = text.get();
            assertThat(TextEdit.between(before, after).applyTo(before)).isEqualTo(after);
        }
    }
}
