package passo.app.window.controls;

import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.MouseEvent;

/** Creates a menu bar that takes the arrow keys only once the user has entered it. */
public final class MenuBars {
    private MenuBars() {}

    public static MenuBar create(Menu... menus) {
        MenuBar menuBar = new MenuBar(menus);
        menuBar.skinProperty()
                .subscribe(
                        (_, _) -> menuBar.lookupAll(".menu-button").forEach(button -> restrictHover(menuBar, button)));
        return menuBar;
    }

    /**
     * JavaFX 27 selects a menu when the pointer passes over its button, and from then on takes the arrow keys from the
     * editor. That handler is needed only to switch from a menu that is open.
     */
    private static void restrictHover(MenuBar menuBar, Node button) {
        EventHandler<? super MouseEvent> selectMenu = button.getOnMouseEntered();
        button.setOnMouseEntered(event -> {
            if (selectMenu != null && menuBar.getMenus().stream().anyMatch(Menu::isShowing)) {
                selectMenu.handle(event);
            }
        });
    }
}
