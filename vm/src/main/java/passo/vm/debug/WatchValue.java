package passo.vm.debug;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/**
 * The value of a watch expression, or its own error.
 *
 * @param assigned false for a variable that still holds what it started with
 * @param address the cell that the expression names, or -1
 */
public record WatchValue(
        String expression,
        String value,
        boolean assigned,
        int address,
        @Nullable Message error) {
    public static WatchValue failed(String expression, Message error) {
        return new WatchValue(expression, "", true, -1, error);
    }
}
