package passo.compiler.codegen.llvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Span;

/**
 * Translates expressions. Instructions run in the order in which they are written, which is left to right. A visit
 * gives a comparison as an {@code i1}, also in a language whose truth values are integers.
 */
final class IrExpressions implements TypedExpr.Visitor<IrValue> {
    private final IrModule module;
    private final IrFunction code;
    private final IrOperators operators;

    IrExpressions(IrModule module, IrFunction code) {
        this.module = module;
        this.code = code;
        this.operators = new IrOperators(module, code);
    }

    /** The value in the type that the language gives it, so a comparison of C-minus is extended to an integer. */
    IrValue value(TypedExpr expression) {
        IrValue value = expression.accept(this);
        String type = module.typeOf(expression.type().base());
        return value.type().equals("i1") && expression.type().is(BaseType.INT)
                ? code.compute(type, "zext " + value + " to " + type)
                : value;
    }

    /** The value as an {@code i1}. An integer is true unless it is zero. */
    IrValue condition(TypedExpr expression) {
        IrValue value = expression.accept(this);
        return value.type().equals("i1") ? value : code.compute("i1", "icmp ne " + value + ", 0");
    }

    IrValue widened(IrValue value, BaseType base) {
        return operators.widened(value, base);
    }

    void effect(TypedExpr expression) {
        if (expression instanceof TypedExpr.Call call) {
            call(call);
        } else {
            expression.accept(this);
        }
    }

    @Override
    public IrValue visitConstant(TypedExpr.Constant constant) {
        return module.constant(constant.type().base(), constant.bits());
    }

    @Override
    public IrValue visitText(TypedExpr.Text text) {
        return module.string(text.value());
    }

    /** A whole array stands for the address of its first element. */
    @Override
    public IrValue visitVariable(TypedExpr.Variable variable) {
        if (variable.type().isArray()) {
            return element(variable.symbol(), IrValue.of("i64", 0));
        }
        return load(variable.type().base(), code.addressOf(variable.symbol()));
    }

    @Override
    public IrValue visitElement(TypedExpr.Element element) {
        return load(element.type().base(), address(element));
    }

    @Override
    public IrValue visitUnary(TypedExpr.Unary unary) {
        TypedExpr operand = unary.operand();
        return operators.unary(unary, unary.operator() == Operator.NOT ? condition(operand) : value(operand));
    }

    @Override
    public IrValue visitChoice(TypedExpr.Choice choice) {
        return choice(choice.condition(), choice.then(), choice.otherwise());
    }

    /**
     * The address is computed before the value.
     *
     * <pre>{@code
     * x = e    %0 = <e>
     *          store i32 %0, i32* %x
     * }</pre>
     */
    @Override
    public IrValue visitAssign(TypedExpr.Assign assign) {
        IrValue address = address(assign.target());
        IrValue value = value(assign.value());
        code.run("store " + value + ", " + address);
        return value;
    }

    @Override
    public IrValue visitSequence(TypedExpr.Sequence sequence) {
        sequence.before().forEach(this::effect);
        IrValue value = value(sequence.value());
        sequence.after().forEach(this::effect);
        return value;
    }

    @Override
    public IrValue visitRead(TypedExpr.Read read) {
        BaseType base = read.type().base();
        IrValue item = read(read.wholeLine(), read.span());
        return code.support(module.typeOf(base), "rt.to_" + base.name().toLowerCase(Locale.ROOT), item);
    }

    @Override
    public IrValue visitInvalid(TypedExpr.Invalid invalid) {
        throw new IllegalArgumentException("a program with errors has no code");
    }

    IrValue read(boolean wholeLine, Span span) {
        return code.support("i8*", "rt.read", new IrValue("i1", Boolean.toString(wholeLine)), module.lineOf(span));
    }

    IrValue load(BaseType base, IrValue address) {
        return code.compute(module.typeOf(base), "load " + module.typeOf(base) + ", " + address);
    }

    /**
     * A short circuit is a choice: {@code a and b} is {@code a ? b : false}, and {@code a or b} is {@code a ? true :
     * b}.
     */
    @Override
    public IrValue visitBinary(TypedExpr.Binary binary) {
        TypedExpr left = binary.left();
        TypedExpr right = binary.right();
        return switch (binary.operator()) {
            case AND_THEN -> choice(left, right, new TypedExpr.Constant(binary.span(), binary.type(), 0));
            case OR_ELSE -> choice(left, new TypedExpr.Constant(binary.span(), binary.type(), 1), right);
            case SAME_CHARS ->
                code.support("i1", "rt.same_chars", value(left), length(left), value(right), length(right));
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER ->
                operators.arithmetic(binary, value(left), value(right));
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                operators.comparison(binary.operator(), left.type().base(), value(left), value(right));
            case AND, OR, XOR -> operators.logic(binary.operator(), value(left), value(right));
            case NEGATE, KEEP_SIGN, NOT, COMPLEMENT, TO_REAL, TO_INT, TO_CHAR ->
                throw new IllegalArgumentException(binary.operator() + " takes one operand");
        };
    }

    /**
     * The {@code phi} takes the value of whichever side control came from.
     *
     * <pre>{@code
     *   br i1 <condition>, label %true-1, label %false-1
     * true-1:
     *   %1 = <then>
     *   br label %join-1
     * false-1:
     *   %2 = <otherwise>
     *   br label %join-1
     * join-1:
     *   %3 = phi i1 [ %1, %true-1 ], [ %2, %false-1 ]
     * }</pre>
     */
    private IrValue choice(TypedExpr condition, TypedExpr then, TypedExpr otherwise) {
        int number = code.nextConstruct();
        code.branch(condition(condition), "true-" + number, "false-" + number);
        code.begin("true-" + number);
        IrValue first = value(then);
        String firstBlock = code.block();
        code.jump("join-" + number);
        code.begin("false-" + number);
        IrValue second = value(otherwise);
        String secondBlock = code.block();
        code.begin("join-" + number);
        String fromFirst = "[ " + first.text() + ", %" + firstBlock + " ]";
        String fromSecond = "[ " + second.text() + ", %" + secondBlock + " ]";
        return code.compute(first.type(), "phi " + first.type() + " " + fromFirst + ", " + fromSecond);
    }

    /** How many elements a whole array, or characters a text, has. */
    IrValue length(TypedExpr expression) {
        if (expression instanceof TypedExpr.Variable array && module.uses.variesInLength(array.symbol())) {
            return length(array.symbol(), 0);
        }
        return IrValue.of(
                "i64",
                expression instanceof TypedExpr.Text text
                        ? text.value().length()
                        : expression.type().elements());
    }

    private IrValue length(Symbol array, int dimension) {
        return module.uses.variesInLength(array)
                ? new IrValue("i64", code.addressOf(array).text() + "-length")
                : IrValue.of("i64", array.type().sizes().get(dimension));
    }

    /** A matrix is kept row after row, so {@code m[i][j]} is element {@code i * columns + j}. */
    private IrValue address(TypedExpr.Place place) {
        if (!(place instanceof TypedExpr.Element element)) {
            return code.addressOf(place.symbol());
        }
        IrValue position = index(element, 0);
        if (element.indexes().size() == 2) {
            IrValue row = code.compute(
                    "i64", "mul " + position + ", " + element.symbol().type().columns());
            position =
                    code.compute("i64", "add " + row + ", " + index(element, 1).text());
        }
        return element(element.symbol(), position);
    }

    private IrValue index(TypedExpr.Element element, int dimension) {
        IrValue index = widened(value(element.indexes().get(dimension)), BaseType.INT);
        if (module.uses.isSafeIndex(element, dimension)) {
            return index;
        }
        Symbol array = element.symbol();
        return code.support(
                "i64",
                "rt.index",
                index,
                length(array, dimension),
                module.string(array.name()),
                module.lineOf(element.span()));
    }

    /** The address of the element at a position that needs no check. */
    IrValue element(Symbol array, IrValue position) {
        String type = module.typeOf(array.type().base());
        IrValue start = code.addressOf(array);
        if (array.kind() != Symbol.Kind.PARAMETER) {
            return code.compute(
                    type + "*",
                    "getelementptr " + module.memoryTypeOf(array.type()) + ", " + start + ", i64 0, " + position);
        }
        return position.text().equals("0")
                ? start
                : code.compute(type + "*", "getelementptr " + type + ", " + start + ", " + position);
    }

    /** A function that can end without a result gives an {@code i64}, which is checked and then narrowed. */
    @Override
    public IrValue visitCall(TypedExpr.Call call) {
        IrValue result = call(call);
        if (!module.uses.mayGiveNothing(call.function())) {
            return result;
        }
        code.support(
                "void", "rt.need_value", result, module.string(call.function().name()), module.lineOf(call.span()));
        return operators.narrowed(result, call.type().base());
    }

    /**
     * The first and the last line are only in a program that counts its calls.
     *
     * <pre>{@code
     * call void @rt.enter(...)
     * %2 = call i32 @fn.f(i32 %0, i32 %1)
     * call void @rt.leave(...)
     * }</pre>
     */
    private IrValue call(TypedExpr.Call call) {
        Symbol function = call.function();
        List<IrValue> arguments = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            arguments.add(value(call.arguments().get(i)));
            if (module.uses.variesInLength(function.parameters().get(i))) {
                arguments.add(length(call.arguments().get(i)));
            }
        }
        IrValue below = IrValue.of("i32", module.limits.cellsBelow(call));
        if (module.limits.countsCalls()) {
            IrValue frame = IrValue.of("i32", module.frameCellsOf(function));
            code.support("void", "rt.enter", below, frame, module.string(function.name()), module.lineOf(call.span()));
        }
        IrValue result = code.call(module.resultOf(function), IrModule.globalName(function), arguments);
        if (module.limits.countsCalls()) {
            code.support("void", "rt.leave", below);
        }
        return result;
    }
}
