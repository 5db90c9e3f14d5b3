package passo.compiler.checker;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Operator;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;

/** The implicit conversions of a language, which the typed tree spells out. None has a spelling in the source. */
final class Conversions {
    private static final Type REAL = Type.of(BaseType.REAL);
    private static final Type BOOL = Type.of(BaseType.BOOL);

    private final Rules rules;

    Conversions(Rules rules) {
        this.rules = rules;
    }

    /** The expression converted to the wanted type, or else unchanged if the language has no such conversion. */
    TypedExpr to(Type wanted, TypedExpr expression) {
        Type given = expression.type();
        if (given.equals(wanted) || wanted.isArray()) {
            return expression;
        }
        if (mixesFreely(expression)) {
            return asInC(wanted, expression);
        }
        if (wanted.is(BaseType.REAL) && given.is(BaseType.INT) && rules.widensIntToReal()) {
            return apply(Operator.TO_REAL, REAL, expression);
        }
        if (wanted.is(BaseType.TEXT)
                && expression instanceof TypedExpr.Constant letter
                && given.is(BaseType.CHAR)
                && rules.charLiteralIsText()) {
            return new TypedExpr.Text(expression.span(), Character.toString(Byte.toUnsignedInt((byte) letter.bits())));
        }
        return expression;
    }

    /** Whether it is a number or a truth value, in a language that converts among those as C does. */
    boolean mixesFreely(TypedExpr expression) {
        Type type = expression.type();
        return rules.convertsAsC() && !type.isArray() && (type.base().isNumber() || type.base() == BaseType.BOOL);
    }

    private TypedExpr asInC(Type wanted, TypedExpr expression) {
        return switch (wanted.base()) {
            case INT -> apply(Operator.TO_INT, wanted, expression);
            case REAL -> apply(Operator.TO_REAL, wanted, to(Type.INT, expression));
            case CHAR -> apply(Operator.TO_CHAR, wanted, to(Type.INT, expression));
            case BOOL -> notZero(expression);
            case TEXT, VOID, INVALID -> expression;
        };
    }

    /** What C tests. An integer can be tested as it is, and a real is compared with zero. */
    TypedExpr testable(TypedExpr expression) {
        return expression.type().is(BaseType.REAL) ? notZero(expression) : expression;
    }

    /**
     * An operation of C. Its operands become reals if one is a real, and otherwise integers. Two truth values are left
     * as they are where that gives the same answer, so that the debugger can say {@code true && false}.
     */
    TypedExpr.Binary operation(Expr.Binary binary, TypedExpr left, TypedExpr right) {
        Operator operator = binary.operator();
        if (operator.isLogical()) {
            // The right side gives the answer where the left does not decide, so it has to be 0 or 1.
            TypedExpr first = testable(left);
            TypedExpr second = isTest(right) ? right : to(BOOL, right);
            Type type = first.type().equals(second.type()) ? first.type() : Type.INT;
            return new TypedExpr.Binary(
                    binary.span(), type, operator, binary.written(), to(type, first), to(type, second));
        }
        Type common = Type.INT;
        if (left.type().equals(REAL) || right.type().equals(REAL)) {
            common = REAL;
        } else if (operator.isEquality()
                && left.type().equals(BOOL)
                && right.type().equals(BOOL)) {
            common = BOOL;
        }
        Type result = operator.isArithmetic() ? common : Type.INT;
        return new TypedExpr.Binary(
                binary.span(), result, operator, binary.written(), to(common, left), to(common, right));
    }

    private static boolean isTest(TypedExpr expression) {
        return (expression instanceof TypedExpr.Binary binary
                        && !binary.operator().isArithmetic())
                || (expression instanceof TypedExpr.Unary unary && unary.operator() == Operator.NOT);
    }

    /** The bits of the real 0.0 are all zero too, so one constant does for both kinds of number. */
    private static TypedExpr notZero(TypedExpr number) {
        TypedExpr zero = new TypedExpr.Constant(number.span(), number.type(), 0);
        return new TypedExpr.Binary(number.span(), BOOL, Operator.UNEQUAL, "", number, zero);
    }

    private static TypedExpr apply(Operator conversion, Type result, TypedExpr operand) {
        return new TypedExpr.Unary(operand.span(), result, conversion, "", operand);
    }
}
