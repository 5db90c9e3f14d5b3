package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import passo.app.editing.TextEdit;
import passo.app.storage.Settings;
import passo.app.storage.SettingsFolder;
import passo.app.storage.StoredTab;
import passo.app.window.controls.FilePicker;
import passo.app.window.documents.Document;
import passo.app.window.documents.StartupFiles;
import passo.compiler.registry.Dialects;

/**
 * What only a process of its own can show: that text outlives a kill, that there is one window, and that real keys
 * arrive.
 */
class SeparateProcessTest {
    private static final String TYPED = "void main( /* não acabei";

    @TempDir
    private Path home;

    private final List<Process> started = new ArrayList<>();

    /** Opens a window without a display, types into a new document, says so, and stays. */
    static final class Typist {
        public static void main(String[] arguments) {
            SettingsFolder storage = new SettingsFolder(Path.of(arguments[0]));
            StartupFiles startupFiles = new StartupFiles(storage, List.of(), null);
            Platform.startup(() -> {
                Stage stage = new Stage();
                MainWindow window = new MainWindow(stage, storage, startupFiles, FilePicker.of(stage), null);
                window.show();
                Document document = new Document("new.cm", Dialects.PROGRAMS.get(0), "");
                window.documents().all().add(document);
                document.edit(List.of(new TextEdit(0, 0, TYPED)));
            });
        }
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : started) {
            // A process that has been stopped would not see a gentler signal.
            if (process.info().command().orElse("").endsWith("java")) {
                process.destroyForcibly();
            }
            process.destroy();
            process.waitFor();
        }
    }

    @Test
    void unsavedTextOutlivesAKillAndIsLeftAloneUntilThen() throws IOException, InterruptedException {
        Process victim = start(Map.of(), java("-Dglass.platform=Headless", Typist.class.getName(), home.toString()));
        await(() -> kept().contains("acabei"));
        assertThat(new SettingsFolder(home).load().recovered()).isEmpty();

        victim.destroyForcibly().waitFor();

        assertThat(new SettingsFolder(home).load().recovered())
                .extracting(StoredTab::text)
                .containsExactly(TYPED);
    }

    @Test
    void deadKeysAndAltGrWorkInTheEditorAndInAField() throws IOException, InterruptedException {
        Map<String, String> desktop = desktop();
        start(desktop, List.of("setxkbmap", "br")).waitFor();
        open(desktop, "a.cm");
        await(() -> kept().contains("a.cm"));
        String keys = "dead_tilde a dead_acute e ccedilla ISO_Level3_Shift+q";

        start(desktop, List.of(("xdotool search --sync --name Passo$ windowfocus --sync key " + keys).split(" ")))
                .waitFor();
        await(() -> kept().contains("\"text\": \"ãéç/\""));
        // The field for a new watch is at the foot of the pane beside the editor, just above the status bar.
        Settings.Layout layout = new SettingsFolder(home).load().settings().layout();
        String click = "getwindowfocus mousemove --window %%1 %.0f %.0f click 1"
                .formatted(layout.width() - 200, layout.height() - 45);
        start(desktop, List.of(("xdotool key ctrl+1 " + click + " key " + keys + " Return").split(" ")))
                .waitFor();
        await(() -> kept().replaceAll("\\s", "").contains("\"watches\":[\"ãéç/\"]"));
    }

    @Test
    void aSecondCopyHandsItsFileToTheWindowUnlessThatOneIsStuckOrDead() throws IOException, InterruptedException {
        Map<String, String> desktop = desktop();
        Process first = open(desktop, "first.cm");
        await(() -> kept().contains("first.cm"));

        assertThat(open(desktop, "handed.cm").waitFor()).isZero();
        await(() -> kept().contains("handed.cm"));

        start(desktop, List.of("sh", "-c", "kill -STOP " + first.pid())).waitFor();
        open(desktop, "alone.cm");
        assertThat(start(desktop, List.of("xdotool", "search", "--sync", "--name", "^alone.cm"))
                        .waitFor())
                .isZero();
        assertThat(kept()).contains("handed.cm").doesNotContain("alone.cm");

        first.destroyForcibly().waitFor();
        await(() -> kept().contains("alone.cm"));
        assertThat(open(desktop, "last.cm").waitFor()).isZero();
        await(() -> kept().contains("last.cm"));
    }

    private Process open(Map<String, String> desktop, String name) throws IOException {
        return start(
                desktop,
                java("passo.app.Main", Files.writeString(home.resolve(name), "").toString()));
    }

    /** Starts a display, and gives the environment in which Passo uses it. */
    private Map<String, String> desktop() throws IOException {
        assumeTrue(
                Stream.of("Xvfb", "xdotool", "setxkbmap")
                        .allMatch(tool -> Files.isExecutable(Path.of("/usr/bin", tool))),
                "needs Xvfb, xdotool and setxkbmap");
        Process server =
                new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1024x768x24").start();
        started.add(server);
        return Map.of(
                "DISPLAY", ":" + server.inputReader().readLine(), "PASSO_HOME", home.toString(), "LC_ALL", "C.UTF-8");
    }

    private static List<String> java(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(
                        Stream.of(
                                java,
                                "-XX:TieredStopAtLevel=1",
                                "-Dprism.order=sw",
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(arguments))
                .toList();
    }

    private Process start(Map<String, String> environment, List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        started.add(0, builder.start());
        return started.get(0);
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; tries < 900 && !condition.getAsBoolean(); tries++) {
            Thread.sleep(100);
        }
        assertThat(condition.getAsBoolean()).as(kept()).isTrue();
    }

    /** The text of all that the other process has stored. A file may vanish as it is replaced. */
    private String kept() {
        try (Stream<Path> files = Files.walk(home)) {
            StringBuilder all = new StringBuilder();
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                all.append(Files.readString(file));
            }
            return all.toString();
        } catch (IOException | UncheckedIOException replaced) {
            return "";
        }
    }
}
