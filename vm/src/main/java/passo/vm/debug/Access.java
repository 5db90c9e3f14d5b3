package passo.vm.debug;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/**
 * One use that an instruction made of a value with a name.
 *
 * @param name as the student would write it, an element with its index worked out: {@code a[3]}
 * @param span the source that made the use
 * @param place null for the result of a call, which no variable holds
 * @param call the entry step of the call whose code made the use
 */
public record Access(
        Kind kind,
        String name,
        String value,
        Span span,
        @Nullable MemoryRange place,
        long call) {
    public enum Kind {
        READ,
        WRITE,
        RESULT
    }
}
