package passo.app.window.diagrams;

import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Gives the words for the items of a list that cannot be typed in. */
final class ItemLabels<T> extends StringConverter<T> {
    private final Function<T, String> name;

    ItemLabels(Function<T, String> name) {
        this.name = name;
    }

    @Override
    public String toString(@Nullable T item) {
        return item == null ? "" : name.apply(item);
    }

    @Override
    public @Nullable T fromString(String text) {
        return null;
    }
}
