package passo.app.window.controls;

import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;

/** One prompt's message, fields and buttons. While it has the focus, Enter selects the first choice. */
final class PromptCard extends VBox {
    private final List<Button> buttons;
    private final List<Node> fields;
    private final Runnable onClose;

    /** {@code onClose} runs on Escape, and before the action of a selected choice. */
    PromptCard(
            Appearance appearance,
            Message question,
            List<Node> fields,
            List<Prompts.Choice> choices,
            Runnable onClose) {
        this.fields = fields;
        this.onClose = onClose;
        this.buttons = choices.stream()
                .map(choice -> {
                    Button button = new Button(appearance.say(choice.label()));
                    button.setOnAction(_ -> {
                        onClose.run();
                        choice.action().run();
                    });
                    return button;
                })
                .toList();
        Controls.styled(buttons.getFirst(), "accent");
        FlowPane answers = Controls.styled(new FlowPane(), "answers");
        answers.getChildren().addAll(buttons);
        getStyleClass().add("prompt");
        getChildren().add(new Sentence(Wording.capitalised(appearance.say(question)), "question"));
        String hint = appearance.wording().get().hint(question);
        if (!hint.isEmpty()) {
            getChildren().add(new Sentence(hint));
        }
        getChildren().addAll(fields);
        getChildren().add(answers);
        setMaxHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.DIALOG);
        addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
    }

    private void handleKey(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            key.consume();
            onClose.run();
        } else if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            (key.getTarget() instanceof Button focused ? focused : buttons.getFirst()).fire();
        }
    }

    void setButtonsTraversable(boolean traversable) {
        buttons.forEach(button -> button.setFocusTraversable(traversable));
    }

    /** Focuses the first text field, or else the first button. */
    void takeFocus() {
        setButtonsTraversable(true);
        applyCss();
        fields.stream()
                .filter(TextField.class::isInstance)
                .findFirst()
                .orElse(buttons.getFirst())
                .requestFocus();
    }
}
