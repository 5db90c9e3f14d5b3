package passo.app.window;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Prompts;

/** Sends keys to the menus' commands before a control can take them for itself, as a menu bar does with F10. */
final class Shortcuts implements EventHandler<KeyEvent> {
    /** These mean something in every text field, so the field that has the focus comes first. */
    private static final Set<String> LEFT_TO_FIELDS = Set.of("undo", "redo", "cut", "copy", "paste", "select-all");

    private final Appearance appearance;
    private final Prompts prompts;
    private final Map<String, Command> commands = new LinkedHashMap<>();

    Shortcuts(Appearance appearance, Prompts prompts) {
        this.appearance = appearance;
        this.prompts = prompts;
    }

    void add(MenuItem item) {
        if (item instanceof Menu menu) {
            menu.getItems().forEach(this::add);
        } else if (item.getUserData() instanceof Command command) {
            commands.put(command.id(), command);
        }
    }

    List<Command> commands() {
        return List.copyOf(commands.values());
    }

    /** @throws IllegalArgumentException if no menu has a command with that {@code id} */
    Command getCommand(String id) {
        Command command = commands.get(id);
        if (command == null) {
            throw new IllegalArgumentException("no command has the id " + id);
        }
        return command;
    }

    @Override
    public void handle(KeyEvent key) {
        Command command = commands.get(alias(key));
        if (command == null) {
            // Views that no one document has together may share keys, so an enabled command comes first.
            command = commands.values().stream()
                    .filter(each -> each.shortcut() != null
                            && each.shortcut().match(key)
                            && !LEFT_TO_FIELDS.contains(each.id()))
                    .min(Comparator.comparing(each -> !each.enabled().getValue()))
                    .orElse(null);
        }
        if (command != null) {
            key.consume();
            if (!prompts.isVisible()) {
                command.run();
            }
        }
    }

    /** The second keys of a few commands: a clicker's buttons, and the signs wherever a keyboard has them. */
    private String alias(KeyEvent key) {
        if (key.isShortcutDown() && !key.isAltDown()) {
            // A Portuguese keyboard has its slash on Shift+7, and a Brazilian one on a key that has no code.
            if (key.getText().equals("/") || (key.isShiftDown() && key.getCode() == KeyCode.DIGIT7)) {
                return "comment";
            }
            return switch (key.getCode()) {
                case PLUS, ADD, EQUALS -> "zoom-in";
                case SUBTRACT -> "zoom-out";
                case DIVIDE, SLASH -> "comment";
                default -> "";
            };
        } else if (appearance.presenting().get() && !prompts.isVisible()) {
            return switch (key.getCode()) {
                case PAGE_DOWN -> "into";
                case PAGE_UP -> "back";
                case ESCAPE -> "present";
                default -> "";
            };
        }
        return "";
    }
}
