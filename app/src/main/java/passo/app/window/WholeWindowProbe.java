package passo.app.window;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.scene.shape.Rectangle;

/** Tells when the window is whole on screen. The benchmark times that, and the packages are checked by it. */
final class WholeWindowProbe extends AnimationTimer {
    private final MainWindow window;
    private final BooleanSupplier precondition;
    private final Runnable then;
    private boolean wasWhole;

    WholeWindowProbe(MainWindow window, BooleanSupplier precondition, Runnable then) {
        this.precondition = precondition;
        this.window = window;
        this.then = then;
    }

    /** Runs at the start of each frame. So what was whole at the last call has gone to the renderer by this one. */
    @Override
    public void handle(long now) {
        if (wasWhole && !window.getScene().getRoot().isNeedsLayout()) {
            stop();
            // A snapshot waits in line behind that frame, so when it returns the frame has been painted.
            new Rectangle(1, 1).snapshot(null, null);
            then.run();
        }
        wasWhole = precondition.getAsBoolean() && window.isWhole();
    }
}
