package passo.app.window.views;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;

/** Chooses among the views of one group: a row of buttons or, where they do not fit on one line, a menu. */
final class ViewSwitcher extends StackPane {
    private final List<ViewKind> kinds;
    private final HBox buttons = Controls.styled(new HBox(), "switcher");
    private final MenuButton menu = Controls.styled(new MenuButton(), "flat", "switcher-menu");

    ViewSwitcher(Controls controls, List<ViewKind> kinds, ObservableValue<ViewKind> shown, Consumer<ViewKind> show) {
        this.kinds = kinds;
        ObservableValue<ViewKind> present = shown.when(parentProperty().isNotNull());
        for (ViewKind kind : kinds) {
            ToggleButton button = Controls.styled(new ToggleButton(), "flat");
            button.setId("view-" + kind.id());
            button.textProperty().bind(controls.appearance().text("view." + kind.id()));
            present.subscribe(now -> button.setSelected(kind.equals(now)));
            button.setOnAction(event -> {
                button.setSelected(true);
                show.accept(kind);
            });
            buttons.getChildren().add(button);
            menu.getItems()
                    .add(controls.menuItem(Command.of(kind.id(), button::fire).titled("view." + kind.id())));
        }
        menu.textProperty().bind(present.flatMap(kind -> controls.appearance().text("view." + kind.id())));
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
        getChildren().add(buttons);
    }

    List<ViewKind> kinds() {
        return kinds;
    }

    /** The menu joins the scene only when it is first needed, since most windows never need it. */
    @Override
    protected void layoutChildren() {
        boolean fits = buttons.prefWidth(-1) <= getWidth();
        if (!fits && menu.getParent() == null) {
            getChildren().add(menu);
            menu.applyCss();
        }
        buttons.setVisible(fits);
        menu.setVisible(!fits);
        super.layoutChildren();
    }
}
