package passo.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import passo.app.diagram.StepSentence;
import passo.app.window.commands.SteppingCommands;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.PausedRun;
import passo.vm.debug.Snapshot;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Under the editor while a run stands still: the statement as far as it is worked out, and what the last step did. */
final class NarrationBar extends VBox {
    private static final int LONGEST_STATEMENT = 400;

    private final CurrentRun currentRun;
    private final Appearance appearance;
    private final TextFlow reduction = Controls.styled(new TextFlow(), "reduction");
    private final Sentence narration = Controls.growing(new Sentence(""));

    NarrationBar(Controls controls, CurrentRun currentRun, SteppingCommands commands) {
        this.currentRun = currentRun;
        this.appearance = controls.appearance();
        getStyleClass().add("narration-bar");
        narration.setId("narration");
        Node offers = Controls.row(
                Controls.styled(controls.button(commands.get("apply-edit")), "accent"),
                controls.iconButton(commands.get("restart")));
        HBox line = Controls.row(narration, Controls.shownWhen(offers, currentRun.outdated()));
        Controls.shrinkOnlySentence(line).setFillHeight(false);
        getChildren()
                .addAll(
                        Controls.shownWhen(reduction, Bindings.isNotEmpty(reduction.getChildren())),
                        line,
                        new WarningStrip(controls, currentRun));
        Controls.shownWhen(this, currentRun.pausedRun().isNotNull());
        Stream.of(currentRun.pausedRun(), currentRun.outdated(), appearance.wording())
                .forEach(source -> source.subscribe((before, now) -> update()));
    }

    private void update() {
        PausedRun pausedRun = currentRun.pausedRun().get();
        reduction.getChildren().clear();
        if (pausedRun == null || currentRun.debugged().isEmpty()) {
            return;
        }
        Snapshot snapshot = pausedRun.snapshot();
        boolean outdated = currentRun.outdated().get();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), !outdated && snapshot.fault() != null);
        narration.setText(
                outdated
                        ? appearance.say("run.outdated")
                        : StepSentence.of(
                                snapshot,
                                currentRun.debugged().orElseThrow().program().source(),
                                pausedRun.notice(),
                                appearance.wording().get()));
        boolean underWay = snapshot.stepSize() != StepSize.STATEMENT
                || !snapshot.operands().isEmpty();
        if (!outdated && underWay && snapshot.model().hasOperandStack() && snapshot.status() != Status.FINISHED) {
            currentRun.debugged().ifPresent(run -> reduce(run.program().source(), snapshot));
        }
    }

    /** The statement with a value in place of each part that has been worked out, and the next part marked. */
    private void reduce(SourceText source, Snapshot snapshot) {
        Span statement = snapshot.innermost().statement();
        Span next = snapshot.stepSize() == StepSize.STATEMENT ? Span.at(0) : snapshot.next();
        if (statement.length() > LONGEST_STATEMENT) {
            return;
        }
        int at = statement.start();
        for (Snapshot.Operand operand : snapshot.operands()) {
            Span span = operand.span();
            boolean isWorkedOut = !operand.text().equals(source.text(span));
            if (isWorkedOut
                    && span.start() >= at
                    && span.end() <= statement.end()
                    && span.length() < statement.length()) {
                addSource(source, new Span(at, span.start()), next);
                reduction
                        .getChildren()
                        .add(Controls.styled(
                                new Label(operand.text()), "worked", next.contains(span) ? "next" : "waiting"));
                at = span.end();
            }
        }
        addSource(source, new Span(at, statement.end()), next);
    }

    private void addSource(SourceText source, Span piece, Span next) {
        int from = Math.max(piece.start(), Math.min(piece.end(), next.start()));
        int to = Math.max(from, Math.min(piece.end(), next.end()));
        for (Span part : List.of(new Span(piece.start(), from), new Span(from, to), new Span(to, piece.end()))) {
            if (part.length() > 0) {
                Label label = new Label(source.text(part).replaceAll("\\s+", " "));
                reduction
                        .getChildren()
                        .add(Controls.styled(label, part.start() == from && part.end() == to ? "next" : "waiting"));
            }
        }
    }
}
