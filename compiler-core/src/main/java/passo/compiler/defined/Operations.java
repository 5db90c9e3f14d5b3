package passo.compiler.defined;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.TypedExpr;

/** What the operators compute, with an objection to any result on which two right compilers could differ. */
final class Operations {
    /** A char above this is negative in some compilers and not in others. */
    private static final int LARGEST_CHAR = 127;

    /** A multiple of 1/64 has at most six decimals, so printing it rounds nothing. */
    private static final int FINEST_FRACTION = 64;

    private final Semantics semantics;

    Operations(Semantics semantics) {
        this.semantics = semantics;
    }

    static Long truth(boolean holds) {
        return holds ? 1L : 0L;
    }

    static boolean isTrue(Object value) {
        return ((Number) value).doubleValue() != 0;
    }

    /** The value itself, if every compiler can hold it as that expression's. The smallest integer has no negation. */
    Object fitting(Object value, TypedExpr expression) {
        if (value instanceof Double real) {
            boolean isExact = real == real.floatValue() && (real * FINEST_FRACTION) % 1 == 0;
            // A negative zero prints with its sign, unless a compiler has turned -x into 0 - x.
            Objection.unless(isExact && !real.equals(-0.0), Kind.INEXACT, expression.span());
        } else if (value instanceof Long whole) {
            boolean fits = expression.type().is(BaseType.CHAR)
                    ? 0 <= whole && whole <= LARGEST_CHAR
                    : Math.abs(whole) <= semantics.largestInt();
            Objection.unless(fits, Kind.OVERFLOW, expression.span());
        }
        return value;
    }

    Object constant(TypedExpr.Constant constant) {
        return constant.type().is(BaseType.REAL)
                ? fitting(Double.longBitsToDouble(constant.bits()), constant)
                : fitting(constant.bits(), constant);
    }

    Object unary(TypedExpr.Unary unary, Object operand) {
        Number number = (Number) operand;
        Object result = switch (unary.operator()) {
            case NEGATE -> number instanceof Double ? (Object) (-number.doubleValue()) : (Object) (-number.longValue());
            case NOT -> truth(!isTrue(number));
            case COMPLEMENT -> ~number.longValue();
            case TO_REAL -> number.doubleValue();
            default -> number.longValue();
        };
        return fitting(result, unary);
    }

    Object binary(TypedExpr.Binary binary, Object left, Object right) {
        Operator operator = binary.operator();
        if (operator.isLogical()) {
            return truth(
                    switch (operator) {
                        case AND, AND_THEN -> isTrue(left) && isTrue(right);
                        case XOR -> isTrue(left) != isTrue(right);
                        default -> isTrue(left) || isTrue(right);
                    });
        } else if (!operator.isArithmetic()) {
            return truth(holds(operator, compare(left, right)));
        } else if (left instanceof Double x && right instanceof Double y) {
            return fitting(onReals(operator, x, y), binary);
        }
        return fitting(onIntegers(binary, (Long) left, (Long) right), binary);
    }

    private static int compare(Object left, Object right) {
        return left instanceof String text
                ? text.compareTo((String) right)
                : Double.compare(((Number) left).doubleValue(), ((Number) right).doubleValue());
    }

    private static boolean holds(Operator comparison, int order) {
        return switch (comparison) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            case UNEQUAL -> order != 0;
            default -> order == 0;
        };
    }

    private static double onReals(Operator operator, double x, double y) {
        return switch (operator) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case REMAINDER -> x % y;
            default -> Math.pow(x, y);
        };
    }

    /** Both have at most 32 bits, so only a power can outgrow a long. */
    private long onIntegers(TypedExpr.Binary binary, long x, long y) {
        Operator operator = binary.operator();
        boolean hasValue = switch (operator) {
            case DIVIDE, REMAINDER -> y != 0;
            case POWER -> y > 0 || (y == 0 && x != 0);
            default -> true;
        };
        Objection.unless(hasValue, Kind.NO_VALUE, binary.span());
        return switch (operator) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case REMAINDER -> x % y;
            default -> {
                double power = Math.pow((double) x, (double) y);
                Objection.unless(Math.abs(power) <= semantics.largestInt(), Kind.OVERFLOW, binary.span());
                yield (long) power;
            }
        };
    }
}
