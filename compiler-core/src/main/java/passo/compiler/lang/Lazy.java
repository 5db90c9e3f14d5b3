package passo.compiler.lang;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made when first asked for. Loading a generated parser takes time that the other languages need not pay. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    private Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public static <T> Lazy<T> of(Supplier<T> maker) {
        return new Lazy<>(maker);
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
