package passo.compiler.codegen;

import java.util.HashMap;
import java.util.Map;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;

/** Finds bounds for the value of an integer expression, from the bounds that are known for its variables. */
final class ValueRanges implements TypedExpr.Visitor<ValueRanges.Range> {
    /** Both ends are included. */
    record Range(long low, long high) {}

    private final Range anyInt;
    private final Map<Symbol, Range> known = new HashMap<>();

    ValueRanges(Semantics semantics) {
        anyInt = new Range(semantics.smallestInt(), semantics.largestInt());
    }

    /** The range of a value about which nothing is known. */
    Range anyInt() {
        return anyInt;
    }

    void assume(Symbol variable, Range range) {
        known.put(variable, range);
    }

    void forget(Symbol variable) {
        known.remove(variable);
    }

    /** A value that may overflow wraps round, and could then be anything. */
    Range of(TypedExpr expression) {
        Range range = expression.accept(this);
        return range.low() < anyInt.low() || range.high() > anyInt.high() ? anyInt : range;
    }

    @Override
    public Range visitConstant(TypedExpr.Constant constant) {
        return constant.type().is(BaseType.INT) ? new Range(constant.bits(), constant.bits()) : anyInt;
    }

    @Override
    public Range visitVariable(TypedExpr.Variable variable) {
        return known.getOrDefault(variable.symbol(), anyInt);
    }

    @Override
    public Range visitBinary(TypedExpr.Binary binary) {
        if (binary.operator() != Operator.ADD && binary.operator() != Operator.SUBTRACT) {
            return anyInt;
        }
        Range left = of(binary.left());
        Range right = of(binary.right());
        return binary.operator() == Operator.ADD
                ? new Range(left.low() + right.low(), left.high() + right.high())
                : new Range(left.low() - right.high(), left.high() - right.low());
    }

    @Override
    public Range visitText(TypedExpr.Text text) {
        return anyInt;
    }

    @Override
    public Range visitElement(TypedExpr.Element element) {
        return anyInt;
    }

    @Override
    public Range visitUnary(TypedExpr.Unary unary) {
        return anyInt;
    }

    @Override
    public Range visitChoice(TypedExpr.Choice choice) {
        return anyInt;
    }

    @Override
    public Range visitAssign(TypedExpr.Assign assign) {
        return anyInt;
    }

    @Override
    public Range visitSequence(TypedExpr.Sequence sequence) {
        return anyInt;
    }

    @Override
    public Range visitCall(TypedExpr.Call call) {
        return anyInt;
    }

    @Override
    public Range visitRead(TypedExpr.Read read) {
        return anyInt;
    }

    @Override
    public Range visitInvalid(TypedExpr.Invalid invalid) {
        return anyInt;
    }
}
