package passo.app.window.editor;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.compiler.registry.Dialects;

/**
 * A bar above a text that was given the relaxed variant of its language, with the way back. It is empty until needed.
 */
final class VariantNote extends HBox {
    VariantNote(Controls controls, Documents documents, Runnable whenAnswered) {
        setId("variant-note");
        getStyleClass().addAll("row", "variant-note");
        Controls.shownWhen(
                this, documents.front().flatMap(Document::showsVariantNote).orElse(false));
        visibleProperty().subscribe(visible -> {
            if (visible && getChildren().isEmpty()) {
                fill(controls, documents, whenAnswered);
            }
        });
    }

    private void fill(Controls controls, Documents documents, Runnable whenAnswered) {
        Label note = Controls.growing(new Label());
        note.textProperty().bind(controls.appearance().text("document.variant"));
        // One line, so that at a large zoom the note does not take the place of the text.
        note.setMaxWidth(Double.MAX_VALUE);
        note.setMinWidth(0);
        Controls.withTooltip(note, note.textProperty());
        Command back = Command.of("back-to-strict", () -> {
            documents
                    .inFront()
                    .ifPresent(document -> document.chooseDialect(
                            Dialects.standardOf(document.dialect().get())));
            whenAnswered.run();
        });
        Command close = Command.of("close-note", () -> {
            documents
                    .inFront()
                    .ifPresent(document -> document.showsVariantNote().set(false));
            whenAnswered.run();
        });
        getChildren().addAll(note, controls.button(back), controls.iconButton(close.icon(Codicons.CLOSE)));
    }
}
