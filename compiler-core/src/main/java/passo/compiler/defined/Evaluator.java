package passo.compiler.defined;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Span;

/** Evaluates expressions as Passo does, from left to right, and objects wherever another order would be seen. */
final class Evaluator implements TypedExpr.Visitor<Object> {
    /** Runs a function on its arguments' values. */
    interface Caller {
        Object call(TypedExpr.Call call, List<Object> arguments);
    }

    /** The value of an array's bare name. */
    record Array(List<Cell> cells) {}

    /** The last value of each integer expression. */
    final Map<Span, Long> integers = new HashMap<>();

    int evaluations;

    private final Semantics semantics;
    private final Operations operations;
    private final Memory memory;
    private final Keyboard keyboard;
    private final Caller caller;
    private final int mostEvaluations;

    Evaluator(Semantics semantics, Memory memory, Keyboard keyboard, Caller caller, int mostEvaluations) {
        this.semantics = semantics;
        this.operations = new Operations(semantics);
        this.memory = memory;
        this.keyboard = keyboard;
        this.caller = caller;
        this.mostEvaluations = mostEvaluations;
    }

    Object valueOf(TypedExpr expression) {
        Objection.unless(++evaluations <= mostEvaluations, Kind.TOO_LARGE, expression.span());
        Object value = expression.accept(this);
        if (expression.type().is(BaseType.INT)) {
            integers.put(expression.span(), (Long) value);
        }
        return value;
    }

    /** The values of expressions that a compiler may evaluate in any order, such as a call's arguments. */
    List<Object> inAnyOrder(List<TypedExpr> expressions) {
        List<Object> values = new ArrayList<>();
        Footprint earlier = new Footprint();
        for (TypedExpr expression : expressions) {
            Footprint touched = memory.watch(() -> values.add(valueOf(expression)));
            Objection.unless(!touched.conflictsWith(earlier), Kind.ORDER, expression.span());
            earlier.add(touched);
        }
        return values;
    }

    /** The text in a char array, which must have its end mark. Any other value is given back as it is. */
    Object asText(Object value, Span span) {
        if (!(value instanceof Array array)) {
            return value;
        }
        StringBuilder text = new StringBuilder();
        for (Cell cell : array.cells()) {
            long character = (Long) memory.read(cell, span);
            if (character == semantics.charArrayText().endMark()) {
                return text.toString();
            }
            text.append((char) character);
        }
        throw new Objection.Raised(Kind.INDEX, span);
    }

    @Override
    public Object visitConstant(TypedExpr.Constant constant) {
        return operations.constant(constant);
    }

    @Override
    public Object visitText(TypedExpr.Text text) {
        return text.value();
    }

    @Override
    public Object visitVariable(TypedExpr.Variable variable) {
        List<Cell> cells = memory.cellsOf(variable.symbol());
        return variable.type().isArray() ? new Array(cells) : memory.read(cells.get(0), variable.span());
    }

    @Override
    public Object visitElement(TypedExpr.Element element) {
        return memory.read(cellOf(element, inAnyOrder(element.indexes())), element.span());
    }

    private Cell cellOf(TypedExpr.Place place, List<Object> indexes) {
        List<Cell> cells = memory.cellsOf(place.symbol());
        long offset = 0;
        for (int dimension = 0; dimension < indexes.size(); dimension++) {
            int declared = place.symbol().type().sizes().get(dimension);
            int size = declared == Type.ANY_SIZE ? cells.size() : declared;
            long index = (Long) indexes.get(dimension);
            offset = offset * size + index;
            Objection.unless(0 <= index && index < size && offset < cells.size(), Kind.INDEX, place.span());
        }
        return cells.get((int) offset);
    }

    @Override
    public Object visitUnary(TypedExpr.Unary unary) {
        return operations.unary(unary, valueOf(unary.operand()));
    }

    @Override
    public Object visitBinary(TypedExpr.Binary binary) {
        Operator operator = binary.operator();
        if (operator == Operator.AND_THEN || operator == Operator.OR_ELSE) {
            Object left = valueOf(binary.left());
            boolean isSettled = Operations.isTrue(left) == (operator == Operator.OR_ELSE);
            return operations.binary(binary, left, isSettled ? left : valueOf(binary.right()));
        }
        List<Object> operands = new ArrayList<>();
        Footprint touched = memory.watch(() -> operands.addAll(inAnyOrder(binary.parts())));
        // Some compilers would skip the right side, so it must not matter whether they do.
        Objection.unless(!operator.isLogical() || !touched.hasWrittenAny(), Kind.ORDER, binary.span());
        return operations.binary(
                binary, asText(operands.get(0), binary.span()), asText(operands.get(1), binary.span()));
    }

    @Override
    public Object visitChoice(TypedExpr.Choice choice) {
        return valueOf(Operations.isTrue(valueOf(choice.condition())) ? choice.then() : choice.otherwise());
    }

    /** In C {@code x = (x = 1) + 1} may leave either value. A call ends before its result is stored, so it is safe. */
    @Override
    public Object visitAssign(TypedExpr.Assign assign) {
        List<Object> parts = new ArrayList<>();
        Footprint touched = memory.watch(() -> parts.addAll(inAnyOrder(assign.parts())));
        Object value = parts.remove(parts.size() - 1);
        Cell target = cellOf(assign.target(), parts);
        boolean storesTwice = touched.hasWritten(target)
                && assign.parts().stream().anyMatch(part -> part.contains(TypedExpr.Assign.class::isInstance));
        Objection.unless(!storesTwice, Kind.ORDER, assign.span());
        memory.write(target, value);
        return value;
    }

    @Override
    public Object visitSequence(TypedExpr.Sequence sequence) {
        sequence.before().forEach(this::valueOf);
        Object value = valueOf(sequence.value());
        sequence.after().forEach(this::valueOf);
        return value;
    }

    @Override
    public Object visitCall(TypedExpr.Call call) {
        return caller.call(call, inAnyOrder(call.arguments()));
    }

    @Override
    public Object visitRead(TypedExpr.Read read) {
        memory.useInputOrOutput();
        return operations.fitting(keyboard.value(read), read);
    }

    @Override
    public Object visitInvalid(TypedExpr.Invalid invalid) {
        throw new IllegalStateException("a program with errors cannot be run");
    }
}
