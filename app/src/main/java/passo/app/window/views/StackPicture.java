package passo.app.window.views;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.run.PausedRun;
import passo.vm.debug.Narration;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;

/** The call stack drawn: the globals, then a card for each call from the innermost outward. */
final class StackPicture extends VBox {
    private final Appearance appearance;
    private final CallCard.Context context;
    private Map<CallCard.Form, CallCard> cards = Map.of();
    private final Path arrows = Controls.styled(new Path(), "reference-arrow");

    StackPicture(CallCard.Context context) {
        appearance = context.controls().appearance();
        getStyleClass().add("stack-picture");
        setMinWidth(0);
        this.context = context;
        arrows.setManaged(false);
    }

    /** Cards that have kept their form since the last step stay, and are filled in again. */
    void show(PausedRun pausedRun) {
        Snapshot snapshot = pausedRun.snapshot();
        Map<CallCard.Form, CallCard> earlier = cards;
        cards = new LinkedHashMap<>();
        List<Node> shown = new ArrayList<>();
        List<Snapshot.Frame> frames = snapshot.frames();
        Set<Integer> arraysDrawn = frames.stream()
                .flatMap(frame -> frame.drawnVariables().stream())
                .filter(named -> named.array() != null && !named.parameter())
                .map(named -> requireNonNull(named.array()).address())
                .collect(toSet());
        Consumer<Snapshot.Frame> addCard = frame -> {
            CallCard.Form form = CallCard.Form.of(frame, arraysDrawn);
            CallCard card = requireNonNullElseGet(earlier.get(form), () -> new CallCard(context, frame, form));
            card.show(frame, pausedRun);
            cards.put(form, card);
            shown.add(card);
        };
        if (!frames.get(0).variables().isEmpty() || frames.size() == 1) {
            addCard.accept(frames.get(0));
        }
        Narration.Returned returned = snapshot.narration().returned();
        if (returned != null) {
            shown.add(Controls.styled(
                    new VBox(new Sentence(appearance.say("stack.returned", returned.call(), returned.value()))),
                    "call",
                    "leaving"));
        }
        for (int i = frames.size() - 1; i > 0; i--) {
            addCard.accept(frames.get(i));
            int folded = frames.get(i).level() - frames.get(i - 1).level() - 1;
            if (folded > 0) {
                Hyperlink more = new Hyperlink(appearance.say("stack.folded", folded));
                more.setOnAction(event -> context.run().changeDetail(SnapshotDetail::withMoreFrames));
                shown.add(more);
            }
        }
        shown.add(arrows);
        getChildren().retainAll(shown);
        for (int i = 0; i < shown.size(); i++) {
            if (shown.get(i).getParent() == null) {
                getChildren().add(i, shown.get(i));
            }
        }
    }

    /** The arrows run in the margin on the left, and can be drawn only once the cards have their places. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        cards.values().forEach(CallCard::layout);
        Map<Integer, Node> arrays = new HashMap<>();
        cards.values().forEach(card -> arrays.putAll(card.arrays()));
        List<ArrowLanes.Arrow> wanted = new ArrayList<>();
        for (CallCard card : cards.values()) {
            card.references()
                    .forEach((parameter, address) -> wanted.add(
                            new ArrowLanes.Arrow(middleOf(parameter), middleOf(requireNonNull(arrays.get(address))))));
        }
        arrows.getElements().clear();
        ArrowLanes.of(wanted).forEach(this::draw);
    }

    private double middleOf(Node node) {
        return Math.rint(sceneToLocal(node.localToScene(node.getLayoutBounds())).getCenterY());
    }

    private void draw(ArrowLanes.Arrow arrow, int lane) {
        double em = appearance.ems(1).get();
        double edge = getInsets().getLeft() + 0.45 * em;
        double x = getInsets().getLeft() - (0.55 + 0.4 * lane) * em;
        arrows.getElements()
                .addAll(
                        new MoveTo(edge, arrow.from()),
                        new LineTo(x, arrow.from()),
                        new LineTo(x, arrow.to()),
                        new LineTo(edge, arrow.to()),
                        new MoveTo(edge - 0.4 * em, arrow.to() - 0.3 * em),
                        new LineTo(edge, arrow.to()),
                        new LineTo(edge - 0.4 * em, arrow.to() + 0.3 * em));
    }
}
