import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.fxmisc.richtext.CodeArea;
import passo.app.window.MainWindow;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;

/**
 * Usage: GrammarTyping FILE STATES FOLDER. Edits a yacc file whose LALR table is on screen, and prints the milliseconds
 * from the start of the analysis to the painted table: for the first edit, and the median of all.
 */
public final class GrammarTyping {
    private static final int EDITS = 21;

    /** At the end of the first rule, a terminal gives the automaton one more state. */
    private static final String ADDED = " NIL";

    public static void main(String[] arguments) throws Exception {
        System.setProperty("quantum.multithreaded", "false");
        Path file = Path.of(arguments[0]);
        int states = Integer.parseInt(arguments[1]);
        String text = Files.readString(file);
        int place = text.indexOf(" ;", text.indexOf("%%"));
        Path folder = Files.createTempDirectory(Path.of(arguments[2]), "grammar");
        Platform.startup(() -> {});
        MainWindow window = Typing.onUi(() -> Typing.showPasso(folder, file));
        Thread.sleep(3000);
        CodeArea area = Typing.onUi(() -> Typing.focusAt(0));
        Platform.runLater(() -> showTable(area.getScene()));
        Thread.sleep(2000);
        Sentence summary = Typing.onUi(() -> (Sentence) area.getScene().lookup("#table-detail"));
        Document document = Typing.onUi(() -> window.documents().front().get());

        List<Double> times = new ArrayList<>();
        for (int edit = 0; edit < EDITS; edit++) {
            boolean adds = edit % 2 == 0;
            Platform.runLater(() -> {
                area.replaceText(place, adds ? place : place + ADDED.length(), adds ? ADDED : "");
                area.moveTo(0);
            });
            Thread.sleep(100);
            times.add(untilShown(document, summary, (adds ? states + 1 : states) + " states") + Typing.nextFrame());
            Thread.sleep(300);
        }
        System.out.println(times.get(0) + " " + Typing.median(times));
        System.exit(0);
    }

    private static void showTable(Scene scene) {
        for (var deck : scene.getRoot().lookupAll(".deck")) {
            for (Tab tab : ((TabPane) deck).getTabs()) {
                if (tab.getId().equals("group-table")) {
                    tab.getTabPane().getSelectionModel().select(tab);
                }
            }
        }
    }

    /** The line under the table is written when the table is, so it tells when the new one is there. */
    private static double untilShown(Document document, Sentence summary, String expected) {
        CompletableFuture<Double> shown = new CompletableFuture<>();
        Platform.runLater(() -> {
            long start = System.nanoTime();
            summary.accessibleTextProperty().subscribe((before, now) -> {
                if (now.contains(expected)) {
                    shown.complete((System.nanoTime() - start) / 1e6);
                }
            });
            document.whenAnalysed(result -> {});
        });
        return shown.join();
    }
}
