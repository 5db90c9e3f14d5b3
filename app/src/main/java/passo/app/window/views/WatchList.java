package passo.app.window.views;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.run.CurrentRun;
import passo.vm.debug.Snapshot;
import passo.vm.debug.WatchValue;

/** The watch expressions with their values in the chosen call, and a field for one more. */
final class WatchList extends VBox {
    private final Controls controls;
    private final CurrentRun currentRun;
    private final VBox rows = new VBox();

    WatchList(Controls controls, Documents documents, CurrentRun currentRun) {
        this.controls = controls;
        this.currentRun = currentRun;
        TextField field = Controls.growing(controls.field("watch.add"));
        field.setId("watch-field");
        field.setOnAction(event -> {
            if (!field.getText().isBlank()) {
                documents
                        .mainInFront()
                        .ifPresent(document -> document.addWatch(field.getText().strip()));
                field.clear();
            }
        });
        ScrollPane scroller = new ScrollPane(rows);
        scroller.setFitToWidth(true);
        scroller.setMinHeight(0);
        scroller.maxHeightProperty().bind(controls.appearance().ems(9));
        getStyleClass().add("watches");
        getChildren()
                .addAll(
                        Controls.shownWhen(scroller, Bindings.isNotEmpty(rows.getChildren())),
                        Controls.row(new FontIcon(Codicons.EYE), field));
    }

    void show(Document document, List<WatchValue> answers, int level) {
        rows.getChildren().clear();
        for (String watch : document.watches().get()) {
            Label expression = Controls.styled(new Label(watch), "name");
            expression.minWidthProperty().bind(controls.appearance().ems(0.62 * Math.min(watch.length(), 20)));
            Node value = answers.stream()
                    .filter(answer -> answer.expression().equals(watch))
                    .findFirst()
                    .map(answer -> value(answer, level))
                    .orElseGet(Region::new);
            Button remove = controls.iconButton(Command.of("remove-watch", () -> document.removeWatch(watch))
                    .icon(Codicons.CLOSE));
            rows.getChildren()
                    .add(Controls.styled(Controls.row(expression, value, Controls.spacer(), remove), "watch"));
        }
    }

    private Node value(WatchValue answer, int level) {
        if (answer.error() != null) {
            Sentence error = new Sentence(controls.appearance().say(answer.error()), "watch-error");
            error.setMaxHeight(USE_PREF_SIZE);
            return error;
        }
        return answer.address() >= 0 && !answer.value().startsWith("[")
                ? new ValueCell(
                        controls,
                        currentRun,
                        answer.expression(),
                        level,
                        new Snapshot.Cell(answer.address(), answer.value(), answer.assigned()))
                : Controls.styled(new Label(answer.value()), "value-cell");
    }
}
