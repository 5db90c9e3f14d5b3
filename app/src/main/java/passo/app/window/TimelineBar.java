package passo.app.window;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.RunController;
import passo.vm.debug.Move;
import passo.vm.debug.RunProgress;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/** The whole run as a slider, with marks for output, breakpoint hits and the error, and the count of its steps. */
final class TimelineBar extends HBox {
    private final Appearance appearance;
    private final CurrentRun currentRun;
    private final ObservableValue<RunProgress> progress;
    private final Slider slider = new Slider();
    private final Label clock = Controls.styled(new Label(), "muted", "clock");
    private final Path outputs = mark("output-marks");
    private final Path hits = mark("hit-marks");
    private final Path error = mark("error-mark");

    /** What the slider is scaled for. It stays as it is during a drag, so that the run does not slip from under it. */
    private @Nullable RunProgress scale;

    private boolean following;

    TimelineBar(Controls controls, CurrentRun currentRun, RunController runController) {
        this.appearance = controls.appearance();
        this.currentRun = currentRun;
        this.progress = currentRun.debuggerThread().flatMap(DebuggerThread::progress);
        getStyleClass().addAll("row", "timeline");
        clock.setId("clock");
        clock.setMinWidth(USE_PREF_SIZE);
        slider.setId("timeline");
        slider.setMinWidth(0);
        Controls.styled(Controls.growing(controls.explained(slider, "run.timeline")), "small");
        slider.disableProperty().bind(currentRun.pausedRun().isNull());
        slider.valueProperty().subscribe((before, position) -> {
            if (!following && scale != null) {
                runController.goTo(scale.unit(), Math.round(position.doubleValue()));
            }
        });
        slider.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.LEFT) {
                key.consume();
                runController.stepBack(Move.INTO);
            } else if (key.getCode() == KeyCode.RIGHT) {
                key.consume();
                runController.stepForward(Move.INTO);
            }
        });
        getChildren().addAll(outputs, hits, slider, clock, error);
        Stream.of(progress, slider.disableProperty(), appearance.wording(), slider.valueChangingProperty())
                .forEach(source -> source.subscribe(value -> follow()));
    }

    private static Path mark(String styleClass) {
        Path path = Controls.styled(new Path(), styleClass);
        path.setManaged(false);
        path.setMouseTransparent(true);
        return path;
    }

    private void follow() {
        RunProgress now = currentRun.pausedRun().get() == null ? null : progress.getValue();
        clock.setText(now == null ? "" : countOf(now));
        if (!slider.isValueChanging()) {
            scale = now;
            following = true;
            slider.setMax(now == null ? 1 : (double) Math.max(1, now.length()));
            slider.setValue(now == null ? 0 : (double) now.position());
            following = false;
            requestLayout();
        }
    }

    /**
     * The text is padded so that the slider keeps its length as the count grows. Two spaces are about as wide as a
     * digit, and unlike a figure space they are in every font.
     */
    private String countOf(RunProgress now) {
        String position = StatusBar.grouped(now.position());
        String length = StatusBar.grouped(now.length());
        Message unit = Message.of("run.unit." + now.unit());
        int padding = now.ending() == Status.READY ? 0 : length.length() - position.length();
        return appearance.say("run.clock." + now.ending(), unit, position, length) + "\u00A0".repeat(2 * padding);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        Stream.of(outputs, hits, error).forEach(path -> path.getElements().clear());
        RunProgress shown = scale;
        if (shown == null) {
            return;
        }
        double em = appearance.ems(1).get();
        double middle = slider.getLayoutY() + slider.getHeight() / 2;
        shown.outputs().stream()
                .map(this::xOf)
                .distinct()
                .forEach(x -> line(outputs, x, middle - 0.85 * em, x, middle - 0.35 * em));
        shown.hits().stream()
                .map(this::xOf)
                .distinct()
                .forEach(x -> line(hits, x, middle + 0.7 * em, x, middle + 0.7 * em));
        if (shown.ending() == Status.FAILED) {
            double x = xOf(shown.length());
            double arm = 0.3 * em;
            line(error, x - arm, middle - arm, x + arm, middle + arm);
            line(error, x - arm, middle + arm, x + arm, middle - arm);
        }
    }

    /** Where the middle of the knob is at that position. It travels the slider's width less its own. */
    private double xOf(long position) {
        Node knob = slider.lookup(".thumb");
        double inset = knob == null ? 0 : knob.prefWidth(-1) / 2;
        double share = Math.min(1, (double) position / slider.getMax());
        return Math.rint(slider.getLayoutX() + inset + share * (slider.getWidth() - 2 * inset));
    }

    private static void line(Path path, double fromX, double fromY, double toX, double toY) {
        path.getElements().addAll(new MoveTo(fromX, fromY), new LineTo(toX, toY));
    }
}
