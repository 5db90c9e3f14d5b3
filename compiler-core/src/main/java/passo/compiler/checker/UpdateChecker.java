package passo.compiler.checker;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.ast.Expr;
import passo.compiler.typed.SideEffects;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/**
 * Checks {@code +=}, {@code ++} and their kin, and spells them out as plain assignments.
 *
 * <pre>{@code
 * x += e         x = x + e
 * x++            x, and afterwards x = x + 1
 * v[i++] += e    index = i++; v[index] = v[index] + e     since the index is evaluated once
 * g += f()       amount = f(); g = g + amount             since f may change g, and C reads g last
 * }</pre>
 */
final class UpdateChecker {
    private final SymbolTable scopes;
    private final ExpressionChecker expressions;
    private final List<TypedStmt> temporaries = new ArrayList<>();

    UpdateChecker(SymbolTable scopes, ExpressionChecker expressions) {
        this.scopes = scopes;
        this.expressions = expressions;
    }

    /** The declarations of the temporaries made since the last call. They belong at the start of the function. */
    List<TypedStmt> takeTemporaries() {
        List<TypedStmt> taken = List.copyOf(temporaries);
        temporaries.clear();
        return taken;
    }

    /** The update as an expression whose value is used. */
    TypedExpr value(Expr.Update update) {
        List<TypedExpr> steps = steps(update);
        TypedExpr last = steps.get(steps.size() - 1);
        List<TypedExpr> before = steps.subList(0, steps.size() - 1);
        if (update.postfix() && last instanceof TypedExpr.Assign assign) {
            return new TypedExpr.Sequence(update.span(), before, assign.target(), List.of(assign));
        }
        return before.isEmpty() ? last : new TypedExpr.Sequence(update.span(), before, last, List.of());
    }

    /** What is saved in temporaries, and last the assignment. As a statement, the update is no more than this. */
    List<TypedExpr> steps(Expr.Update update) {
        Span span = update.span();
        TypedExpr target = expressions.target(update.target());
        TypedExpr amount = update.amount() == null
                ? new TypedExpr.Constant(span, Type.INT, 1)
                : expressions.nested(update.amount());
        List<TypedExpr> steps = new ArrayList<>();
        boolean amountFirst = isInReachOfCalls(target) && amount.contains(TypedExpr.Call.class::isInstance);
        if (target instanceof TypedExpr.Element element && (amountFirst || SideEffects.possibleIn(element))) {
            List<TypedExpr> indexes = new ArrayList<>();
            for (TypedExpr index : element.indexes()) {
                indexes.add(saved("index", index, steps));
            }
            target = new TypedExpr.Element(element.span(), element.symbol(), indexes);
        }
        if (amountFirst) {
            amount = saved("amount", amount, steps);
        }
        // The first character of `+=` or `++` is the operator that is applied.
        Expr.Binary operation = new Expr.Binary(
                span,
                update.operator(),
                update.written().substring(0, 1),
                update.target(),
                requireNonNullElse(update.amount(), update.target()));
        TypedExpr result = expressions.typing().binary(operation, target, amount);
        steps.add(result.type().isInvalid() ? result : expressions.assignment(span, target, result));
        return steps;
    }

    private static boolean isInReachOfCalls(TypedExpr target) {
        return target instanceof TypedExpr.Element
                || (target instanceof TypedExpr.Variable variable
                        && variable.symbol().isGlobal());
    }

    private TypedExpr saved(String purpose, TypedExpr value, List<TypedExpr> steps) {
        if (value instanceof TypedExpr.Constant
                || value.type().isInvalid()
                || value.type().isArray()) {
            return value;
        }
        Symbol temporary = scopes.temporary(purpose, value.type(), value.span());
        TypedExpr.Variable variable = new TypedExpr.Variable(value.span(), temporary);
        temporaries.add(new TypedStmt.Declare(value.span(), temporary, null));
        steps.add(new TypedExpr.Assign(value.span(), variable, value));
        return variable;
    }
}
