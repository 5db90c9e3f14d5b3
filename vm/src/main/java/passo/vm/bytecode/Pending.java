package passo.vm.bytecode;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/**
 * The top of the operand stack as the compiler foresees it: a value waiting to be used, and the source it came from.
 * Neighbouring instructions share the entries below, so describing every instruction takes linear space.
 *
 * @param name the variable that was loaded or indexed, if any
 */
public record Pending(
        Shape shape, Span span, String name, @Nullable Pending below, int height) {
    public static int heightOf(@Nullable Pending top) {
        return top == null ? 0 : top.height;
    }
}
