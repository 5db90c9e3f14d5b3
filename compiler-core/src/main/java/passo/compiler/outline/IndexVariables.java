package passo.compiler.outline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.Trees;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/**
 * Finds the variables that hold positions in an array, so that they can be drawn under its cells. A variable does if it
 * is written between the array's brackets, or if a position is copied to it or from it:
 *
 * <pre>
 * a[i], a[j + 1]      i and j are positions in a
 * least = j           each is a position wherever the other is
 * low = middle + 1    low is a position wherever middle is
 * swap(v, p, q)       p and q are positions in v, if swap uses its parameters that way
 * </pre>
 */
public final class IndexVariables {
    /**
     * A variable that indexes an array. Both are named by their declarations.
     *
     * @param axis 0 for a matrix's rows and for a plain array, and 1 for a matrix's columns
     */
    public record Use(Span array, int axis, Span variable) {}

    private record Axis(Symbol array, int number) {}

    /** Whatever {@code from} is a position in, {@code to} is too. */
    private record Copy(Symbol from, Symbol to) {}

    private final Map<Symbol, Set<Axis>> positions = new LinkedHashMap<>();
    private final List<Copy> copies = new ArrayList<>();
    private final List<TypedExpr.Call> calls = new ArrayList<>();

    private IndexVariables() {}

    public static List<Use> of(TypedProgram program) {
        IndexVariables finder = new IndexVariables();
        finder.read(program.topLevel());
        program.functions().forEach(function -> finder.read(function.body()));
        finder.spread();
        List<Use> uses = new ArrayList<>();
        finder.positions.forEach((variable, axes) -> axes.forEach(
                axis -> uses.add(new Use(axis.array().declaration(), axis.number(), variable.declaration()))));
        return List.copyOf(uses);
    }

    private void read(TypedStmt code) {
        Trees.eachExpression(code, this::note);
        for (TypedStmt.Declare declaration : Trees.declarationsIn(code)) {
            if (declaration.initial() != null) {
                noteCopy(declaration.symbol(), declaration.initial());
            }
        }
    }

    private void note(TypedExpr expression) {
        if (expression instanceof TypedExpr.Element element) {
            for (int axis = 0; axis < element.indexes().size(); axis++) {
                add(variableIn(element.indexes().get(axis)), new Axis(element.symbol(), axis));
            }
        } else if (expression instanceof TypedExpr.Call call) {
            calls.add(call);
        } else if (expression instanceof TypedExpr.Assign assign) {
            note(assign.target());
            if (assign.target() instanceof TypedExpr.Variable target) {
                noteCopy(target.symbol(), assign.value());
            }
        }
    }

    /** In {@code i = n - 1} the length {@code n} is no position, so only a plain copy counts in both directions. */
    private void noteCopy(Symbol target, TypedExpr value) {
        Symbol source = variableIn(value);
        if (source != null) {
            copies.add(new Copy(source, target));
            if (value instanceof TypedExpr.Variable) {
                copies.add(new Copy(target, source));
            }
        }
    }

    /** The {@code i} of {@code i}, {@code i + 1}, {@code i++} or {@code --i}. */
    private static @Nullable Symbol variableIn(TypedExpr expression) {
        if (expression instanceof TypedExpr.Sequence postfix) {
            return variableIn(postfix.value());
        }
        if (expression instanceof TypedExpr.Assign prefix) {
            return variableIn(prefix.target());
        }
        if (expression instanceof TypedExpr.Binary binary
                && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT)
                && binary.right() instanceof TypedExpr.Constant) {
            return binary.left() instanceof TypedExpr.Variable variable ? variable.symbol() : null;
        }
        return expression instanceof TypedExpr.Variable variable ? variable.symbol() : null;
    }

    /** Follows the copies and the calls until nothing new is learnt. */
    private void spread() {
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Copy copy : copies) {
                for (Axis axis : axesOf(copy.from())) {
                    grew |= add(copy.to(), axis);
                }
            }
            for (TypedExpr.Call call : calls) {
                grew |= spreadToCaller(call);
            }
        }
    }

    private boolean spreadToCaller(TypedExpr.Call call) {
        List<Symbol> parameters = call.function().parameters();
        boolean grew = false;
        for (int i = 0; i < parameters.size(); i++) {
            for (Axis axis : axesOf(parameters.get(i))) {
                // The function's own name for the array is replaced with the caller's.
                int passedAs = parameters.indexOf(axis.array());
                Symbol array = passedAs < 0
                        ? axis.array()
                        : variableIn(call.arguments().get(passedAs));
                if (array != null && call.arguments().get(i) instanceof TypedExpr.Variable argument) {
                    grew |= add(argument.symbol(), new Axis(array, axis.number()));
                }
            }
        }
        return grew;
    }

    private List<Axis> axesOf(Symbol variable) {
        return List.copyOf(positions.getOrDefault(variable, Set.of()));
    }

    private boolean add(@Nullable Symbol variable, Axis axis) {
        return variable != null
                && variable.type().is(BaseType.INT)
                && variable.kind() != Symbol.Kind.TEMPORARY
                && positions
                        .computeIfAbsent(variable, unseen -> new LinkedHashSet<>())
                        .add(axis);
    }
}
