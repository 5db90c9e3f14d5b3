package passo.app.window.controls;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import passo.app.editing.SystemKeys;

/**
 * Something that the user can do, from a menu, a button or the keyboard.
 *
 * @param key its name, usually {@code command.ID}; its tooltip is that message's hint
 * @param ticked whether it is in force, for a command that is a setting
 */
public record Command(
        String id,
        String key,
        Runnable action,
        @Nullable Ikon icon,
        @Nullable KeyCombination shortcut,
        ObservableValue<Boolean> enabled,
        @Nullable ObservableValue<Boolean> ticked) {
    private static final ObservableValue<Boolean> ALWAYS = new SimpleBooleanProperty(true);

    public static Command of(String id, Runnable action) {
        return new Command(id, "command." + id, action, null, null, ALWAYS, null);
    }

    /** A condition that can be combined with others. While it has no value, it does not hold. */
    public static BooleanBinding holds(ObservableValue<Boolean> condition) {
        return Bindings.createBooleanBinding(() -> Boolean.TRUE.equals(condition.getValue()), condition);
    }

    public Command titled(String other) {
        return new Command(id, other, action, icon, shortcut, enabled, ticked);
    }

    public Command icon(Ikon picture) {
        return new Command(id, key, action, picture, shortcut, enabled, ticked);
    }

    public Command keys(String keys) {
        return new Command(id, key, action, icon, KeyCombination.valueOf(SystemKeys.of(keys)), enabled, ticked);
    }

    public Command when(ObservableValue<Boolean> condition) {
        return new Command(id, key, action, icon, shortcut, condition, ticked);
    }

    public Command tickedWhen(ObservableValue<Boolean> condition) {
        return new Command(id, key, action, icon, shortcut, enabled, condition);
    }

    /** One command, with this one's name and keys, that acts as the other while the condition holds. */
    public Command replacedBy(Command other, ObservableValue<Boolean> condition) {
        ObservableValue<Command> inForce = condition.map(holds -> holds ? other : this);
        return new Command(
                id,
                key,
                () -> inForce.getValue().run(),
                icon,
                shortcut,
                inForce.flatMap(Command::enabled),
                ticked == null ? null : inForce.flatMap(Command::ticked).orElse(false));
    }

    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }
}
