package passo.compiler.codegen;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.ValueRanges.Range;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;

/**
 * Finds the indexes that are certain to be within their array's declared size, so that they need no check: constants,
 * and the counters of loops with known bounds, give or take a constant.
 */
final class SafeIndexes implements TypedStmt.Visitor {
    private final ValueRanges ranges;
    private final Set<TypedExpr> safe = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The statement before the one being visited, in the same block. Before a loop it may set the counter. */
    private @Nullable TypedStmt previous;

    SafeIndexes(TypedProgram program) {
        ranges = new ValueRanges(program.semantics());
        visitBlock(program.topLevel());
        program.functions().forEach(function -> visitBlock(function.body()));
    }

    boolean contains(TypedExpr index) {
        return safe.contains(index);
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        previous = null;
        for (TypedStmt statement : block.statements()) {
            statement.accept(this);
            previous = statement;
        }
    }

    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        noteIndexes(declaration);
        if (declaration.symbol().kind() == Symbol.Kind.CONSTANT && declaration.initial() != null) {
            ranges.assume(declaration.symbol(), ranges.of(declaration.initial()));
        }
    }

    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        noteIndexes(ifStatement);
        visitBlock(ifStatement.then());
        visitBlock(ifStatement.otherwise());
    }

    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        noteIndexes(loop);
        visitBlock(loop.body());
    }

    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        noteIndexes(loop);
        if (loop.step() != null) {
            noteIndexes(loop.step());
        }
        if (loop.step() instanceof TypedStmt.Evaluate evaluate
                && evaluate.expressions().get(0) instanceof TypedExpr.Assign step
                && step.target().symbol().kind() != Symbol.Kind.TEMPORARY
                && step.target() instanceof TypedExpr.Variable counter
                && !mayChange(counter.symbol(), loop.body())) {
            ranges.assume(counter.symbol(), rangeInBody(firstValue(counter.symbol()), loop.condition(), step));
            visitBlock(loop.body());
            ranges.forget(counter.symbol());
        } else {
            visitBlock(loop.body());
        }
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        noteIndexes(evaluate);
    }

    @Override
    public void visitPrint(TypedStmt.Print print) {
        noteIndexes(print);
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        noteIndexes(read);
    }

    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        noteIndexes(copy);
    }

    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        noteIndexes(returnStatement);
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        // It has no indexes.
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        // It has no indexes.
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        // It has no indexes.
    }

    private Range firstValue(Symbol counter) {
        if (previous instanceof TypedStmt.Declare declaration
                && declaration.symbol().equals(counter)
                && declaration.initial() != null) {
            return ranges.of(declaration.initial());
        }
        if (previous instanceof TypedStmt.Evaluate evaluate) {
            TypedExpr last = evaluate.expressions().get(evaluate.expressions().size() - 1);
            if (last instanceof TypedExpr.Assign assign && is(assign.target(), counter)) {
                return ranges.of(assign.value());
            }
        }
        return startsAfresh(previous, counter) ? new Range(0, 0) : ranges.anyInt();
    }

    /** Whether the statement sets the variable to zero by declaring it, as in {@code for (int i; i < 9; i = i + 1)}. */
    private static boolean startsAfresh(@Nullable TypedStmt statement, Symbol variable) {
        if (statement instanceof TypedStmt.Declare declaration) {
            return declaration.symbol().equals(variable) && declaration.initial() == null;
        }
        return statement instanceof TypedStmt.Reset reset && reset.symbol().equals(variable);
    }

    /** The counter must move towards its limit, and must not wrap when it takes the step past it. */
    private Range rangeInBody(Range first, TypedExpr condition, TypedExpr.Assign step) {
        Symbol counter = step.target().symbol();
        Range anyInt = ranges.anyInt();
        if (!(condition instanceof TypedExpr.Binary test && is(test.left(), counter))
                || !(step.value() instanceof TypedExpr.Binary move && is(move.left(), counter))
                || !(move.right() instanceof TypedExpr.Constant distance && distance.bits() >= 0)) {
            return anyInt;
        }
        Range limit = ranges.of(test.right());
        Operator relation = test.operator();
        if (move.operator() == Operator.ADD && (relation == Operator.LESS || relation == Operator.AT_MOST)) {
            long last = relation == Operator.LESS ? limit.high() - 1 : limit.high();
            return last + distance.bits() <= anyInt.high() ? new Range(first.low(), last) : anyInt;
        }
        if (move.operator() == Operator.SUBTRACT && (relation == Operator.GREATER || relation == Operator.AT_LEAST)) {
            long last = relation == Operator.GREATER ? limit.low() + 1 : limit.low();
            return last - distance.bits() >= anyInt.low() ? new Range(last, first.high()) : anyInt;
        }
        return anyInt;
    }

    private static boolean is(TypedExpr expression, Symbol symbol) {
        return expression instanceof TypedExpr.Variable variable
                && variable.symbol().equals(symbol)
                && variable.type().is(BaseType.INT);
    }

    private static boolean mayChange(Symbol counter, TypedStmt.Block body) {
        Mentions mentions = Mentions.in(body);
        return mentions.assigned().contains(counter)
                || (counter.isSharedWithFunctions() && !mentions.calls().isEmpty());
    }

    /** Judges the indexes in the expressions that the statement evaluates itself. */
    private void noteIndexes(TypedStmt statement) {
        for (TypedExpr expression : statement.expressions()) {
            Trees.eachExpression(expression, this::noteIfElement);
        }
    }

    private void noteIfElement(TypedExpr expression) {
        TypedExpr accessed = expression instanceof TypedExpr.Assign assign ? assign.target() : expression;
        if (accessed instanceof TypedExpr.Element element) {
            for (int dimension = 0; dimension < element.indexes().size(); dimension++) {
                TypedExpr index = element.indexes().get(dimension);
                Range range = ranges.of(index);
                int size = element.symbol().type().sizes().get(dimension);
                if (0 <= range.low() && range.low() <= range.high() && range.high() < size) {
                    safe.add(index);
                }
            }
        }
    }
}
