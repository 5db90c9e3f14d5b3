package passo.compiler.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import passo.compiler.lexer.SourceToken;
import passo.compiler.registry.Dialects;
import passo.vm.text.Span;

class HighlightTest {
    private static final String TEXT = "main: # <b>&\"{\\}\r\n\tprint('é😀\033[2J');\rend $0";
    private static final List<SourceToken> LEXEMES =
            Dialects.withId("scurry").orElseThrow().scan(TEXT);
    private static final String SHOWN = "main: # <b>&\"{\\}\n\tprint('é😀·[2J');\nend $0";

    @Test
    void htmlKeepsTheTextAsText() {
        String page = Highlight.HTML.document("<script>.sc", TEXT, LEXEMES);
        assertThat(page)
                .startsWith("<!DOCTYPE html>")
                .contains(
                        "<title>&lt;script&gt;.sc</title>",
                        "font-weight:bold\">main</span>:",
                        "# &lt;b&gt;&amp;&quot;{\\}</span>\n",
                        "'&#233;&#128512;&#183;[2J'")
                .matches("[\\n\\t -~]*");
    }

    @Test
    void rtfEscapesItsSpecialsAndAllBeyondAscii() {
        String rtf = Highlight.RTF.document("a", TEXT, LEXEMES);
        assertThat(rtf)
                .startsWith("{\\rtf1")
                .contains("\\b main}", "\"\\{\\\\\\}}", "\\par\n\\tab print", "'\\u233?\\u-10179?\\u-8704?\\u183?[2J'")
                .matches("[\\n -~]*");
        String braces = rtf.replaceAll("\\\\.|[^{}]", "");
        assertThat(braces.replace("}", "")).hasSameSizeAs(braces.replace("{", ""));
    }

    @Test
    void aTerminalGetsColoursAndNoOtherCommand() {
        String coloured = Highlight.ANSI.document("a", TEXT, LEXEMES);
        assertThat(coloured).startsWith("\033[1;35mmain\033[0m:");
        assertThat(coloured.replaceAll("\033\\[[0-9;]+m", "")).isEqualTo(SHOWN);
    }

    @Test
    void anExcerptKeepsTheColoursOfTheTokensThatItCuts() {
        assertThat(Highlight.ANSI.excerpt(TEXT, LEXEMES, new Span(2, 9)))
                .isEqualTo("\033[1;35min\033[0m: \033[3;90m# <\033[0m");
        assertThat(Highlight.HTML.excerpt(TEXT, LEXEMES, new Span(2, 5)))
                .startsWith("<pre ")
                .endsWith(">in</span>:</pre>");
        assertThat(Highlight.ANSI.excerpt(TEXT, LEXEMES, Span.at(3))).isEmpty();
    }
}
