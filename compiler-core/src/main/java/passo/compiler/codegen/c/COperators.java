package passo.compiler.codegen.c;

import java.util.Locale;
import java.util.LongSummaryStatistics;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.Trees;
import passo.compiler.codegen.c.CFragment.Level;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.TypedExpr;

/**
 * Spells the operators. An {@code integer} has bits to spare, so sums and products are computed as they are written and
 * wrapped once, where their value is used; no C operation ever overflows.
 */
final class COperators {
    /** A little below the largest {@code long long}, to allow for the rounding of a double. */
    private static final double SAFE_MAGNITUDE = 9e18;

    private final CUnit unit;

    COperators(CUnit unit) {
        this.unit = unit;
    }

    /** Whether wrapping its operands can be left until its result is wrapped, which holds for +, - and *. */
    static boolean defersWrapping(TypedExpr expression) {
        if (!expression.type().is(BaseType.INT)) {
            return false;
        }
        if (expression instanceof TypedExpr.Binary binary) {
            Operator operator = binary.operator();
            return operator == Operator.ADD || operator == Operator.SUBTRACT || operator == Operator.MULTIPLY;
        }
        return expression instanceof TypedExpr.Unary unary && unary.operator() == Operator.NEGATE;
    }

    CFragment wrapped(CFragment value) {
        Semantics semantics = unit.program.semantics();
        return value.low() >= semantics.smallestInt() && value.high() <= semantics.largestInt()
                ? value
                : unit.any(BaseType.INT, unit.call("rt_wrap", value.asValue()), Level.PRIMARY);
    }

    CFragment unary(Operator operator, CFragment operand) {
        // Two minus signs in a row would be C's decrement.
        String text = operand.text().startsWith("-") ? "(" + operand.text() + ")" : operand.at(Level.UNARY);
        return switch (operator) {
            case NEGATE -> {
                boolean overflowsInt = operand.low() == Integer.MIN_VALUE && !operand.wide();
                yield overflowsInt
                        ? unary(operator, operand.widened())
                        : new CFragment("-" + text, Level.UNARY, -operand.high(), -operand.low(), operand.wide());
            }
            case COMPLEMENT -> new CFragment("~" + text, Level.UNARY, ~operand.high(), ~operand.low(), operand.wide());
            case NOT -> CFragment.of("!" + text, Level.UNARY);
            case TO_REAL ->
                operand.isNumeral()
                        ? CLiterals.real((double) operand.low())
                        : CFragment.of("(double) " + text, Level.UNARY);
            case TO_CHAR -> unit.any(BaseType.CHAR, "(unsigned char) " + text, Level.UNARY);
            // C takes a truth value for 0 or 1 as it is.
            case TO_INT -> operand;
            case KEEP_SIGN,
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    REMAINDER,
                    POWER,
                    EQUAL,
                    UNEQUAL,
                    LESS,
                    AT_MOST,
                    GREATER,
                    AT_LEAST,
                    AND,
                    OR,
                    XOR,
                    AND_THEN,
                    OR_ELSE,
                    SAME_CHARS -> throw new IllegalArgumentException(operator + " is not a prefix operator of C");
        };
    }

    CFragment binary(TypedExpr.Binary binary, CFragment left, CFragment right) {
        Operator operator = binary.operator();
        BaseType operands = binary.left().type().base();
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER -> arithmetic(binary, left, right);
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, XOR ->
                operands == BaseType.TEXT ? textComparison(operator, left, right) : comparison(operator, left, right);
            case AND, OR ->
                CFragment.of(left.at(Level.PRIMARY) + sign(operator) + right.at(Level.PRIMARY), Level.BITWISE);
            case AND_THEN, OR_ELSE, SAME_CHARS, NEGATE, KEEP_SIGN, NOT, COMPLEMENT, TO_REAL, TO_INT, TO_CHAR ->
                throw new IllegalArgumentException(operator + " does not take two values");
        };
    }

    private CFragment arithmetic(TypedExpr.Binary binary, CFragment left, CFragment right) {
        if (binary.type().is(BaseType.REAL)) {
            return real(binary.operator(), left, right);
        }
        CFragment whole = whole(binary, left, right);
        if (binary.type().is(BaseType.CHAR)) {
            String cast = "(" + unit.typeName(BaseType.CHAR) + ") ";
            return unit.any(BaseType.CHAR, cast + whole.at(Level.UNARY), Level.UNARY);
        }
        return whole;
    }

    private CFragment real(Operator operator, CFragment left, CFragment right) {
        if (operator == Operator.POWER || operator == Operator.REMAINDER) {
            String function = operator == Operator.POWER ? "pow" : "fmod";
            return CFragment.primary(unit.call(function, left.asValue(), right.asValue()));
        }
        return infix(operator, left, right, 0, 0);
    }

    private CFragment textComparison(Operator operator, CFragment left, CFragment right) {
        CFragment order = CFragment.primary(unit.call("strcmp", left.asValue(), right.asValue()));
        return comparison(operator, order, CFragment.number(0));
    }

    /** The parentheses around an {@code &&} inside an {@code ||} are for gcc, which asks for them. */
    static CFragment shortCircuit(Operator operator, CFragment left, CFragment right) {
        boolean and = operator == Operator.AND || operator == Operator.AND_THEN;
        Level level = and ? Level.AND : Level.OR;
        String first = left.level() == level ? left.text() : left.at(Level.COMPARISON);
        return CFragment.of(first + (and ? " && " : " || ") + right.at(Level.COMPARISON), level);
    }

    /** gcc warns of {@code !a == b}, so a negation on the left gets parentheses. */
    private static CFragment comparison(Operator operator, CFragment left, CFragment right) {
        String first = left.text().startsWith("!") ? "(" + left.text() + ")" : left.at(Level.SUM);
        return CFragment.of(first + sign(operator) + right.at(Level.SUM), Level.COMPARISON);
    }

    /** Arithmetic on whole numbers. A division that needs no check has a positive constant for its divisor. */
    private CFragment whole(TypedExpr.Binary binary, CFragment left, CFragment right) {
        Operator operator = binary.operator();
        if (operator == Operator.POWER || Trees.needsDivisorCheck(binary)) {
            String function = "rt_" + operator.name().toLowerCase(Locale.ROOT);
            String call = unit.call(function, left.asValue(), right.asValue(), unit.lineOf(binary.span()));
            return unit.any(BaseType.INT, call, Level.PRIMARY);
        } else if (operator == Operator.DIVIDE) {
            return infix(operator, left, right, left.low() / right.low(), left.high() / right.low());
        } else if (operator == Operator.REMAINDER) {
            return infix(operator, left, right, 1 - right.low(), right.low() - 1);
        }
        double magnitude = operator == Operator.MULTIPLY
                ? left.magnitude() * right.magnitude()
                : left.magnitude() + right.magnitude();
        return magnitude < SAFE_MAGNITUDE
                ? sumOrProduct(operator, left, right)
                : sumOrProduct(operator, wrapped(left), wrapped(right));
    }

    /**
     * The extremes of +, - and * are at the ends of the operands' ranges. If they outgrow an int, one side is widened.
     */
    private static CFragment sumOrProduct(Operator operator, CFragment left, CFragment right) {
        LongSummaryStatistics ends = new LongSummaryStatistics();
        ends.accept(apply(operator, left.low(), right.low()));
        ends.accept(apply(operator, left.low(), right.high()));
        ends.accept(apply(operator, left.high(), right.low()));
        ends.accept(apply(operator, left.high(), right.high()));
        boolean outgrowsInt = !right.wide() && (ends.getMin() < Integer.MIN_VALUE || ends.getMax() > Integer.MAX_VALUE);
        return infix(operator, outgrowsInt ? left.widened() : left, right, ends.getMin(), ends.getMax());
    }

    private static long apply(Operator operator, long left, long right) {
        return switch (operator) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            default -> throw new IllegalArgumentException(operator + " is not a sum or a product");
        };
    }

    private static CFragment infix(Operator operator, CFragment left, CFragment right, long low, long high) {
        boolean sum = operator == Operator.ADD || operator == Operator.SUBTRACT;
        Level level = sum ? Level.SUM : Level.PRODUCT;
        String text = left.at(level) + sign(operator) + right.at(sum ? Level.PRODUCT : Level.UNARY);
        return new CFragment(text, level, low, high, left.wide() || right.wide());
    }

    private static String sign(Operator operator) {
        return switch (operator) {
            case ADD -> " + ";
            case SUBTRACT -> " - ";
            case MULTIPLY -> " * ";
            case DIVIDE -> " / ";
            case REMAINDER -> " % ";
            case EQUAL -> " == ";
            case UNEQUAL, XOR -> " != ";
            case LESS -> " < ";
            case AT_MOST -> " <= ";
            case GREATER -> " > ";
            case AT_LEAST -> " >= ";
            case AND -> " & ";
            case OR -> " | ";
            case POWER, AND_THEN, OR_ELSE, SAME_CHARS, NEGATE, KEEP_SIGN, NOT, COMPLEMENT, TO_REAL, TO_INT, TO_CHAR ->
                throw new IllegalArgumentException(operator + " is not an infix operator of C");
        };
    }
}
