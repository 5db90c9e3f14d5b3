package passo.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.PausedRun;
import passo.vm.debug.Warning;

/**
 * The warnings that a run has drawn so far, one at a time. They stay in sight, since the step that drew one has usually
 * been passed over. The first comes first: a function that spoils a register spoils it for its callers too.
 */
final class WarningStrip extends HBox {
    private final Appearance appearance;
    private final CurrentRun currentRun;
    private final Sentence sentence = Controls.growing(new Sentence(""));
    private final Hyperlink next = new Hyperlink();
    private List<Warning> warnings = List.of();
    private int position;

    WarningStrip(Controls controls, CurrentRun currentRun) {
        this.appearance = controls.appearance();
        this.currentRun = currentRun;
        getStyleClass().add("warning-strip");
        setFillHeight(false);
        sentence.setId("run-warning");
        Hyperlink go = new Hyperlink();
        go.setId("go-to-warning");
        go.textProperty().bind(appearance.text("warning.go"));
        go.setOnAction(event -> currentRun
                .debugged()
                .ifPresent(run -> run.goTo(warnings.get(position).step())));
        next.setOnAction(event -> {
            position = (position + 1) % warnings.size();
            update();
        });
        VBox links = new VBox(controls.explained(go, "warning.go.hint"), controls.explained(next, "warning.next.hint"));
        getChildren().setAll(new FontIcon(Codicons.WARNING), sentence, links);
        Controls.shrinkOnlySentence(this);
        managedProperty().bind(visibleProperty());
        Stream.of(currentRun.pausedRun(), currentRun.outdated(), appearance.wording())
                .forEach(source -> source.subscribe((before, now) -> update()));
        update();
    }

    private void update() {
        PausedRun paused = currentRun.pausedRun().get();
        warnings = paused == null || currentRun.outdated().get() ? List.of() : paused.warnings();
        position = position < warnings.size() ? position : 0;
        setVisible(!warnings.isEmpty());
        next.setVisible(warnings.size() > 1);
        next.setText(appearance.say("warning.next", position + 1, warnings.size()));
        if (!warnings.isEmpty()) {
            Warning warning = warnings.get(position);
            Object line = currentRun
                    .debugged()
                    .map(run -> run.program().source().describeLine(warning.span()))
                    .orElse("");
            sentence.setText(appearance.say("warning.at", line, warning.message()) + " "
                    + appearance.wording().get().hint(warning.message()));
        }
    }
}
