package passo.compiler.codegen.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.Effects;
import passo.compiler.codegen.RuntimeLibrary;
import passo.compiler.codegen.Trees;
import passo.compiler.codegen.c.CFragment.Level;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;

/** Translates expressions. A visit gives the value before it is wrapped to the language's integer width. */
final class CExpressions implements TypedExpr.Visitor<CFragment> {
    private final CUnit unit;
    private final Sequencer sequencer;
    private final COperators operators;

    CExpressions(CUnit unit, Sequencer sequencer) {
        this.unit = unit;
        this.sequencer = sequencer;
        this.operators = new COperators(unit);
    }

    /** The expression, in {@code rt_wrap} if its arithmetic can overflow. A literal is never wrapped, as in the VM. */
    CFragment value(TypedExpr expression) {
        return COperators.defersWrapping(expression) ? operators.wrapped(unwrapped(expression)) : unwrapped(expression);
    }

    /** The expression as a test. Arithmetic gets an explicit {@code != 0}, because gcc warns of {@code if (a * b)}. */
    CFragment condition(TypedExpr expression, boolean negated) {
        if (negated
                && expression instanceof TypedExpr.Binary test
                && test.operator().isEquality()) {
            Operator opposite = test.operator() == Operator.EQUAL ? Operator.UNEQUAL : Operator.EQUAL;
            return value(new TypedExpr.Binary(
                    test.span(), test.type(), opposite, test.written(), test.left(), test.right()));
        }
        CFragment value = value(expression);
        if (isTruth(expression) || expression instanceof TypedExpr.Constant || startsWithName(expression)) {
            return negated ? operators.unary(Operator.NOT, value) : value;
        }
        return CFragment.of(value.at(Level.SUM) + (negated ? " == 0" : " != 0"), Level.COMPARISON);
    }

    private static boolean startsWithName(TypedExpr expression) {
        return expression instanceof TypedExpr.Place || expression instanceof TypedExpr.Call;
    }

    /** The expression for its effects alone. A value that is only dropped gets a {@code (void)}, which quiets gcc. */
    CFragment effect(TypedExpr expression) {
        if (expression instanceof TypedExpr.Call call) {
            return call(call);
        }
        return expression instanceof TypedExpr.Assign
                ? value(expression)
                : CFragment.of("(void) " + value(expression).at(Level.UNARY), Level.UNARY);
    }

    private CFragment unwrapped(TypedExpr expression) {
        return expression.accept(this);
    }

    @Override
    public CFragment visitConstant(TypedExpr.Constant constant) {
        return CLiterals.of(constant);
    }

    @Override
    public CFragment visitText(TypedExpr.Text text) {
        return CFragment.primary(CLiterals.string(text.value()));
    }

    @Override
    public CFragment visitVariable(TypedExpr.Variable variable) {
        return unit.any(variable.type().base(), unit.names.of(variable.symbol()), Level.PRIMARY);
    }

    @Override
    public CFragment visitElement(TypedExpr.Element element) {
        return unit.any(element.type().base(), place(element, sequencer.inOrder(indexes(element))), Level.PRIMARY);
    }

    @Override
    public CFragment visitUnary(TypedExpr.Unary unary) {
        if (unary.operator() == Operator.NOT && unary.type().is(BaseType.INT)) {
            return condition(unary.operand(), true);
        }
        if (Trees.needsRangeCheck(unary)) {
            String whole = unit.call("rt_whole_part", value(unary.operand()).asValue(), unit.lineOf(unary.span()));
            return unit.any(BaseType.INT, whole, Level.PRIMARY);
        }
        return operators.unary(
                unary.operator(), operandOf(unary, unary.operand()).translate().get());
    }

    /** On line 7, an integer is read by {@code rt_to_int(rt_read_word(7))}. */
    @Override
    public CFragment visitRead(TypedExpr.Read read) {
        BaseType base = read.type().base();
        String item = unit.call(read.wholeLine() ? "rt_read_line" : "rt_read_word", unit.lineOf(read.span()));
        String conversion = "rt_to_" + base.name().toLowerCase(Locale.ROOT);
        return unit.any(base, unit.call(conversion, item), Level.PRIMARY);
    }

    @Override
    public CFragment visitInvalid(TypedExpr.Invalid invalid) {
        throw new IllegalArgumentException("a program with errors has no code");
    }

    private Sequencer.Operand operand(TypedExpr expression) {
        return new Sequencer.Operand(expression.type().base(), unit.effects.of(expression), () -> value(expression));
    }

    /** An operand of a sum or a product stays unwrapped, since the result will be wrapped. */
    private Sequencer.Operand operandOf(TypedExpr operation, TypedExpr expression) {
        return COperators.defersWrapping(operation)
                ? new Sequencer.Operand(BaseType.INT, unit.effects.of(expression), () -> unwrapped(expression))
                : operand(expression);
    }

    /**
     * An {@code and} or {@code or} that evaluates both sides may still use the short circuit of C if nobody could tell.
     *
     * <pre>{@code
     * a and b      a && b
     * a and f(x)   a & f(x)      where the language evaluates both sides
     * }</pre>
     */
    @Override
    public CFragment visitBinary(TypedExpr.Binary binary) {
        Operator operator = binary.operator();
        if (operator == Operator.SAME_CHARS) {
            return CFragment.primary(unit.call("rt_same_chars", chars(binary.left()), chars(binary.right())));
        }
        boolean shortCircuits = operator == Operator.AND_THEN || operator == Operator.OR_ELSE;
        boolean eager = operator == Operator.AND || operator == Operator.OR;
        if (shortCircuits || (eager && unit.effects.isPure(binary.right()))) {
            Sequencer.Operand test = new Sequencer.Operand(
                    BaseType.BOOL, unit.effects.of(binary.left()), () -> condition(binary.left(), false));
            CFragment left = sequencer.inOrder(List.of(test)).get(0);
            return COperators.shortCircuit(operator, left, sequencer.selfContained(() -> value(binary.right())));
        }
        List<CFragment> sides =
                sequencer.inOrder(List.of(operandOf(binary, binary.left()), operandOf(binary, binary.right())));
        if (isTruth(binary) && !eager && mayBeForegone(binary, sides.get(0), sides.get(1))) {
            unit.need("foregone_comparisons");
        }
        return operators.binary(binary, sides.get(0), sides.get(1));
    }

    private static boolean isTruth(TypedExpr expression) {
        if (expression instanceof TypedExpr.Unary unary) {
            return unary.operator() == Operator.NOT
                    || (unary.operator() == Operator.TO_INT && isTruth(unary.operand()));
        }
        return expression.type().is(BaseType.BOOL)
                || (expression instanceof TypedExpr.Binary binary
                        && !binary.operator().isArithmetic());
    }

    /**
     * Whether gcc might warn that a comparison always comes out the same, as {@code x == x} and {@code (a < b) == 2}
     * do. A wrong yes only costs a pragma that turns the warning off.
     */
    private static boolean mayBeForegone(TypedExpr.Binary comparison, CFragment left, CFragment right) {
        if (comparison.left().contains(CExpressions::isTruth)
                || comparison.right().contains(CExpressions::isTruth)) {
            return true;
        }
        List<String> words = RuntimeLibrary.words(left.text());
        return !(left.text() + right.text()).contains("rt_")
                && RuntimeLibrary.words(right.text()).stream().anyMatch(words::contains);
    }

    /** A text or a char array as two arguments: where it is, and how long. */
    String chars(TypedExpr expression) {
        long length = expression instanceof TypedExpr.Text text
                ? text.value().length()
                : expression.type().elements();
        return value(expression).text() + ", " + length;
    }

    /** Gives {@code condition ? then : otherwise}. */
    @Override
    public CFragment visitChoice(TypedExpr.Choice choice) {
        String test = condition(choice.condition(), false).at(Level.OR);
        CFragment then = sequencer.selfContained(() -> value(choice.then()));
        CFragment otherwise = sequencer.selfContained(() -> value(choice.otherwise()));
        String text = test + " ? " + then.at(Level.OR) + " : " + otherwise.at(Level.OR);
        CFragment any = unit.any(choice.type().base(), text, Level.CHOICE);
        return new CFragment(text, Level.CHOICE, any.low(), any.high(), then.wide() || otherwise.wide());
    }

    private List<Sequencer.Operand> indexes(TypedExpr.Place place) {
        List<Sequencer.Operand> indexes = new ArrayList<>();
        if (place instanceof TypedExpr.Element element) {
            for (int i = 0; i < element.indexes().size(); i++) {
                int dimension = i;
                Set<Effects.Effect> effects = unit.effects.ofIndex(element, dimension);
                indexes.add(new Sequencer.Operand(BaseType.INT, effects, () -> index(element, dimension)));
            }
        }
        return indexes;
    }

    /** The index itself if it is certain to be in range, and otherwise {@code rt_index(i, length, "v", line)}. */
    private CFragment index(TypedExpr.Element element, int dimension) {
        if (unit.uses.isSafeIndex(element, dimension)) {
            return unwrapped(element.indexes().get(dimension));
        }
        CFragment index = value(element.indexes().get(dimension));
        Symbol array = element.symbol();
        return CFragment.primary(unit.call(
                "rt_index",
                index.asValue(),
                unit.length(array, dimension),
                CLiterals.string(array.name()),
                unit.lineOf(element.span())));
    }

    private String place(TypedExpr.Place place, List<CFragment> indexes) {
        return unit.names.of(place.symbol())
                + indexes.stream().map(index -> "[" + index.text() + "]").collect(joining());
    }

    /**
     * The indexes are evaluated before the value, with a temporary where that order can be seen.
     *
     * <pre>{@code
     * x = e          x = e
     * v[f()] = g()   integer t1 = rt_index(f(), ...); v[t1] = g()
     * }</pre>
     */
    @Override
    public CFragment visitAssign(TypedExpr.Assign assign) {
        TypedExpr.Place target = assign.target();
        BaseType base = target.type().base();
        List<Sequencer.Operand> operands = indexes(target);
        operands.add(operand(assign.value()));
        List<CFragment> values = sequencer.inOrder(operands);
        CFragment value = values.get(values.size() - 1);
        // C leaves two stores to one place in one expression undefined, so an inner one becomes a statement.
        Predicate<TypedExpr> storesThere =
                part -> part instanceof TypedExpr.Assign inner && mayBeSame(inner.target(), target);
        if (assign.value().contains(storesThere)) {
            value = sequencer.computeNow(base, value);
        }
        List<CFragment> indexes = new ArrayList<>(values.subList(0, values.size() - 1));
        for (int i = 0; i < indexes.size(); i++) {
            if (target.parts().get(i).contains(storesThere)) {
                indexes.set(i, sequencer.computeNow(BaseType.INT, indexes.get(i)));
            }
        }
        return unit.any(base, place(target, indexes) + " = " + value.asValue(), Level.ASSIGNMENT);
    }

    /** Two array parameters may be one array, so any two elements may be the same. */
    private static boolean mayBeSame(TypedExpr.Place first, TypedExpr.Place second) {
        return first.symbol().equals(second.symbol())
                || (first instanceof TypedExpr.Element && second instanceof TypedExpr.Element);
    }

    /**
     * The effects become statements of their own: {@code x++} gives {@code integer t1 = x; x = x + 1;} and then
     * {@code t1}.
     */
    @Override
    public CFragment visitSequence(TypedExpr.Sequence sequence) {
        sequence.before().forEach(step -> sequencer.runNow(effect(step)));
        CFragment value = value(sequence.value());
        if (!sequence.after().isEmpty()) {
            value = sequencer.computeNow(sequence.type().base(), value);
        }
        sequence.after().forEach(step -> sequencer.runNow(effect(step)));
        return value;
    }

    /** A function that can end without a result is called as {@code rt_value(f(a), "f", line)}. */
    @Override
    public CFragment visitCall(TypedExpr.Call call) {
        CFragment value = call(call);
        if (!unit.uses.mayGiveNothing(call.function())) {
            return value;
        }
        String name = CLiterals.string(call.function().name());
        String check = call.type().is(BaseType.REAL) ? "rt_real_value" : "rt_value";
        String checked = unit.call(check, value.text(), name, unit.lineOf(call.span()));
        return call.type().is(BaseType.BOOL)
                ? value.as("(bool) " + checked, Level.UNARY)
                : value.as(checked, Level.PRIMARY);
    }

    /**
     * An array is followed by its length if that varies, and a program that counts its calls adds a last argument.
     *
     * <pre>{@code
     * f(v, x)    f(v, 10, x, rt_from(rt_here, line, cells))
     * }</pre>
     */
    private CFragment call(TypedExpr.Call call) {
        List<CFragment> values =
                sequencer.inOrder(call.arguments().stream().map(this::operand).toList());
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            arguments.add(values.get(i).at(Level.CHOICE));
            if (unit.uses.variesInLength(call.function().parameters().get(i))) {
                TypedExpr.Variable array = (TypedExpr.Variable) call.arguments().get(i);
                arguments.add(unit.length(array.symbol(), 0));
            }
        }
        if (unit.limits.countsCalls()) {
            arguments.add(unit.call("rt_from", "rt_here", unit.lineOf(call.span()), unit.limits.cellsBelow(call)));
        }
        String text = unit.names.of(call.function()) + "(" + String.join(", ", arguments) + ")";
        return unit.any(call.type().base(), text, Level.PRIMARY);
    }
}
