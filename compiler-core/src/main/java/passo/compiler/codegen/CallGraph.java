package passo.compiler.codegen;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;

/** Which function calls which. With prototypes a function may call one below it, so the graph may have any cycle. */
public final class CallGraph {
    private final Map<Symbol, Set<Symbol>> callers = new HashMap<>();
    private final Set<Symbol> defined = new HashSet<>();
    private final Set<Symbol> calledFromAbove = new HashSet<>();

    /** The functions are added in the order of the text. */
    void add(Symbol function, List<TypedExpr.Call> calls) {
        defined.add(function);
        for (TypedExpr.Call call : calls) {
            callers.computeIfAbsent(call.function(), uncalled -> new HashSet<>())
                    .add(function);
            if (!defined.contains(call.function())) {
                calledFromAbove.add(call.function());
            }
        }
    }

    /** Whether a call of it comes before its definition, so that C needs a prototype too. */
    public boolean isCalledFromAbove(Symbol function) {
        return calledFromAbove.contains(function);
    }

    /** Whether it can be called again before it returns, by itself or through others. */
    public boolean isRecursive(Symbol function) {
        return withTheirCallers(callersOf(function)).contains(function);
    }

    /** A cycle of several functions must lead down the text somewhere, so only such calls start a search. */
    public boolean hasRecursion() {
        return defined.stream().anyMatch(function -> callersOf(function).contains(function))
                || calledFromAbove.stream().anyMatch(this::isRecursive);
    }

    /** Those functions, and all that call one of them directly or through others. */
    Set<Symbol> withTheirCallers(Collection<Symbol> functions) {
        Set<Symbol> found = new HashSet<>();
        Deque<Symbol> waiting = new ArrayDeque<>(functions);
        while (!waiting.isEmpty()) {
            Symbol function = waiting.pop();
            if (found.add(function)) {
                waiting.addAll(callersOf(function));
            }
        }
        return found;
    }

    private Set<Symbol> callersOf(Symbol function) {
        return callers.getOrDefault(function, Set.of());
    }
}
