package passo.app.window.controls;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/**
 * Questions and error messages, shown over the window rather than in one of their own, so that they follow the zoom and
 * the theme and appear in full screen too. This pane shows the modal ones, one at a time, and is visible only then.
 */
public final class Prompts extends StackPane {
    /** One of a prompt's buttons. */
    public record Choice(Message label, Runnable action) {
        public static Choice of(String key, Runnable action) {
            return new Choice(Message.of(key), action);
        }
    }

    public static final Choice CANCEL = Choice.of("prompt.cancel", () -> {});
    public static final Choice OK = Choice.of("prompt.ok", () -> {});

    private final Appearance appearance;
    private final Notifications notifications;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final ObjectProperty<@Nullable Message> notice = new SimpleObjectProperty<>();
    private @Nullable Node focusedBefore;

    public Prompts(Appearance appearance) {
        this.appearance = appearance;
        getStyleClass().add("prompts");
        setVisible(false);
        notifications = new Notifications(appearance);
        notifications.disableProperty().bind(visibleProperty());
    }

    /** Returns the pane of the non-modal prompts, which belongs directly below this one in the window. */
    public Node getNotificationPane() {
        return notifications;
    }

    /** A passing piece of news, which needs no answer. The status bar shows it. */
    public ObjectProperty<@Nullable Message> notice() {
        return notice;
    }

    /** Shows {@code message} without taking the focus, until it is dismissed. */
    public void tell(Message message) {
        showNonModal(message, message, List.of(OK));
    }

    /**
     * Asks without taking the focus, as any prompt must that can appear during typing. The user may never answer, so
     * that must lose nothing, and neither must the first choice.
     *
     * @param key identifies the prompt, which replaces any other with an equal key
     */
    public void showNonModal(Object key, Message question, List<Choice> choices) {
        notifications.add(key, question, choices);
    }

    /** Removes the non-modal prompt with that {@code key}, if any, without answering it. */
    public void dismiss(Object key) {
        notifications.remove(key);
    }

    /** Like {@link #ask}, for a message with no choice to make. */
    public void showModal(Message message) {
        ask(message, List.of(), List.of(OK));
    }

    /**
     * Asks modally and takes the focus, so it is only for the direct response to a command. Enter selects the first
     * choice, and Escape closes the prompt with no action.
     */
    public void ask(Message question, List<Node> fields, List<Choice> choices) {
        waiting.add(() -> show(question, fields, choices));
        if (!isVisible()) {
            focusedBefore = getScene() == null ? null : getScene().getFocusOwner();
            showNext();
        }
    }

    public void askText(Message question, String initial, Consumer<String> then) {
        TextField field = new TextField(initial);
        field.setAccessibleText(appearance.say(question));
        ask(
                question,
                List.of(field),
                List.of(Choice.of("prompt.ok", () -> then.accept(field.getText().strip())), CANCEL));
    }

    private void show(Message question, List<Node> fields, List<Choice> choices) {
        PromptCard card = new PromptCard(appearance, question, fields, choices, this::showNext);
        getChildren().setAll(card);
        card.takeFocus();
    }

    private void showNext() {
        getChildren().clear();
        setVisible(!waiting.isEmpty());
        if (isVisible()) {
            waiting.remove().run();
        } else if (focusedBefore != null) {
            focusedBefore.requestFocus();
        }
    }
}
