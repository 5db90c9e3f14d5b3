package passo.compiler.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Collects what the phases find, in whatever order they find it. */
public final class Diagnostics {
    public static final int MAX_ERRORS = 100;

    private final List<Diagnostic> found = new ArrayList<>();
    private int errors;

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
        if (diagnostic.isError()) {
            errors++;
        }
    }

    public void syntaxError(Span span, String key, Object... arguments) {
        add(Diagnostic.error(Diagnostic.Phase.SYNTAX, span, Message.of(key, arguments)));
    }

    public void error(Span span, String key, Object... arguments) {
        add(Diagnostic.error(Diagnostic.Phase.SEMANTIC, span, Message.of(key, arguments)));
    }

    public void warning(Span span, String key, Object... arguments) {
        add(Diagnostic.warning(Diagnostic.Phase.SEMANTIC, span, Message.of(key, arguments)));
    }

    public void removeIf(Predicate<Diagnostic> withdrawn) {
        found.removeIf(withdrawn);
        errors = (int) found.stream().filter(Diagnostic::isError).count();
    }

    public int errorCount() {
        return errors;
    }

    public List<Diagnostic> all() {
        return List.copyOf(found);
    }

    /** In text order. Too many errors end the list with a note that says so; too many warnings are left out. */
    public List<Diagnostic> sorted() {
        List<Diagnostic> inOrder = new ArrayList<>(found);
        inOrder.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        List<Diagnostic> listed = new ArrayList<>();
        int errorsListed = 0;
        int warningsListed = 0;
        for (Diagnostic diagnostic : inOrder) {
            if (diagnostic.isError() && errorsListed == MAX_ERRORS) {
                listed.add(Diagnostic.warning(
                        diagnostic.phase(), diagnostic.span(), Message.of("limit.errors", MAX_ERRORS)));
                break;
            } else if (diagnostic.isError()) {
                listed.add(diagnostic);
                errorsListed++;
            } else if (warningsListed < MAX_ERRORS) {
                listed.add(diagnostic);
                warningsListed++;
            }
        }
        return List.copyOf(listed);
    }
}
