package passo.app.window.views;

import java.util.function.Supplier;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.ViewOpener;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.DebuggerThread;

/** The input that the next run reads before it asks for any, beside the console. */
final class PreparedInput extends VBox {
    PreparedInput(
            Controls controls,
            Documents documents,
            CurrentRun currentRun,
            ViewOpener viewOpener,
            Supplier<String> typedSoFar) {
        TextArea area = Controls.growing(controls.explained(new TextArea(), "input.name"));
        area.setId("prepared-input");
        area.promptTextProperty().bind(controls.appearance().text("input.prompt"));
        area.setMinHeight(0);
        area.setWrapText(true);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                viewOpener.show("editor");
            }
        });
        documents.programs().mainInFront().flatMap(Document::input).orElse("").subscribe(input -> {
            if (!input.equals(area.getText())) {
                area.setText(input);
            }
        });
        area.textProperty()
                .subscribe((before, text) -> documents
                        .mainInFront()
                        .ifPresent(document -> document.input().set(text)));
        Command keep =
                Command.of("keep-input", () -> area.setText(typedSoFar.get())).icon(Codicons.PIN);
        Command retype = Command.of("retype-input", () -> {
                    currentRun.debugged().ifPresent(DebuggerThread::dropUnreadInput);
                    viewOpener.show("editor");
                })
                .icon(Codicons.EDIT)
                .when(currentRun
                        .pausedRun()
                        .map(pausedRun -> pausedRun.snapshot().hasUnreadInput())
                        .orElse(false));
        getStyleClass().add("prepared-input");
        setMinHeight(0);
        getChildren()
                .addAll(
                        Controls.row(
                                controls.label("input.name", "caption"),
                                Controls.spacer(),
                                controls.iconButton(keep),
                                controls.iconButton(retype)),
                        area);
    }
}
