package passo.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.editing.LineBreakpoint;
import passo.app.editing.TextEdit;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.storage.StoredTab;
import passo.app.window.controls.Theme;
import passo.app.window.documents.Document;
import passo.vm.machine.Status;

class FilesTest extends WindowTestBase {
    private static final String PROGRAM = "/* ação */\nvoid main(void) { println(1); }\n";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void savesAFileAsItCame(String charset, boolean marked) throws IOException {
        UnaryOperator<String> stored = text -> (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n") + "\u001A";
        Path file =
                Files.writeString(folder.resolve("Exercício 1.CM"), stored.apply(PROGRAM), Charset.forName(charset));
        assertThat(get(openFile(file)::text)).isEqualTo(PROGRAM);
        type("\n");
        eventually(() -> assertThat(stage.getTitle()).isEqualTo("Exercício 1.CM • – Passo"));
        choose("save");
        eventually(() -> assertThat(stage.getTitle()).isEqualTo("Exercício 1.CM – Passo"));
        assertThat(file).hasBinaryContent(stored.apply("\n" + PROGRAM).getBytes(charset));
    }

    @Test
    void aCharacterThatTheEncodingCannotHoldPromptsASwitchToUtf8() throws IOException {
        Path file = Files.writeString(folder.resolve("a.cm"), PROGRAM, WINDOWS);
        openFile(file);
        type("π");
        choose("save");
        sees(".prompt", "windows-1252", "`π`");
        assertThat(file).usingCharset(WINDOWS).hasContent(PROGRAM);
        press("Save as UTF-8");
        sees(".status-bar", "UTF-8");
        assertThat(file).usingCharset(UTF_8).hasContent("π" + PROGRAM);
    }

    @Test
    void aVanishedFolderLeavesTheTabUnsavedAndOffersAnotherPlace() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("stick")).resolve("a.cm"), PROGRAM);
        Document document = openFile(file);
        Files.delete(file);
        Files.delete(file.getParent());
        sees("#notice", "can no longer be read");
        choose("save");
        sees(".prompt", "Not saved", "folder does not exist");
        assertThat(get(document.unsaved()::get)).isTrue();
        picks.add(folder.resolve("b.cm"));
        press("Save as…");
        eventually(() -> assertThat(document.unsaved().get()).isFalse());
        assertThat(folder.resolve("b.cm")).usingCharset(UTF_8).hasContent(PROGRAM);
    }

    @Test
    void aFileChangedOutsideIsFollowedUnlessTheTabHasChangedToo() throws IOException {
        Path file = Files.writeString(folder.resolve("a.cm"), PROGRAM);
        Document document = openFile(file);
        new OutputGuard(List.of()).addOutput(file, Overwrite.NAMED_BY_USER).write("int a;".getBytes(UTF_8));
        eventually(() -> assertThat(document.text()).isEqualTo("int a;"));
        assertThat(get(document.unsaved()::get)).isFalse();

        act(() -> document.edit(List.of(new TextEdit(0, 0, "int mine; "))));
        new OutputGuard(List.of()).addOutput(file, Overwrite.NAMED_BY_USER).write("int theirs;".getBytes(UTF_8));
        press("Load the file");
        assertThat(get(document::text)).isEqualTo("int theirs;");
        choose("undo");
        assertThat(get(document::text)).isEqualTo("int mine; int a;");
    }

    @Test
    void closingAsksAndCancelKeepsEverything() {
        Document document = open("a.cm", PROGRAM);
        type("x");
        choose("quit");
        press("Cancel");
        choose("close");
        press("Save");
        assertThat(get(() -> List.copyOf(documents.all())))
                .as("the file dialog was cancelled")
                .containsExactly(document);
        choose("close");
        press("Don't save");
        sees(".frame", "Recent files");
    }

    @Test
    void badFilesAreNamedWithTheirCause() throws IOException {
        Map<Path, String> causes = Map.of(
                folder.resolve("missing.cm"), "does not exist",
                Files.write(folder.resolve("binary.cm"), new byte[] {0x7F, 'E', 0, 0, 0, 1, 2}), "not a text file",
                Files.writeString(folder.resolve("huge.cm"), "int a;\n".repeat(800_000)), "larger than 5 MB");
        causes.forEach((file, cause) -> {
            picks.add(file);
            choose("open");
            sees(".prompt", file.getFileName().toString(), cause);
            press("OK");
        });
        assertThat(get(() -> documents.all().size())).isZero();
    }

    @Test
    void aLineTooLongToEditOpensAsACopyWithShorterOnes() throws IOException {
        picks.add(Files.writeString(
                folder.resolve("wide.cm"), "void main(void) { println(0" + " + 1".repeat(20_000) + "); }"));
        choose("open");
        press("Open a copy with shorter lines");
        step("run");
        sees("#console-lines", "20000");
    }

    @Test
    void anAmbiguousFileAsksForItsLanguage() throws IOException {
        picks.add(Files.writeString(folder.resolve("empty.txt"), ""));
        choose("open");
        press("Scurry");
        sees("#dialect", "Scurry");
    }

    @Test
    void testsViewListsSkippedCasesWithoutCountingThem() throws IOException {
        Path tests = Files.createDirectory(folder.resolve("tests"));
        Files.writeString(tests.resolve("t1.in.txt"), "6");
        Files.writeString(tests.resolve("t1.out"), "6");
        Files.writeString(tests.resolve("._t1.out"), "metadata");
        Files.writeString(tests.resolve("a.out"), "\177ELF\2\1\1\0");
        open("a.cm", "void main(void) { println(input()); }");
        picks.add(tests);
        choose("run-tests");
        sees(".frame", "Passed: 1 of 1", "Skipped: `a.out` is an executable");
    }

    @Test
    void deviceListCannotModifyAnExistingFile() throws IOException {
        Path grades = Files.writeString(folder.resolve("grades.txt"), "ana 9");
        Files.writeString(folder.resolve("disp.lst"), "3 0 grades.txt e");
        openFile(Files.writeString(folder.resolve("a.asm"), "LV /41\nPD /300\nHM /0\n"));
        assertThat(step("run").status()).isEqualTo(Status.FAILED);
        sees(".frame", "an existing file");
        assertThat(grades).hasContent("ana 9");
    }

    @Test
    void autosaveFailureIsReportedAgainAfterASuccess() throws IOException {
        Path recovery = Files.createDirectories(folder.resolve("home")).resolve("recovery");
        Files.createFile(recovery);
        open("a.cm", PROGRAM);
        type("x");
        sees("#notice", "are not being kept");
        Files.delete(recovery);
        Path settings = folder.resolve("home/settings.json");
        eventually(() -> assertThat(recovery).isDirectoryContaining("glob:**.json"));
        choose("zoom-in");
        eventually(() -> assertThat(settings).content().contains("\"zoom\": 110"));
        act(() -> prompts.notice().set(null));
        assertThat(settings.toFile().setReadOnly()).isTrue();
        choose("zoom-in");
        sees("#notice", "are not being kept");
        assertThat(settings.toFile().setWritable(true)).isTrue();
    }

    @Test
    void exportsAndGeneratesFromTheMenus() {
        open("a.cm", PROGRAM);
        Map.of("export-html", ">void</span>", "generate-c", "int main(", "generate-llvm", "define")
                .forEach((command, content) -> {
                    picks.add(folder.resolve(command));
                    choose(command);
                    sees("#notice", command);
                    assertThat(folder.resolve(command)).content(UTF_8).contains(content);
                });
    }

    @Test
    void tabsBreakpointsWatchesLayoutAndSettingsReturn() throws IOException, TimeoutException {
        open("example.l", "writeln(1);");
        Document document = openFile(Files.writeString(folder.resolve("a.cm"), PROGRAM));
        act(() -> {
            document.addBreakpoint(new LineBreakpoint(2, "1 < 2", 3));
            document.addWatch("1 + 1");
            document.input().set("5\n");
        });
        Stream.of("theme-dark", "zoom-in", "show-tokens", "two-views", "step-size-expression")
                .forEach(this::choose);
        StoredTab before = get(() -> document.toStored(true));
        closeWindow();

        openWindow();
        act(() -> {
            assertThat(documents.all()).extracting(Document::text).containsExactly("writeln(1);", PROGRAM);
            assertThat(documents.front().get().toStored(true)).isEqualTo(before);
            assertThat(appearance.theme().get()).isEqualTo(Theme.DARK);
            assertThat(appearance.zoom().get()).isEqualTo(110);
        });
        sees(".frame", "Lexeme", "Operand stack", "by expression");
    }

    @Test
    void anUnwritableHomeIsMentionedAndStopsNothing() throws IOException, TimeoutException {
        closeWindow();
        folder = Files.writeString(folder.resolve("not a folder"), "");
        openWindow();
        sees("#notice", "are not being kept");
        open("a.cm", PROGRAM);
        assertThat(step("run").status()).isEqualTo(Status.FINISHED);
    }

    @Test
    void anInternalErrorApologisesOnceAndTheTextIsSafe() {
        Document document = open("a.cm", PROGRAM);
        CrashReporter crashReporter = new CrashReporter(prompts);
        RuntimeException fault = new IllegalStateException("a fault");
        crashReporter.uncaughtException(Thread.currentThread(), fault);
        crashReporter.uncaughtException(Thread.currentThread(), fault);
        sees(".prompt", "Sorry");
        press("Copy the details");
        act(() -> {
            assertThat(Clipboard.getSystemClipboard().getString()).contains("a fault", "FilesTest");
            assertThat(prompts.isVisible()).isFalse();
            assertThat(document.text()).isEqualTo(PROGRAM);
        });
    }

    private Document openFile(Path file) {
        picks.add(file);
        choose("open");
        eventually(() -> assertThat(documents.inFront().flatMap(Document::path)).contains(file));
        eventually(() ->
                assertThat(stage.getScene().getFocusOwner().getStyleClass()).contains("code-area"));
        return get(() -> documents.front().get());
    }
}
