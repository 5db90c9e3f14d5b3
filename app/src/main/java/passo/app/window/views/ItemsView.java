package passo.app.window.views;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.SharedSelection;
import passo.vm.text.Span;

/** A short list of things, each with a sentence and perhaps a button. Enter presses the chosen row's button. */
abstract class ItemsView extends View {
    /** At a large zoom the buttons give way, so that the sentence can still be read. */
    private static final double LEAST_SENTENCE_EMS = 7;

    /**
     * One row.
     *
     * @param style says what kind of thing it is, and colours the icon
     * @param span what choosing the row selects
     */
    record Item(
            Ikon icon,
            String style,
            String place,
            String text,
            @Nullable Span span,
            List<Command> commands) {}

    protected final ListView<Item> list = Controls.styled(new ListView<>(), "items");

    protected final SharedSelection sharedSelection;

    ItemsView(Controls controls, SharedSelection sharedSelection, String id) {
        super(controls);
        this.sharedSelection = sharedSelection;
        list.setId(id);
        controls.named(list, "view." + id);
        list.setCellFactory(each -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Item item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setAccessibleText(item == null ? null : item.place() + " " + item.text());
                setGraphic(item == null ? null : row(item));
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe(item -> select());
        list.setOnMouseClicked(click -> {
            Item item = list.getSelectionModel().getSelectedItem();
            if (item != null) {
                clicked(item);
            }
            select();
        });
        list.setOnKeyPressed(key -> {
            Item item = list.getSelectionModel().getSelectedItem();
            if (key.getCode() == KeyCode.ENTER
                    && item != null
                    && !item.commands().isEmpty()) {
                item.commands().get(0).run();
            }
        });
    }

    /** Called when the mouse has chosen a row. */
    protected void clicked(Item item) {}

    private void select() {
        Item item = list.getSelectionModel().getSelectedItem();
        if (item != null && item.span() != null) {
            sharedSelection.span().set(item.span());
        }
    }

    private Node row(Item item) {
        Label place = Controls.styled(new Label(item.place()), "place");
        place.setMinWidth(USE_PREF_SIZE);
        HBox row = Controls.styled(Controls.row(new FontIcon(item.icon()), place), item.style());
        row.getChildren().add(Controls.spacer());
        DoubleBinding room = list.widthProperty().subtract(appearance.ems(9.5));
        for (Command command : item.commands()) {
            Button button = controls.button(command);
            row.getChildren().add(button);
            // A button has no width until the row is laid out, which is too late, but it knows the width that it wants.
            room = room.subtract(Bindings.createDoubleBinding(
                    () -> button.prefWidth(-1) + row.getSpacing(), button.skinProperty(), button.widthProperty()));
        }
        Sentence sentence = new Sentence(item.text());
        // A cell asks its content's height without giving a width, so the sentence must already know where it wraps.
        sentence.prefWidthProperty().bind(Bindings.max(room, appearance.ems(LEAST_SENTENCE_EMS)));
        sentence.setMinWidth(USE_PREF_SIZE);
        sentence.setMaxHeight(USE_PREF_SIZE);
        row.getChildren().add(2, sentence);
        return row;
    }

    protected final void show(List<Item> items, String emptyKey) {
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(items);
        if (items.isEmpty()) {
            showEmpty(emptyKey);
        } else {
            setCenter(list);
        }
    }
}
