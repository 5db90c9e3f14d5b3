package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends InFolder {
    private static final List<String> READING_VERBS = List.of("run", "check", "tokens", "ast", "debug");

    @ParameterizedTest
    @ValueSource(strings = {"en", "pt"})
    void everyVerbHasHelp(String locale) {
        String overview = passo("--help --locale " + locale).out();
        for (String verb : List.of("run", "check", "tokens", "ast", "build", "export", "diagram", "debug", "grade")) {
            assertThat(overview).contains("\n  " + verb + " ");
            Invocation help = passo(verb + " --help --locale " + locale);
            assertThat(help.status()).as(help.err()).isZero();
            assertThat(help.out())
                    .startsWith((locale.equals("en") ? "Usage" : "Uso") + ": passo " + verb)
                    .contains("--lang");
        }
    }

    @Test
    void givesItsVersion() {
        assertThat(passo("--version").out()).startsWith("passo ");
    }

    @Test
    void opensTheWindowWithoutAVerb() {
        assertThat(passo("/a.cm /b.l")).isEqualTo(Invocation.done("window [a.cm, b.l]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu /a.cm                  | `rnu` is neither a verb nor a file; try run
            run                        | FILE is required
            run /a.cm /a.cm            | a.cm
            run /a.cm --fast           | `--fast` is not understood here
            run /a.cm --max-steps many | --max-steps takes a whole number, not `many`
            run /a.cm --max-steps=-1   | --max-steps takes a whole number, not `-1`
            run /a.cm --dump /d        | --dump is only for MVN programs
            run /a.cm --lang pascal    | --lang takes cminus,
            run /a.cm --locale fr      | --locale
            check /a.cm --format xml   | --format takes text, json or course, not `xml`
            check /a.cm --format       | --format needs a value
            grade /a.cm                | --tests is required
            debug /a.cm --input /none  | cannot read `none`: it does not exist
            """)
    void wrongUsageIsNamed(String line, String complaint) throws IOException {
        write("a.cm", DOUBLER);
        Invocation wrong = passo(line);
        assertThat(wrong.status()).isEqualTo(Exit.BAD_REQUEST);
        assertThat(wrong.out()).isEmpty();
        assertThat(wrong.err()).startsWith("passo: ").contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing.cm | cannot read `missing.cm`: it does not exist
            folder.cm  | `folder.cm` is a folder, not a file
            binary.cm  | `binary.cm` is not a text file
            huge.cm    | `huge.cm` is larger than 5 MB, the limit
            empty.txt  | `empty.txt` is empty
            prose.txt  | cannot tell which language `prose.txt` is in
            """)
    void aFileThatCannotBeUsedIsNamedByEveryVerb(String name, String complaint) throws IOException {
        Files.createDirectory(folder.resolve("folder.cm"));
        write("binary.cm", new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, (byte) 0xC3});
        write("huge.cm", name.equals("huge.cm") ? " ".repeat((5 << 20) + 1) : "");
        write("empty.txt", "");
        write("prose.txt", "Dear teacher");
        for (String verb : READING_VERBS) {
            Invocation refused = passo(verb + " /" + name);
            assertThat(refused.status()).as(verb).isEqualTo(Exit.BAD_REQUEST);
            assertThat(refused.err()).startsWith("passo: " + complaint + "\n");
        }
    }

    @Test
    void aFileOfExactlyTheLimitRuns() throws IOException {
        write("a.cm", DOUBLER + " ".repeat((5 << 20) - DOUBLER.length()));
        assertThat(passo("run /a.cm", "4")).isEqualTo(Invocation.done("8\n"));
    }

    @Test
    void anEmptyProgramIsForItsLanguageToJudge() throws IOException {
        write("a.cm", "");
        write("a.l", "");
        assertThat(passo("run /a.cm").status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(passo("run /a.l")).isEqualTo(Invocation.done(""));
    }

    @Test
    void theOptionThenTheExtensionThenTheTextDecidesTheLanguage() throws IOException {
        write("a.l", DOUBLER);
        write("a.txt", DOUBLER);
        assertThat(passo("run /a.l", "4").status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(passo("--lang cminus run /a.l", "4").out()).isEqualTo("8\n");
        assertThat(passo("run /a.txt", "4").out()).isEqualTo("8\n");
    }
}
