package passo.app.window.views;

import java.util.Comparator;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.vm.text.Message;

/**
 * A pane that shows one side of a document or of its run. It is redrawn once for any number of changes, and never while
 * hidden.
 */
public abstract class View extends BorderPane {
    protected final Appearance appearance;
    protected final Controls controls;
    private final Sentence placeholder = new Sentence("", "placeholder");
    private final StackPane emptiness = new StackPane(placeholder);
    private boolean stale = true;
    private boolean scheduled;

    protected View(Controls controls) {
        this.appearance = controls.appearance();
        this.controls = controls;
        getStyleClass().add("view");
        setMinSize(0, 0);
        placeholder.setMaxHeight(USE_PREF_SIZE);
        emptiness.setMinSize(0, 0);
        sceneProperty().subscribe(scene -> schedule());

        refreshOn(appearance.wording());
    }

    /** Brings the view up to date. It is first called when the view is first shown. */
    protected abstract void refresh();

    protected final void refreshOn(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.subscribe((before, now) -> invalidate());
        }
    }

    protected final void invalidate() {
        stale = true;
        schedule();
    }

    /** Puts in the middle a sentence that says what will appear there. */
    protected final void showEmpty(String key, Object... arguments) {
        showEmpty(Message.of(key, arguments));
    }

    /** Says that what will appear is being made on another thread. */
    protected final void showWorking() {
        setCenter(new StackPane(workingSign(appearance)));
    }

    /** While one of these is visible in a view, the view is not yet {@link #isFilled filled}. */
    public static Sentence workingSign(Appearance appearance) {
        Sentence sign = new Sentence(appearance.say("drawing.working"), "placeholder", "working");
        sign.setMaxHeight(USE_PREF_SIZE);
        return sign;
    }

    /** Whether it shows all that it is going to, until something changes. */
    public final boolean isFilled() {
        return !stale && getCenter() != null && lookupAll(".working").stream().noneMatch(Node::isVisible);
    }

    protected final void showEmpty(Message sentence) {
        placeholder.setText(appearance.say(sentence));
        setCenter(emptiness);
    }

    /** Moves the keyboard's focus to the view's main control. */
    public void takeFocus() {
        Node content = getCenter();
        if (content != null) {
            content.lookupAll("*").stream()
                    .filter(node -> node.isFocusTraversable() && !node.isDisabled())
                    .min(Comparator.comparingDouble(
                            node -> -node.getLayoutBounds().getHeight()))
                    .ifPresent(Node::requestFocus);
        }
    }

    /** The content at the view's width, to be scrolled by keyboard too. */
    protected final ScrollPane scrolling(Node content, String nameKey) {
        ScrollPane scroller = controls.named(new ScrollPane(content), nameKey);
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        scroller.setMinHeight(0);
        return scroller;
    }

    private void schedule() {
        if (stale && !scheduled && getScene() != null) {
            scheduled = true;
            Platform.runLater(() -> {
                scheduled = false;
                if (getScene() != null) {
                    stale = false;
                    refresh();
                }
            });
        }
    }
}
