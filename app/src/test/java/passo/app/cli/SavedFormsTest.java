package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.app.files.FileForm;
import passo.app.files.TextFile;

/** Programs, input and tests as editors on any system save them. */
class SavedFormsTest extends InFolder {
    private static final String GREETER = """
            program
            string name;
            int n;
            input name; input n;
            output 'olá – “sim”'; output name;
            output 6 / n;
            end
            """;

    static Stream<FileForm> forms() {
        Charset windows = Charset.forName("windows-1252");
        return Stream.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, windows)
                .flatMap(charset -> Stream.of(
                        new FileForm(charset, false, "\n", false),
                        new FileForm(charset, !charset.equals(windows), "\r\n", true),
                        new FileForm(charset, !charset.equals(windows), "\r", false)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void giveTheCleanResult(FileForm form) throws IOException {
        write("a.GRACE", form.encode(GREETER));
        Invocation run = Invocation.of(folder, form.encode("João\n0\n"), "run", "/a.GRACE");
        assertThat(run.out()).isEqualTo("olá – “sim”\nJoão\n");
        assertThat(run.err()).startsWith("a.GRACE:6:8: runtime error: ");

        write("tests/1.IN", form.encode("João\n3"));
        write("tests/1.OUT", form.encode("olá – “sim”\nJoão\n2\n"));
        assertThat(passo("grade --tests /tests /a.GRACE").out()).startsWith("a.GRACE: 1/1\n");
        assertThat(passo("debug /a.GRACE --input /tests/1.IN", "continue").out())
                .contains("\nJoão\n2\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void areSavedBackAsTheyCame(FileForm form) {
        TextFile file = TextFile.decode(form.encode(GREETER));
        assertThat(file).isEqualTo(new TextFile(GREETER, form));
    }

    @Test
    void bytesThatWindowsLeavesUndefinedSurvive() {
        byte[] bytes = {'a', (byte) 0x81, (byte) 0xE9};
        TextFile file = TextFile.decode(bytes);
        assertThat(file.form().encode(file.text())).isEqualTo(bytes);
    }

    @Test
    void aCharacterThatTheEncodingLacksIsFound() {
        FileForm windows = TextFile.decode(new byte[] {(byte) 0xE9}).form();
        assertThat(windows.firstUnwritable("é €")).isEmpty();
        assertThat(windows.firstUnwritable("é 😀 π")).contains("😀");
        assertThat(windows.inUtf8().firstUnwritable("é 😀 π")).isEmpty();
    }

    @Test
    void aPathMayHaveSpacesAndAccents() throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode("í"));
        write("meus exercícios/a b.cm", DOUBLER);
        assertThat(Invocation.of(folder, new byte[] {'4'}, "run", "/meus exercícios/a b.cm"))
                .isEqualTo(Invocation.done("8\n"));
    }
}
