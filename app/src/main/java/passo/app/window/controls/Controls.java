package passo.app.window.controls;

import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.vm.text.Message;

/** Makes the small controls, each with its words, its tooltip and its accessible name in the present language. */
public final class Controls {
    private final Appearance appearance;

    public Controls(Appearance appearance) {
        this.appearance = appearance;
    }

    public Appearance appearance() {
        return appearance;
    }

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Shows the node, and gives it room, only while the condition holds. */
    public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Controls side by side. */
    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    /**
     * Makes a {@link Sentence} in {@code row} the only child that shrinks, and so wraps. Giving the sentence a small
     * preferred width instead would make the row too tall, since {@link HBox} computes heights before it grows
     * children.
     */
    public static HBox shrinkOnlySentence(HBox row) {
        for (Node child : row.getChildren()) {
            if (child instanceof Region region && !(child instanceof Sentence)) {
                region.setMinWidth(Region.USE_PREF_SIZE);
            }
        }
        return row;
    }

    /** Scrolls only if the row is out of sight. */
    public static void reveal(ListView<?> list, int index) {
        if (index >= 0) {
            boolean inSight = list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                    && flow.getFirstVisibleCell() != null
                    && flow.getFirstVisibleCell().getIndex() < index
                    && index < flow.getLastVisibleCell().getIndex();
            if (!inSight) {
                list.scrollTo(Math.max(0, index - 3));
            }
        }
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public Label label(String key, String... styleClasses) {
        Label label = styled(new Label(), styleClasses);
        label.textProperty().bind(appearance.text(key));
        return label;
    }

    /** Gives a control without a caption the name that a screen reader says. */
    public <T extends Node> T named(T node, String key) {
        node.accessibleTextProperty().bind(appearance.text(key));
        return node;
    }

    /** Names the control and explains it in a tooltip. */
    public <T extends Control> T explained(T control, String key) {
        withTooltip(control, appearance.text(key));
        return named(control, key);
    }

    /** A text field that shows its name while it is empty. */
    public TextField field(String key) {
        TextField field = named(new TextField(), key);
        field.promptTextProperty().bind(appearance.text(key));
        return field;
    }

    public Button button(Command command) {
        Button button = new Button();
        button.setId(command.id());
        button.textProperty().bind(appearance.text(command.key()));
        button.setGraphic(command.icon() == null ? null : new FontIcon(command.icon()));
        withTooltip(button, hint(command));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(Command.holds(command.enabled()).not());
        button.setOnAction(event -> command.run());
        return named(button, command.key());
    }

    public Button iconButton(Command command) {
        return styled(button(command), "flat", "icon-only");
    }

    public MenuItem menuItem(Command command) {
        ObservableValue<Boolean> ticked = command.ticked();
        MenuItem item = ticked == null ? plainItem(command) : tickedItem(command, ticked);
        item.setId("menu-" + command.id());
        item.setUserData(command);
        item.textProperty().bind(appearance.text(command.key()));
        item.setAccelerator(command.shortcut());
        item.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        return item;
    }

    private static MenuItem plainItem(Command command) {
        MenuItem item = new MenuItem();
        item.setOnAction(event -> command.run());
        return item;
    }

    private static MenuItem tickedItem(Command command, ObservableValue<Boolean> ticked) {
        CheckMenuItem item = new CheckMenuItem();
        ticked.subscribe(item::setSelected);
        item.setOnAction(event -> {
            command.run();
            // A click turns the tick over by itself, even where the setting stays, as on the theme that is in use.
            item.setSelected(ticked.getValue());
        });
        return item;
    }

    public MenuBuilder menu() {
        return new MenuBuilder(this);
    }

    void installTooltip(MenuItem item) {
        if (item.getUserData() instanceof Command command && item.getStyleableNode() != null) {
            Tooltip.install(item.getStyleableNode(), tooltip(hint(command)));
        }
    }

    private ObservableValue<String> hint(Command command) {
        String keys =
                command.shortcut() == null ? "" : " (" + command.shortcut().getDisplayText() + ")";
        // The wording refers to a binding only weakly, unlike to a mapped value, so a discarded button can be
        // collected.
        return Bindings.createStringBinding(
                () -> {
                    String hint = appearance.wording().get().hint(Message.of(command.key()));
                    return (hint.isEmpty() ? appearance.say(command.key()) : hint) + keys;
                },
                appearance.wording());
    }

    /** A tooltip is a window of its own and slow to make, so it is made when the pointer first arrives. */
    public static void withTooltip(Control control, ObservableValue<String> text) {
        control.accessibleHelpProperty().bind(text);
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(text));
            }
        });
    }

    /** The durations are set here because JavaFX cannot read one from a binary style sheet. */
    public static Tooltip createTooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setShowDuration(Duration.seconds(20));
        return tooltip;
    }

    private static Tooltip tooltip(ObservableValue<String> text) {
        Tooltip tooltip = createTooltip("");
        tooltip.textProperty().bind(text);
        return tooltip;
    }
}
