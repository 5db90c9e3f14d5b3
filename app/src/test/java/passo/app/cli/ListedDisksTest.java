package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;

class ListedDisksTest extends InFolder {
    private static final String WRITE = "LD w|PD /300";
    private static final String ECHO = "GD /300|PD /100";

    /** A bar stands for a line end, and JAVA for the class that the Java simulators list. The disk holds abc. */
    private Invocation run(String list, String code) throws IOException {
        write("p/disp.lst", list.replace("|", "\r\n").replace("JAVA", "mvn.dispositivo.Disco"));
        writeEarlierOutput("abc");
        write("p/a.asm", (code.replace("WRITE", WRITE).replace("ECHO", ECHO) + "|HM /0|w K 'XY").replace('|', '\n'));
        return passo("run /p/a.asm --dump /dump");
    }

    private void writeEarlierOutput(String content) throws IOException {
        Files.deleteIfExists(folder.resolve("p/d.txt"));
        new OutputGuard(List.of())
                .addOutput(folder.resolve("p/d.txt"), Overwrite.OWN_DEVICE_OUTPUT)
                .write(content.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            3 0 JAVA d.txt l               → ECHO|GD /300                 → ab   → 63FF → abc
            3 0 JAVA d.txt l               → ECHO|GD /300|GD /300         → ab   → FFFF → abc
            3 0 d.txt leitura              → ECHO|GD /300                 → ab   → 0000 → abc
            3 0 JAVA d.txt e               → WRITE|WRITE                  → ''   → 5859 → abcXYXY
            3 0 d.txt e                    → WRITE                        → ''   → 5859 → XY
            3 0 d.txt e                    → LV =1                        → ''   → 0001 → abc
            3 0 JAVA d.txt b               → WRITE|ECHO|ECHO              → abcX → 6358 → abcXY
            3 0 d.txt b                    → ECHO|WRITE                   → ab   → 5859 → abcXY
            3 0 d.txt e|3 255 d.txt l      → WRITE|LV =0|GD /3FF          → ''   → 5859 → XY
            3 0 x l|0 0 T|3 0 d.txt l|3 0  → ECHO                         → ab   → 6162 → abc
            3 1 ../x e|3 2 x l|3 0 d.txt l → ECHO                         → ab   → 6162 → abc
            """)
    void readsAndWritesAsTheLineSays(String list, String code, String printed, String accumulator, String disk)
            throws IOException {
        assertThat(run(list, code)).isEqualTo(Invocation.done(printed));
        assertThat(folder.resolve("dump")).content().startsWith("AC=" + accumulator);
        assertThat(folder.resolve("p/d.txt")).hasContent(disk);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            3 0 gone.txt l       → ECHO  → cannot read `gone.txt`: it does not exist
            3 0 d.txt l          → WRITE → only for reading
            3 0 JAVA d.txt e     → ECHO  → only for writing
            3 0 ../out.txt e     → WRITE → outside the program's folder
            3 0 ..\\out.txt e    → WRITE → outside the program's folder
            3 0 a.asm b          → WRITE → would destroy the program
            3 0 no/out.txt e     → WRITE → its folder does not exist
            3 0 . l              → ECHO  → not an ordinary file
            3 1 d.txt l          → ECHO  → `3 0 FILE MODE`
            """)
    void aUseThatTheListDoesNotAllowIsARunTimeError(String list, String code, String complaint) throws IOException {
        Invocation failed = run(list, code);
        assertThat(failed.err()).contains("runtime error", complaint);
        assertThat(failed.status()).isEqualTo(Exit.RUNTIME_ERROR);
        assertThat(folder.resolve("out.txt")).doesNotExist();
        assertThat(folder.resolve("p/d.txt")).hasContent("abc");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link takes a privilege")
    void aLinkLeadsNoFurtherThanAPathDoes() throws IOException {
        Path programs = Files.createDirectories(folder.resolve("p"));
        Files.createSymbolicLink(programs.resolve("dangling"), folder.resolve("out.txt"));
        Files.createSymbolicLink(programs.resolve("up"), folder);
        assertThat(run("3 0 dangling e", WRITE).err()).contains("outside");
        assertThat(run("3 0 up/out.txt e", WRITE).err()).contains("outside");
        assertThat(folder.resolve("out.txt")).doesNotExist();
    }

    @Test
    void anAttachedFileComesBeforeTheList() throws IOException {
        run("3 0 new.txt e", WRITE);
        assertThat(folder.resolve("p/new.txt")).hasContent("XY");
        Files.delete(folder.resolve("p/new.txt"));
        assertThat(Invocation.of(folder, new byte[0], "run", "/p/a.asm", "--device", "300=" + folder.resolve("own.txt"))
                        .status())
                .isZero();
        assertThat(folder.resolve("own.txt")).hasContent("XY");
        assertThat(folder.resolve("p/new.txt")).doesNotExist();
    }

    @Test
    void eachTestOfGradeWritesInMemoryAndAReplayWritesNothingTwice() throws IOException {
        run("3 0 JAVA d.txt b", "WRITE|ECHO|ECHO");
        write("p/d.txt", "12");
        write("tests/1.out", "12XY");
        write("tests/2.out", "12XY");
        assertThat(passo("grade /p/a.asm --tests /tests").out()).contains("2/2");
        assertThat(folder.resolve("p/d.txt")).hasContent("12");
        writeEarlierOutput("12");
        passo("debug /p/a.asm", "c\nrc\nc\n");
        assertThat(folder.resolve("p/d.txt")).hasContent("12XY");
    }
}
