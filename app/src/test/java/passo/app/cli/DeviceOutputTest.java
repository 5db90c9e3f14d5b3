package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No device, dump or export replaces a file that the user did not offer for that. */
class DeviceOutputTest extends InFolder {
    @BeforeEach
    void writePrograms() throws IOException {
        write("grades.txt", "ana 9\n");
        write("write.asm", "GD /000\nPD /302\nHM /0\n");
        write("read.asm", "GD /302\nPD /100\nHM /0\n");
    }

    private Invocation passoInDirectory(String line, String input) {
        String[] words = line.split(" ");
        for (int index = 0; index < words.length; index++) {
            words[index] = words[index].replace("=/", "=" + folder + "/");
        }
        return Invocation.of(folder, input.getBytes(UTF_8), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 2 grades.txt e", "3 2 grades.txt b", "3 2 mvn.dispositivo.Disco grades.txt e"})
    void deviceListCannotModifyAnExistingFile(String line) throws IOException {
        write("disp.lst", line);
        write("input", "XY");
        Invocation run = passo("run /write.asm", "XY");
        assertThat(run.status()).isEqualTo(Exit.RUNTIME_ERROR);
        assertThat(run.err()).contains("an existing file", "--device 302=grades.txt");
        Invocation debug = passo("debug /write.asm --input /input", "continue");
        assertThat(debug.out() + debug.err()).contains("an existing file");
        assertThat(folder.resolve("grades.txt")).hasContent("ana 9\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {".bash_profile", ".config/autostart"})
    void deviceListCannotCreateAHiddenFile(String name) throws IOException {
        Files.createDirectory(folder.resolve(".config"));
        write("disp.lst", "3 2 " + name + " e");
        assertThat(passo("run /write.asm", "XY").err()).contains("hidden file");
        assertThat(folder.resolve(name)).doesNotExist();
    }

    @Test
    void programReplacesABlankFileAndItsOwnOutputUntilTheUserEditsIt() throws IOException {
        write("disp.lst", "3 2 result.txt e");
        write("result.txt", "\r\n");
        assertThat(passo("run /write.asm", "AB").status()).isZero();
        assertThat(passo("run /write.asm", "CD").status()).isZero();
        assertThat(folder.resolve("result.txt")).hasContent("CD");
        write("result.txt", "CD, annotated");
        assertThat(passo("run /write.asm", "EF").status()).isEqualTo(Exit.RUNTIME_ERROR);
        assertThat(folder.resolve("result.txt")).hasContent("CD, annotated");
    }

    @Test
    void attachingTheListedFilePermitsTheWriteAndKeepsItsMode() throws IOException {
        write("disp.lst", "3 2 grades.txt b");
        assertThat(passoInDirectory("run /write.asm --device 302=/grades.txt", "XY")
                        .status())
                .isZero();
        assertThat(folder.resolve("grades.txt")).hasContent("ana 9\nXY");
    }

    @Test
    void attachingAFileToAnotherDeviceDoesNotPermitTheListToWriteIt() throws IOException {
        write("disp.lst", "3 2 grades.txt e");
        assertThat(passoInDirectory("run /write.asm --device 300=/grades.txt", "XY")
                        .err())
                .contains("an existing file");
        assertThat(folder.resolve("grades.txt")).hasContent("ana 9\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run /read.asm --device 302=/grades.txt --dump /./grades.txt",
                "run /read.asm --dump /grades.txt",
                "run /read.asm --dump /disp.lst",
                "export /read.asm --format run --device 302=/grades.txt -o /grades.txt",
                "export /read.asm --format run -o /grades.txt",
                "debug /write.asm --input /grades.txt --device 302=/grades.txt"
            })
    void outputThatIsAnInputIsRejected(String command) throws IOException {
        write("disp.lst", "3 2 grades.txt l");
        Invocation rejected = passoInDirectory(command, "continue");
        assertThat(rejected.status()).isEqualTo(Exit.BAD_REQUEST);
        assertThat(rejected.err()).contains("the same file as");
        assertThat(folder.resolve("grades.txt")).hasContent("ana 9\n");
        assertThat(folder.resolve("disp.lst")).hasContent("3 2 grades.txt l");
    }

    @Test
    void twoDevicesOnOneFileWriteInOrder() throws IOException {
        write("both.asm", "GD /000\nPD /200\nGD /000\nPD /301\nGD /000\nPD /200\nHM /0\n");
        assertThat(passoInDirectory("run /both.asm --device 200=/log --device 301=/./log", "abcdef")
                        .status())
                .isZero();
        assertThat(folder.resolve("log")).hasContent("abcdef");
    }

    @Test
    void oneDeviceOnTwoFilesIsRejected() {
        assertThat(passoInDirectory("run /write.asm --device 302=/a --device 302=/b", "XY")
                        .err())
                .contains("more than once");
    }
}
