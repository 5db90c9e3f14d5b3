import atlantafx.base.theme.PrimerLight;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import passo.app.storage.SettingsFolder;
import passo.app.window.MainWindow;
import passo.app.window.controls.FilePicker;
import passo.app.window.documents.Document;
import passo.app.window.documents.StartupFiles;

/** Usage: Typing bare|passo LINES FOLDER. Types in the middle of a program and prints median times in milliseconds. */
public final class Typing {
    private static final String TYPED = "total = total + i * 2;\n";
    private static final int FIRST_KEYS = 4 * TYPED.length();
    private static final int WARM_UP = 20 * TYPED.length();
    private static final int KEYS = 10 * TYPED.length();
    private static final int ANALYSES = 21;
    private static final String FUNCTION = """
            int sum%s(int a[], int n) {
                int i; int total;
                i = 0; total = 0; /* adds the positive elements */
                while (i < n) {
                    if (a[i] > 0) total = total + a[i];
                    i = i + 1;
                }
                return total;
            }

            """;

    private static Stage stage;
    private static long pulseBegan;

    public static void main(String[] arguments) throws Exception {
        // Frames are then painted on the UI thread, at the end of the pulse, where they can be timed.
        System.setProperty("quantum.multithreaded", "false");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        String text = program(Integer.parseInt(arguments[1]));
        Path folder = Files.createTempDirectory(Path.of(arguments[2]), "typing");
        Path file = Files.writeString(folder.resolve("long.cm"), text);
        Platform.startup(() -> {});
        MainWindow window = onUi(() -> arguments[0].equals("bare") ? showBare(text) : showPasso(folder, file));
        Thread.sleep(3000);
        CodeArea area = onUi(() -> focusAt(text.indexOf("return total", text.length() / 2)));
        List<Double> keys = new ArrayList<>();
        for (int key = 0; key < WARM_UP + KEYS; key++) {
            String typed = String.valueOf(TYPED.charAt(key % TYPED.length()));
            keys.add(onUi(() -> millis(() -> type(area, typed))) + nextFrame());
            Thread.sleep(20);
        }
        if (!onUi(area::getText).replace(" ", "").contains(TYPED.replace(" ", "").repeat(12))) {
            throw new IllegalStateException("The keys did not arrive");
        }
        System.out.println(median(keys.subList(0, FIRST_KEYS)) + " " + median(keys.subList(WARM_UP, keys.size())));
        if (window != null) {
            timeDiagnostics(area, onUi(() -> window.documents().front().get()));
        }
        System.exit(0);
    }

    /** A name has only letters, so the functions are numbered in letters. */
    private static String program(int lines) {
        return IntStream.range(0, lines / 10)
                .mapToObj(number -> Integer.toString(number).chars().mapToObj(digit -> Character.toString(digit + 17)))
                .map(letters -> FUNCTION.formatted(letters.collect(Collectors.joining())))
                .collect(Collectors.joining("", "", "void main(void) { }\n"));
    }

    private static MainWindow showBare(String text) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        CodeArea area = new CodeArea(text);
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));
        stage = new Stage();
        stage.setScene(new Scene(new VirtualizedScrollPane<>(area), 690, 440));
        stage.show();
        return null;
    }

    static MainWindow showPasso(Path folder, Path file) {
        stage = new Stage();
        SettingsFolder storage = new SettingsFolder(folder);
        MainWindow window = new MainWindow(stage, storage, new StartupFiles(storage, List.of(file), null), FilePicker.of(stage), null);
        window.show();
        return window;
    }

    static CodeArea focusAt(int offset) {
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                pulseBegan = System.nanoTime();
            }
        }.start();
        CodeArea area = (CodeArea) stage.getScene().lookup(".code-area");
        area.requestFocus();
        area.moveTo(offset);
        area.showParagraphAtCenter(area.getCurrentParagraph());
        return area;
    }

    private static void type(CodeArea area, String character) {
        area.fireEvent(character.equals("\n")
                ? new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)
                : new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
    }

    /** Makes and mends a mistake by turns. */
    private static void timeDiagnostics(CodeArea area, Document document) throws InterruptedException {
        List<Double> analyses = new ArrayList<>();
        List<Double> totals = new ArrayList<>();
        for (int round = 0; round < ANALYSES; round++) {
            boolean broken = round % 2 == 0;
            CompletableFuture<Double> shown = new CompletableFuture<>();
            Platform.runLater(() -> {
                type(area, broken ? "x" : " ");
                if (!broken) {
                    area.deleteText(area.getCaretPosition() - 2, area.getCaretPosition());
                }
            });
            Thread.sleep(100);
            Platform.runLater(() -> {
                long start = System.nanoTime();
                document.whenAnalysed(compiled -> shown.complete(
                        compiled.hasErrors() == broken ? (System.nanoTime() - start) / 1e6 : Double.NaN));
            });
            analyses.add(shown.join());
            totals.add(shown.join() + nextFrame());
            Thread.sleep(200);
        }
        if (analyses.contains(Double.NaN)) {
            throw new IllegalStateException("The diagnostics are wrong");
        }
        System.out.println(median(analyses) + " " + median(totals));
    }

    /** The work of the next pulse: styles, layout and painting, without the wait for the display's rhythm. */
    static double nextFrame() {
        CompletableFuture<Double> painted = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(() -> painted.complete((System.nanoTime() - pulseBegan) / 1e6));
            }
        }.start());
        return painted.join();
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    static <T> T onUi(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
