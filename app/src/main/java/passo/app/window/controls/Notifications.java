package passo.app.window.controls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/**
 * Non-modal prompts in a corner of the window. They can appear while the user is typing, so they receive no key event
 * until {@link #FOCUS_KEYS} moves the focus to them. The newest is shown, and hides the others until it is answered.
 */
final class Notifications extends StackPane {
    private static final KeyCombination FOCUS_KEYS = new KeyCodeCombination(KeyCode.F6, KeyCombination.SHIFT_DOWN);

    private record Entry(Message message, List<Prompts.Choice> choices) {}

    private final Appearance appearance;
    private final SequencedMap<Object, Entry> entries = new LinkedHashMap<>();
    private @Nullable PromptCard card;
    private @Nullable Node previousFocusOwner;

    Notifications(Appearance appearance) {
        this.appearance = appearance;
        getStyleClass().add("notifications");
        setPickOnBounds(false);
        setVisible(false);
        sceneProperty().addListener((_, _, scene) -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
            }
        });
    }

    void add(Object key, Message message, List<Prompts.Choice> choices) {
        entries.putLast(key, new Entry(message, choices));
        showNewest();
    }

    void remove(Object key) {
        if (entries.remove(key) != null) {
            showNewest();
        }
    }

    private void handleKey(KeyEvent key) {
        if (card != null && !isDisabled() && FOCUS_KEYS.match(key)) {
            key.consume();
            if (containsFocusOwner()) {
                restoreFocus();
            } else {
                previousFocusOwner = getScene().getFocusOwner();
                card.takeFocus();
            }
        }
    }

    private boolean containsFocusOwner() {
        Node node = getScene() == null ? null : getScene().getFocusOwner();
        while (node != null && !node.equals(this)) {
            node = node.getParent();
        }
        return node != null;
    }

    private void restoreFocus() {
        if (card != null) {
            card.setButtonsTraversable(false);
        }
        if (previousFocusOwner != null) {
            previousFocusOwner.requestFocus();
        }
    }

    private void showNewest() {
        if (containsFocusOwner()) {
            restoreFocus();
        }
        Map.Entry<Object, Entry> newest = entries.lastEntry();
        getChildren().clear();
        setVisible(newest != null);
        if (newest == null) {
            card = null;
            return;
        }
        Sentence keyHint = new Sentence(appearance.say("prompt.focus-keys", "Shift+F6"), "key-hint");
        Entry entry = newest.getValue();
        card = new PromptCard(
                appearance, entry.message(), List.of(keyHint), entry.choices(), () -> remove(newest.getKey()));
        card.setButtonsTraversable(false);
        getChildren().add(card);
    }
}
