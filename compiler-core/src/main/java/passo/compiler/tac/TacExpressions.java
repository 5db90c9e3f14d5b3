package passo.compiler.tac;

import static passo.compiler.tac.Address.Unused.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.typed.SideEffects;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Span;

/**
 * Translates expressions. Each visit emits the code that computes a value, and returns the address that holds it. A
 * variable or a constant needs no code: it is its own address.
 */
final class TacExpressions implements TypedExpr.Visitor<Address> {
    private final QuadBuffer buffer;

    TacExpressions(QuadBuffer buffer) {
        this.buffer = buffer;
    }

    Address value(TypedExpr expression) {
        return expression.accept(this);
    }

    /** Code for the effects alone. A call whose result nobody wants is made without one. */
    void effect(TypedExpr expression) {
        if (expression instanceof TypedExpr.Call call) {
            call(call, false);
        } else {
            value(expression);
        }
    }

    /**
     * Jumping code: goes to the target if the condition has the wanted value, and otherwise falls through. For {@code a
     * && b} and a jump on false, that is {@code ifFalse a goto target} and {@code ifFalse b goto target}.
     */
    void jumpIf(boolean wanted, TypedExpr condition, Address.Label target) {
        Quad.Op op = wanted ? Quad.Op.IF : Quad.Op.IF_FALSE;
        if (condition instanceof TypedExpr.Unary unary && unary.operator() == Operator.NOT) {
            jumpIf(!wanted, unary.operand(), target);
        } else if (condition instanceof TypedExpr.Unary unary && changesNothing(unary)) {
            jumpIf(wanted, unary.operand(), target);
        } else if (condition instanceof TypedExpr.Binary binary && isShortCircuit(binary)) {
            // The left side decides an `or` by being true, and an `and` by being false.
            boolean decisive = binary.operator() == Operator.OR_ELSE;
            Address.Label decided = decisive == wanted ? target : buffer.label();
            jumpIf(decisive, binary.left(), decided);
            jumpIf(wanted, binary.right(), target);
            if (decisive != wanted) {
                buffer.place(decided, binary.span());
            }
        } else if (condition instanceof TypedExpr.Binary binary
                && (binary.operator().isOrdering() || binary.operator().isEquality())) {
            Address left = keptFrom(
                    List.of(binary.right()), value(binary.left()), binary.left().span());
            buffer.emit(op, binary.operator(), left, value(binary.right()), target, binary.span());
        } else {
            buffer.emit(op, value(condition), NONE, target, condition.span());
        }
    }

    private static boolean isShortCircuit(TypedExpr.Binary binary) {
        return binary.operator() == Operator.AND_THEN || binary.operator() == Operator.OR_ELSE;
    }

    /** A truth value is 0 or 1 already. */
    private static boolean changesNothing(TypedExpr.Unary unary) {
        return unary.operator() == Operator.TO_INT && unary.operand().type().is(BaseType.BOOL);
    }

    /**
     * An operand that is safe from those evaluated after it. In {@code x + f()} the addition comes after the call, but
     * must see the earlier {@code x}. So if {@code f} may change {@code x}, it is first copied to a temporary.
     */
    private Address keptFrom(List<TypedExpr> later, Address operand, Span span) {
        boolean isAtRisk = operand instanceof Address.Name name
                && !name.type().isArray()
                && later.stream().anyMatch(expression -> expression.contains(part -> mayChange(part, name.symbol())));
        return isAtRisk ? computed(Quad.Op.COPY, null, operand, NONE, operand.type(), span) : operand;
    }

    private static boolean mayChange(TypedExpr part, Symbol variable) {
        return (part instanceof TypedExpr.Assign assign
                        && assign.target().symbol().equals(variable))
                || (part instanceof TypedExpr.Call && variable.isSharedWithFunctions());
    }

    private Address computed(Quad.Op op, @Nullable Operator operator, Address x, Address y, Type type, Span span) {
        Address result = buffer.temporary(type);
        buffer.emit(op, operator, x, y, result, span);
        return result;
    }

    @Override
    public Address visitConstant(TypedExpr.Constant constant) {
        return new Address.Constant(constant.type(), constant.bits());
    }

    @Override
    public Address visitText(TypedExpr.Text text) {
        return new Address.Text(text.value());
    }

    @Override
    public Address visitVariable(TypedExpr.Variable variable) {
        return buffer.nameOf(variable.symbol());
    }

    @Override
    public Address visitElement(TypedExpr.Element element) {
        Address position = position(element);
        return computed(Quad.Op.LOAD, null, buffer.nameOf(element.symbol()), position, element.type(), element.span());
    }

    /**
     * Where an element lies in its array. A matrix is kept row after row, and each of its indexes has its own bound.
     *
     * <pre>{@code
     * m[i][j]    check 0 <= i < rows; t1 = i * columns; check 0 <= j < columns; t2 = t1 + j
     * }</pre>
     */
    private Address position(TypedExpr.Element element) {
        Address first = value(element.indexes().get(0));
        if (element.indexes().size() == 1) {
            return first;
        }
        Span span = element.span();
        Type matrix = element.symbol().type();
        Address columns = Address.Constant.of(matrix.columns());
        buffer.emit(Quad.Op.CHECK, first, Address.Constant.of(matrix.sizes().get(0)), NONE, span);
        Address row = computed(Quad.Op.BINARY, Operator.MULTIPLY, first, columns, Type.INT, span);
        Address second = value(element.indexes().get(1));
        buffer.emit(Quad.Op.CHECK, second, columns, NONE, span);
        return computed(Quad.Op.BINARY, Operator.ADD, row, second, Type.INT, span);
    }

    @Override
    public Address visitUnary(TypedExpr.Unary unary) {
        Address operand = value(unary.operand());
        return changesNothing(unary)
                ? operand
                : computed(Quad.Op.UNARY, unary.operator(), operand, NONE, unary.type(), unary.span());
    }

    /** For {@code a + b - c} it emits {@code t1 = a + b} and {@code t2 = t1 - c}. */
    @Override
    public Address visitBinary(TypedExpr.Binary binary) {
        if (isShortCircuit(binary)) {
            Span span = binary.span();
            return either(
                    binary,
                    binary,
                    new TypedExpr.Constant(span, binary.type(), 1),
                    new TypedExpr.Constant(span, binary.type(), 0));
        }
        Address left = keptFrom(
                List.of(binary.right()), value(binary.left()), binary.left().span());
        return computed(Quad.Op.BINARY, binary.operator(), left, value(binary.right()), binary.type(), binary.span());
    }

    @Override
    public Address visitChoice(TypedExpr.Choice choice) {
        return either(choice, choice.condition(), choice.then(), choice.otherwise());
    }

    /**
     * Like an if, but both sides put their value in one temporary.
     *
     * <pre>{@code
     *            ifFalse <condition> goto otherwise
     *            t = <then>
     *            goto end
     * otherwise: t = <otherwise>
     * end:
     * }</pre>
     */
    private Address either(TypedExpr whole, TypedExpr condition, TypedExpr then, TypedExpr otherwise) {
        Span span = whole.span();
        Address.Label second = buffer.label();
        Address.Label end = buffer.label();
        jumpIf(false, condition, second);
        Address first = value(then);
        Address result = buffer.temporary(whole.type());
        buffer.emit(Quad.Op.COPY, first, NONE, result, span);
        buffer.jump(end, span);
        buffer.place(second, span);
        buffer.emit(Quad.Op.COPY, value(otherwise), NONE, result, span);
        buffer.place(end, span);
        return result;
    }

    /** A bad index stops the program before the right side runs, so where that could be seen it is checked first. */
    @Override
    public Address visitAssign(TypedExpr.Assign assign) {
        Address.Name target = buffer.nameOf(assign.target().symbol());
        if (!(assign.target() instanceof TypedExpr.Element element)) {
            buffer.emit(Quad.Op.COPY, value(assign.value()), NONE, target, assign.span());
            return target;
        }
        Address position = keptFrom(List.of(assign.value()), position(element), element.span());
        if (element.indexes().size() == 1 && SideEffects.possibleIn(assign.value())) {
            buffer.emit(Quad.Op.CHECK, position, target, NONE, element.span());
        }
        Address value = value(assign.value());
        buffer.emit(Quad.Op.STORE, value, position, target, assign.span());
        return value;
    }

    /** {@code x++} is {@code t1 = x} and then {@code x = x + 1}. */
    @Override
    public Address visitSequence(TypedExpr.Sequence sequence) {
        sequence.before().forEach(this::effect);
        Address value = keptFrom(sequence.after(), value(sequence.value()), sequence.span());
        sequence.after().forEach(this::effect);
        return value;
    }

    @Override
    public Address visitCall(TypedExpr.Call call) {
        return call(call, true);
    }

    /** All the arguments are computed first, so that a call among them does not come between two {@code param}s. */
    private Address call(TypedExpr.Call call, boolean wantsResult) {
        List<TypedExpr> arguments = call.arguments();
        List<Address> values = new ArrayList<>();
        for (TypedExpr argument : arguments) {
            values.add(
                    keptFrom(arguments.subList(values.size() + 1, arguments.size()), value(argument), argument.span()));
        }
        for (int i = 0; i < values.size(); i++) {
            buffer.emit(
                    Quad.Op.PARAM, values.get(i), NONE, NONE, arguments.get(i).span());
        }
        Address result = wantsResult ? buffer.temporary(call.type()) : NONE;
        buffer.emit(
                Quad.Op.CALL, buffer.nameOf(call.function()), Address.Constant.of(values.size()), result, call.span());
        return result;
    }

    @Override
    public Address visitRead(TypedExpr.Read read) {
        return computed(
                read.wholeLine() ? Quad.Op.READ_LINE : Quad.Op.READ, null, NONE, NONE, read.type(), read.span());
    }

    @Override
    public Address visitInvalid(TypedExpr.Invalid invalid) {
        throw new IllegalArgumentException("a program with errors has no code");
    }
}
