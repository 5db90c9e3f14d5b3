package passo.app.window.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Duration;

/** The walkthrough that the debugger's keys move: that of the view on screen, or of two, the one last used. */
public final class CurrentWalkthrough {
    private final Walkthrough none = new Walkthrough();
    private final Deque<Walkthrough> onScreen = new ArrayDeque<>();
    private final ObjectProperty<Walkthrough> current = new SimpleObjectProperty<>(none);
    private final IntegerProperty position = new SimpleIntegerProperty();
    private final IntegerProperty count = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final PauseTransition beat = new PauseTransition();
    private final ObservableDoubleValue speed;

    /** The speed of auto-play is in steps a second. */
    public CurrentWalkthrough(ObservableDoubleValue speed) {
        this.speed = speed;
        position.bind(current.flatMap(Walkthrough::position));
        count.bind(current.flatMap(Walkthrough::count));
        current.subscribe((before, now) -> pause());
        beat.setOnFinished(event -> playStep());
    }

    /** From now on the walkthrough gets the keys whenever its view is on screen. */
    public void attach(Walkthrough walkthrough, Node view) {
        view.sceneProperty().subscribe(scene -> bringForward(walkthrough, scene != null));
        view.focusWithinProperty().subscribe((before, focused) -> {
            if (focused) {
                bringForward(walkthrough, view.getScene() != null);
            }
        });
    }

    private void bringForward(Walkthrough walkthrough, boolean isOnScreen) {
        onScreen.remove(walkthrough);
        if (isOnScreen) {
            onScreen.push(walkthrough);
        }
        current.set(requireNonNullElse(onScreen.peek(), none));
    }

    /** Makes a move, which ends auto-play. */
    public void move(Consumer<Walkthrough> move) {
        pause();
        move.accept(current.get());
    }

    public ReadOnlyIntegerProperty position() {
        return position;
    }

    /** Zero when there is nothing to step. */
    public ReadOnlyIntegerProperty count() {
        return count;
    }

    public ObservableValue<String> chapter() {
        return current.flatMap(Walkthrough::chapter);
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    public void togglePlaying() {
        if (playing.get()) {
            pause();
        } else {
            playStep();
        }
    }

    private void playStep() {
        current.get().forward();
        playing.set(position.get() < count.get() - 1);
        if (playing.get()) {
            beat.setDuration(Duration.seconds(1 / speed.get()));
            beat.playFromStart();
        }
    }

    public void pause() {
        beat.stop();
        playing.set(false);
    }
}
