package passo.compiler.checker;

import java.util.function.Supplier;
import passo.compiler.diagnostic.Diagnostics;
import passo.vm.text.Span;

/** Counts how deep the checker is, and reports once when that passes the limit. */
public final class Nesting {
    public static final int LIMIT = 1_000;

    private final Diagnostics diagnostics;
    private int depth;
    private boolean reported;

    Nesting(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Does the work one level deeper, or gives the substitute if that would be too deep. */
    <T> T deeper(Span span, Supplier<T> work, Supplier<T> substitute) {
        if (depth == LIMIT) {
            if (!reported) {
                diagnostics.syntaxError(span, "limit.nesting", LIMIT);
            }
            reported = true;
            return substitute.get();
        }
        depth++;
        T result = work.get();
        depth--;
        return result;
    }
}
