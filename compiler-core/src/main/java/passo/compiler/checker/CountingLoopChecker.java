package passo.compiler.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Operator;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/**
 * Checks the header of a counting loop and spells it out as an assignment, a test and a step, so that the generators
 * know only one kind of {@code for}.
 *
 * <pre>{@code
 * for i = a to b           i = a; loop while i <= b, stepping with i = i + 1
 * for i = a downto b       i = a; loop while i >= b, stepping with i = i - 1
 * for i inrange(1, 5)      i = 1; loop while i < 5,  stepping with i = i + 1
 * }</pre>
 */
final class CountingLoopChecker {
    private static final String KEYWORD = "for";

    private final Rules rules;
    private final Diagnostics diagnostics;
    private final SymbolTable scopes;
    private final ExpressionChecker expressions;

    CountingLoopChecker(Rules rules, Diagnostics diagnostics, SymbolTable scopes, ExpressionChecker expressions) {
        this.rules = rules;
        this.diagnostics = diagnostics;
        this.scopes = scopes;
        this.expressions = expressions;
    }

    TypedStmt check(Stmt.Count loop, Supplier<TypedStmt.Block> body) {
        List<TypedStmt> statements = new ArrayList<>();
        Name name = loop.counter();
        Symbol visible = scopes.find(name.text());
        boolean declares = rules.declaresCounters()
                && (visible == null || visible.isRoutine() || !visible.type().is(BaseType.INT));
        TypedExpr from = expressions.value(loop.from(), Type.INT, "type.bound");
        if (declares) {
            scopes.enter("", loop.span());
            statements.add(
                    new TypedStmt.Declare(name.span(), scopes.declare(name, Symbol.Kind.VARIABLE, Type.INT), null));
        }
        TypedExpr target = expressions.target(new Expr.Place(name.span(), name, List.of()));
        TypedExpr counter = expressions.typing().expect(target, Type.INT, "type.counter");
        TypedExpr limit = expressions.value(loop.to(), Type.INT, "type.bound");
        long step = step(loop);
        TypedStmt.Block typedBody = body.get();
        if (declares) {
            scopes.leave();
        }
        if (!(counter instanceof TypedExpr.Variable variable)) {
            return typedBody;
        }
        Header header = new Header(loop.header(), variable);
        if (loop.way() == Stmt.Way.INRANGE) {
            range(header, from, limit, typedBody, statements);
        } else {
            // A negative step turns the loop round.
            boolean up = loop.way() == Stmt.Way.TO ? step >= 0 : step < 0;
            warnIfEndless(limit, up);
            statements.add(header.evaluate(header.assign(variable, from)));
            TypedExpr test = header.notPast(up, limit);
            statements.add(header.loop(test, typedBody, header.moved(up, Math.abs(step))));
        }
        return new TypedStmt.Block(loop.span(), statements, declares);
    }

    private long step(Stmt.Count loop) {
        if (loop.step() == null) {
            return 1;
        }
        TypedExpr typed = expressions.value(loop.step(), Type.INT, "type.step");
        OptionalLong step = TypeRules.literalValue(typed);
        if (step.isPresent() && step.getAsLong() == 0 && rules.allowsZeroStep()) {
            diagnostics.warning(typed.span(), "loop.zero-step");
        } else if (step.orElse(0) == 0 && !typed.type().isInvalid()) {
            diagnostics.error(typed.span(), "loop.step");
        }
        return step.orElse(1);
    }

    /** No integer is greater than the largest, so the counter would wrap round instead of passing it. */
    private void warnIfEndless(TypedExpr limit, boolean up) {
        if (up && TypeRules.literalValue(limit).orElse(0) == rules.semantics().largestInt()) {
            diagnostics.warning(
                    limit.span(), "loop.largest-limit", rules.semantics().largestInt());
        }
    }

    /**
     * An {@code inrange} loop counts towards its limit. Unless both bounds are literals, the program has to find the
     * direction before the first pass:
     *
     * <pre>{@code
     * limit = b; upward = a < limit; i = a;
     * loop while (upward ? i < limit : i > limit), stepping with i = (upward ? i + 1 : i - 1)
     * }</pre>
     */
    private void range(
            Header header, TypedExpr from, TypedExpr bound, TypedStmt.Block body, List<TypedStmt> statements) {
        OptionalLong first = TypeRules.literalValue(from);
        OptionalLong last = TypeRules.literalValue(bound);
        if (first.isPresent() && last.isPresent()) {
            boolean up = first.getAsLong() <= last.getAsLong();
            statements.add(header.evaluate(header.assign(header.counter(), from)));
            statements.add(header.loop(header.before(up, bound), body, header.moved(up, 1)));
            return;
        }
        Type truth = Type.of(BaseType.BOOL);
        TypedExpr.Variable limit =
                new TypedExpr.Variable(bound.span(), scopes.temporary("limit", Type.INT, bound.span()));
        TypedExpr.Variable up = new TypedExpr.Variable(header.span(), scopes.temporary("upward", truth, header.span()));
        statements.add(new TypedStmt.Declare(header.span(), limit.symbol(), null));
        statements.add(new TypedStmt.Declare(header.span(), up.symbol(), null));
        TypedExpr rises = new TypedExpr.Binary(header.span(), truth, Operator.LESS, "<", from, limit);
        statements.add(header.evaluate(
                header.assign(limit, bound), header.assign(up, rises), header.assign(header.counter(), from)));
        TypedExpr test =
                new TypedExpr.Choice(header.span(), truth, up, header.before(true, limit), header.before(false, limit));
        statements.add(header.loop(
                test,
                body,
                new TypedExpr.Choice(header.span(), Type.INT, up, header.moved(true, 1), header.moved(false, 1))));
    }

    /** Makes the expressions that the student did not write; they all point at the loop's header. */
    private record Header(Span span, TypedExpr.Variable counter) {
        TypedExpr assign(TypedExpr.Variable target, TypedExpr value) {
            return new TypedExpr.Assign(span, target, value);
        }

        TypedStmt.Evaluate evaluate(TypedExpr... expressions) {
            return new TypedStmt.Evaluate(span, List.of(expressions));
        }

        TypedExpr compare(Operator operator, String written, TypedExpr limit) {
            return new TypedExpr.Binary(span, Type.of(BaseType.BOOL), operator, written, counter, limit);
        }

        TypedExpr before(boolean up, TypedExpr limit) {
            return up ? compare(Operator.LESS, "<", limit) : compare(Operator.GREATER, ">", limit);
        }

        TypedExpr notPast(boolean up, TypedExpr limit) {
            return up ? compare(Operator.AT_MOST, "<=", limit) : compare(Operator.AT_LEAST, ">=", limit);
        }

        TypedExpr moved(boolean up, long distance) {
            TypedExpr amount = new TypedExpr.Constant(span, Type.INT, distance);
            return up
                    ? new TypedExpr.Binary(span, Type.INT, Operator.ADD, "+", counter, amount)
                    : new TypedExpr.Binary(span, Type.INT, Operator.SUBTRACT, "-", counter, amount);
        }

        TypedStmt loop(TypedExpr test, TypedStmt.Block body, TypedExpr next) {
            return new TypedStmt.Loop(span, KEYWORD, test, body, evaluate(assign(counter, next)));
        }
    }
}
