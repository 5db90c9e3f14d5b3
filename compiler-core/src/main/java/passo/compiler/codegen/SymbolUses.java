package passo.compiler.codegen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.flow.Reach;
import passo.compiler.flow.Reachability;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;

/** How a program uses its names: what is read, who calls whom, and which arrays have a length known beforehand. */
public final class SymbolUses {
    private final Set<Symbol> read = new HashSet<>();
    private final Set<Symbol> assigned = new HashSet<>();
    private final Set<Symbol> calledByOthers = new HashSet<>();
    private final CallGraph callGraph = new CallGraph();
    private final Set<Symbol> mayGiveNothing = new HashSet<>();
    private final Set<Symbol> varyInLength = new HashSet<>();
    private final List<TypedExpr.Call> calls = new ArrayList<>();

    private final SafeIndexes safeIndexes;

    public SymbolUses(TypedProgram program) {
        safeIndexes = new SafeIndexes(program);
        note(Mentions.in(program.topLevel()), null);
        for (TypedProgram.Function function : program.functions()) {
            Symbol symbol = function.symbol();
            note(Mentions.in(function.body()), symbol);
            if (program.semantics().mayReturnNothing()
                    && !symbol.type().is(BaseType.VOID)
                    && Reachability.endOf(function).isAtLeast(Reach.PAST_ENDLESS_LOOP)) {
                mayGiveNothing.add(symbol);
            }
            for (Symbol parameter : symbol.parameters()) {
                if (parameter.type().sizes().contains(Type.ANY_SIZE)) {
                    varyInLength.add(parameter);
                }
            }
        }
        if (program.main() != null) {
            calledByOthers.add(program.main());
        }
        findVaryingLengths();
    }

    /** The caller is null for the top level. */
    private void note(Mentions mentions, @Nullable Symbol caller) {
        read.addAll(mentions.read());
        assigned.addAll(mentions.assigned());
        calls.addAll(mentions.calls());
        for (TypedExpr.Call call : mentions.calls()) {
            if (!call.function().equals(caller)) {
                calledByOthers.add(call.function());
            }
        }
        if (caller != null) {
            callGraph.add(caller, mentions.calls());
        }
    }

    /**
     * A parameter varies in length if it is given an array of another length, or one that varies itself. This repeats
     * until nothing is added. Callers mostly stand after their callees, so going backward needs the fewest rounds.
     */
    private void findVaryingLengths() {
        int known;
        do {
            known = varyInLength.size();
            for (int i = calls.size() - 1; i >= 0; i--) {
                noteVaryingParameters(calls.get(i));
            }
        } while (varyInLength.size() > known);
    }

    private void noteVaryingParameters(TypedExpr.Call call) {
        for (int i = 0; i < call.arguments().size(); i++) {
            Symbol parameter = call.function().parameters().get(i);
            if (call.arguments().get(i) instanceof TypedExpr.Variable given
                    && (variesInLength(given.symbol()) || !given.type().equals(parameter.type()))) {
                varyInLength.add(parameter);
            }
        }
    }

    public boolean isRead(Symbol variable) {
        return read.contains(variable);
    }

    /** Whether anything but its own declaration, or its own body, names it. */
    public boolean isUsed(Symbol symbol) {
        return read.contains(symbol) || assigned.contains(symbol) || calledByOthers.contains(symbol);
    }

    public CallGraph callGraph() {
        return callGraph;
    }

    /** Whether a caller that wants the function's value must first check that there is one. */
    public boolean mayGiveNothing(Symbol function) {
        return mayGiveNothing.contains(function);
    }

    /** Whether it is an array parameter whose length has to be passed along with it. */
    public boolean variesInLength(Symbol array) {
        return varyInLength.contains(array);
    }

    /** Whether the index for that dimension of the element is certain to be in range. */
    public boolean isSafeIndex(TypedExpr.Element element, int dimension) {
        return !variesInLength(element.symbol())
                && safeIndexes.contains(element.indexes().get(dimension));
    }
}
