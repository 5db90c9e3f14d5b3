package passo.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lang.cminus.CMinus;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;

/** An accented name is reported as such, even if its ASCII prefix or suffix is a keyword of some language. */
class AccentedNamesTest {
    private static final List<String> NAMES = List.of(
            "forçado",
            "orçamento",
            "notícia",
            "intérprete",
            "divórcio",
            "fiéis",
            "finalíssima",
            "modéstia",
            "índice",
            "endógeno",
            "doído",
            "ifá",
            "começo",
            "pôdo",
            "charão",
            "realçar",
            "varíola",
            "mainá",
            "área2",
            "nº",
            "toúca",
            "conteúdo",
            "andré",
            "repetição",
            "longínquo",
            "elseé",
            "printé",
            "returné",
            "voidé",
            "defé");

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "cminus         | void main(void) {~  int @;~  @ = 1;~  println(@ + 1);~}",
                "cminus-relaxed | int main() {~  int @;~  @ = 1;~  println(@ + 1);~}",
                "grace          | program~  int @;~  @ = 1;~  output @ + 1;~end",
                "l              | ~var integer @;~@ = 1;~writeln(@ + 1);",
                "scurry         | main:~  int @;~  @ = 1;~  println(@ + 1);~end",
                "fase2          | program p:~  int @;~  @ = 1;~  print @ + 1;~end"
            })
    void everyUseOfAnAccentedNameGetsTheAccentError(String dialectId, String template) {
        Dialect dialect = Dialects.withId(dialectId).orElseThrow();
        String program = template.replace('~', '\n');
        assertThat(dialect.analyse(program.replace("@", "plain")).diagnostics()).isEmpty();
        for (String composed : NAMES) {
            for (String name : List.of(composed, Normalizer.normalize(composed, Normalizer.Form.NFD))) {
                assertThat(dialect.analyse(program.replace("@", name)).diagnostics())
                        .as(name)
                        .filteredOn(Diagnostic::isError)
                        .map(error -> error.message().key() + " "
                                + error.message().arguments().getFirst())
                        .hasSize(3)
                        .containsOnly("lexical.accent " + name);
            }
        }
    }

    @Test
    void keywordAtTheEndOfAnAccentedNameDoesNotIndent() {
        assertThat(CMinus.RELAXED.indentation().applyTo("x = conteúdo\n+ 1;\n")).isEqualTo("x = conteúdo\n+ 1;\n");
    }

    @Test
    void keywordInsideAnAccentedNameIsNoEvidenceOfALanguage() {
        assertThat(Dialects.withId("grace")
                        .orElseThrow()
                        .fingerprint()
                        .matcher("programático")
                        .find())
                .isFalse();
    }
}
