package passo.app.window.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Lists a menu's items from top to bottom. */
public final class MenuBuilder {
    private final Controls controls;
    private final List<MenuItem> items = new ArrayList<>();

    MenuBuilder(Controls controls) {
        this.controls = controls;
    }

    public MenuBuilder add(Command... commands) {
        return add(List.of(commands));
    }

    public MenuBuilder add(List<Command> commands) {
        commands.forEach(command -> items.add(controls.menuItem(command)));
        return this;
    }

    /** For a command that would mean nothing to those who cannot use it. */
    public MenuBuilder addWhileEnabled(Command command) {
        MenuItem item = controls.menuItem(command);
        item.visibleProperty().bind(command.enabled());
        items.add(item);
        return this;
    }

    public MenuBuilder addWhileEnabled(List<Command> commands) {
        commands.forEach(this::addWhileEnabled);
        return this;
    }

    public MenuBuilder submenu(Menu menu) {
        items.add(menu);
        return this;
    }

    public MenuBuilder submenu(String titleKey, List<Command> commands) {
        return submenu(controls.menu().add(commands).titled(titleKey));
    }

    public MenuBuilder separator() {
        items.add(new SeparatorMenuItem());
        return this;
    }

    /** For a button's menu or a context menu. */
    public List<MenuItem> items() {
        return items;
    }

    public Menu titled(String key) {
        Menu menu = new Menu();
        menu.setId(key.replace('.', '-'));
        menu.textProperty().bind(controls.appearance().text(key));
        menu.getItems().setAll(items);
        // An item has no node to hang a tooltip on until its menu has been shown.
        menu.setOnShown(event -> menu.getItems().forEach(controls::installTooltip));
        return menu;
    }
}
