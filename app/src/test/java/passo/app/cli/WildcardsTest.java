package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardsTest extends InFolder {
    @BeforeEach
    void writeAClass() throws IOException {
        for (String name : List.of(
                "bia.cm",
                "ana.cm",
                "ana (2).cm",
                "[12].cm",
                ".hidden.cm",
                "notes.txt",
                "t1/joão/a.cm",
                "t2/rui/a.cm",
                "t2/rui/b.l")) {
            write(name, DOUBLER);
        }
        write("tests/1.in", "2");
        write("tests/1.out", "4");
    }

    private String inFolder(String pattern) {
        return folder + File.separator + pattern;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        *.cm        | [12].cm, ana (2).cm, ana.cm, bia.cm
        ???.cm      | ana.cm, bia.cm
        [12]*       | [12].cm
        * (2).cm    | ana (2).cm
        .*.cm       | .hidden.cm
        t?/*/a.cm   | t1/joão/a.cm, t2/rui/a.cm
        t2/rui/*.l  | t2/rui/b.l
        *.grace     | *.grace
        none/*.cm   | none/*.cm
        """)
    void aPatternGivesItsFilesInOrderOrStaysAsItIs(String pattern, String expected) {
        assertThat(Wildcards.expand(List.of(inFolder(pattern))))
                .containsExactlyElementsOf(
                        Stream.of(expected.split(", ")).map(this::inFolder).toList());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileWhoseNameHasAStarIsNoPattern() throws IOException {
        write("*.cm", DOUBLER);
        assertThat(Wildcards.expand(List.of(inFolder("*.cm")))).containsExactly(inFolder("*.cm"));
    }

    @Test
    void gradingTakesAPattern() {
        assertThat(passo("grade --tests /tests /???.cm"))
                .isEqualTo(Invocation.done("ana.cm: 1/1\nbia.cm: 1/1\nPrograms that passed every test: 2 of 2\n"));
    }

    @Test
    void aPatternThatMatchesNothingIsNamedAndStopsNoOtherFile() {
        Invocation check = passo("check --format json /*.sc /ana.cm");
        assertThat(check.status()).isEqualTo(Exit.BAD_REQUEST);
        assertThat(check.err()).isEqualTo("passo: no file matches `*.sc`\n");
        assertThat(check.out()).contains("ana.cm");
    }

    @Test
    void aVerbForOneFileRefusesAPatternOfSeveral() {
        assertThat(passo("run /b*.cm", "4")).isEqualTo(Invocation.done("8\n"));
        assertThat(passo("run /???.cm").err()).contains("`bia.cm` is one too many");
    }
}
