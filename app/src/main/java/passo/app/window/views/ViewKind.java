package passo.app.window.views;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.compiler.pipeline.CompileResult;

/**
 * A view that can be opened. Its title is under the key {@code view.ID}.
 *
 * @param appliesTo the programs for which it is offered
 */
public record ViewKind(String id, Group group, Predicate<CompileResult> appliesTo, Supplier<View> factory) {
    /**
     * The tabs. Beside the editor: the run, then the stages of the compiler in their order, then the views of a grammar
     * and of a regular expression. The last four are below it.
     */
    public enum Group {
        EXECUTION,
        TOKENS,
        TREE,
        SYMBOLS,
        CODE,
        MODULES,
        RULES,
        SETS,
        TABLE,
        AUTOMATON,
        CONFLICTS,
        PARSE,
        NFA,
        DFA,
        MINIMAL,
        HELP,
        CONSOLE,
        PROBLEMS,
        BREAKPOINTS,
        TESTS;

        /** Whether few documents have it. */
        public boolean isRare() {
            return compareTo(MODULES) >= 0 && compareTo(MINIMAL) <= 0;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ViewKind forAll(String id, Group group, Supplier<View> factory) {
        return new ViewKind(id, group, compiled -> true, factory);
    }

    public static ViewKind forPrograms(String id, Group group, Supplier<View> factory) {
        return new ViewKind(id, group, CompileResult::isProgram, factory);
    }

    /** A view of what a compiler does, which assembly does not have. */
    public static ViewKind forLanguages(String id, Group group, Supplier<View> factory) {
        return new ViewKind(id, group, program -> program.analysis().isPresent(), factory);
    }

    View make() {
        View view = factory.get();
        view.setId("pane-" + id);
        return view;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewKind kind && id.equals(kind.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
