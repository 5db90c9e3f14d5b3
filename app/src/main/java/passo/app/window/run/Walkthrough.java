package passo.app.window.run;

import java.util.function.IntFunction;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * A place in a series of steps that a view can show one by one, such as those of a construction or a parse. Until the
 * first step is asked for, the view shows the finished result.
 */
public final class Walkthrough {
    /** The position while nobody is stepping. */
    public static final int RESULT = -1;

    private final IntegerProperty position = new SimpleIntegerProperty(RESULT);
    private final IntegerProperty count = new SimpleIntegerProperty();
    private final StringProperty chapter = new SimpleStringProperty("step");
    private IntFunction<Object> chapterOf = step -> step;

    /**
     * Takes a new series, and stays at the same step if it has one.
     *
     * @param unit what a leap goes by, such as {@code pass}; its button says {@code walk.next-UNIT}
     * @param chapters gives equal things for the steps of one such unit
     */
    public void setSteps(int steps, String unit, IntFunction<Object> chapters) {
        chapterOf = chapters;
        chapter.set(unit);
        position.set(Math.min(position.get(), steps - 1));
        count.set(steps);
    }

    public void clear() {
        setSteps(0, chapter.get(), step -> step);
    }

    public ReadOnlyIntegerProperty position() {
        return position;
    }

    public ReadOnlyIntegerProperty count() {
        return count;
    }

    public ReadOnlyStringProperty chapter() {
        return chapter;
    }

    public boolean isStepping() {
        return position.get() != RESULT;
    }

    /** The present step, or the last while the result is shown. */
    public int shownStep() {
        return isStepping() ? position.get() : count.get() - 1;
    }

    public void goTo(int step) {
        position.set(Math.min(Math.max(0, step), count.get() - 1));
    }

    /** From the result, this goes to the first step, as the debugger's keys start a run. */
    public void forward() {
        goTo(position.get() + 1);
    }

    public void back() {
        goTo(shownStep() - 1);
    }

    /** To the end of the chapter that the next step is in. */
    public void leapForward() {
        int step = position.get() + 1;
        while (isStepping()
                && step + 1 < count.get()
                && chapterOf.apply(step + 1).equals(chapterOf.apply(step))) {
            step++;
        }
        goTo(step);
    }

    /** To the end of the chapter before. */
    public void leapBack() {
        int step = shownStep();
        while (step > 0 && chapterOf.apply(step - 1).equals(chapterOf.apply(step))) {
            step--;
        }
        goTo(step - 1);
    }

    public void showResult() {
        position.set(RESULT);
    }
}
