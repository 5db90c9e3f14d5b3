package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.processes.SearchPath;

class DiagramTest extends InFolder {
    @Test
    void drawsOneFamilyOfTokensOrOneRule() {
        assertThat(passo("diagram lexer --lang grace --name names --format dot --locale pt")
                        .out())
                .contains("n1 -> n2 [label=\"letra\"]", "n2 -> n2 [label=\"letra dígito _\"]")
                .doesNotContain("INT");
        assertThat(passo("diagram parser --lang grace --name output").out())
                .startsWith("<?xml")
                .contains(">'output'</text>", ">expression</text>")
                .doesNotContain("while");
    }

    @Test
    void writesAFlowGraphAndATreeWithTheStudentsTextAsText() throws IOException {
        write("a.grace", "program if (1 < 2) then output '<b>&\"'; endif end");

        assertThat(passo("diagram flow /a.grace -o /a.svg")).isEqualTo(Invocation.done(""));
        assertThat(folder.resolve("a.svg")).content().contains("output '&lt;b&gt;&amp;\"';", ">false<");
        assertThat(passo("ast /a.grace --format svg").out()).contains(">'&lt;b&gt;&amp;\"'<");
        assertThat(passo("ast /a.grace --format dot").out()).contains("label=\"'<b>&amp;\\\"'\\nstring\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"diagram lexer /a.grace", "diagram flow /a.grace", "grammar /a.bnf", "regex [<\">]\\\\&"})
    void graphvizAcceptsTheDotExport(String command) throws IOException, InterruptedException {
        Optional<Path> graphviz = SearchPath.OF_THIS_PROCESS.tool("dot");
        assumeTrue(graphviz.isPresent(), "Graphviz is not installed");
        write("a.grace", "program if (1 < 2) then output '<b>&\"{|}'; endif end");
        write("a.bnf", "S -> '{' S '}' | '\"' | '<' | '|' | ε");
        assertThat(passo(command + " --format dot -o /a.dot").status()).isZero();

        Process process = new ProcessBuilder(graphviz.get().toString(), "-Tplain", "a.dot")
                .directory(folder.toFile())
                .start();
        assertThat(process.getInputStream()).asString(UTF_8).contains("\nnode ", "\nedge ");
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diagram cfg /a.cm                | 2 | lexer, parser or flow
            diagram lexer                    | 2 | --lang
            diagram lexer --lang mvn         | 2 | MVN
            diagram flow --lang l            | 2 | FILE
            diagram flow /a.cm --name mian   | 2 | takes main
            diagram parser /a.cm --name expr | 2 | varDeclaration
            diagram flow /a.cm /broken.cm    | 2 | broken.cm
            diagram flow /broken.cm          | 1 | broken.cm:1
            """)
    void saysWhyThereIsNothingToDraw(String line, int status, String reason) throws IOException {
        write("a.cm", DOUBLER);
        write("broken.cm", "void main(void) { x }");
        Invocation refused = passo(line);

        assertThat(refused.status()).isEqualTo(status);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains(reason);
    }
}
