package passo.app.diagram.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ExportTest {
    private static Graph labelled(String text) {
        return new Graph(
                text,
                Graph.Form.TREE,
                List.of(
                        Graph.Node.of(0, Graph.Shape.BOX, Ink.TEXT, text, ""),
                        Graph.Node.of(1, Graph.Shape.PILL, Ink.TEXT, "leaf", text)),
                List.of(Graph.Edge.plain(0, 1)));
    }

    private static Document svgOf(String text) throws Exception {
        String svg = Svg.of(List.of(Drawing.of(labelled(text))), Marks.UNMARKED);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"</text><script>alert(1)</script>", "a && b < c", "&lt; ]]> <!-- \" '", "ação  😀"})
    void textInSvgStaysText(String text) throws Exception {
        Document svg = svgOf(text);
        NodeList texts = svg.getElementsByTagName("text");

        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(at -> texts.item(at).getTextContent()))
                .containsExactly(text, "leaf", text);
        assertThat(svg.getElementsByTagName("*").getLength())
                .isEqualTo(svgOf("x").getElementsByTagName("*").getLength());
    }

    @Test
    void whatXmlForbidsIsReplaced() throws Exception {
        String hidden = "a\0" + (char) 0x1B + (char) 0xD83D + (char) 0x202E + (char) 0xFFFF + "b";

        assertThat(svgOf(hidden).getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("a" + "\uFFFD".repeat(5) + "b");
    }

    @Test
    void textInDotStaysText() {
        String dot = Dot.of("\"", List.of(labelled("\"]; x -> y [label=\"\\N &lt;\n\\")));

        assertThat(dot)
                .startsWith("digraph \"\\\"\" {")
                .contains("n0 [shape=box, label=\"\\\"]; x -> y [label=\\\"\\\\N &amp;lt;\uFFFD\\\\\"];");
    }
}
