package passo.compiler.checker;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Operator;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Which values fit where, and what the operators make of them. It knows types and nothing of names. */
final class TypeRules {
    private final Rules rules;
    private final SourceText source;
    private final Diagnostics diagnostics;
    private final Conversions conversions;
    private final CheckerListener listener;

    TypeRules(Rules rules, SourceText source, Diagnostics diagnostics, CheckerListener listener) {
        this.rules = rules;
        this.source = source;
        this.diagnostics = diagnostics;
        this.conversions = new Conversions(rules);
        this.listener = listener;
    }

    TypedExpr literal(Expr.Literal literal) {
        Span span = literal.span();
        Type type = Type.of(literal.type());
        String value = literal.value();
        return switch (literal.type()) {
            case INT -> integer(literal);
            case REAL -> real(span, Double.parseDouble(value));
            case CHAR -> new TypedExpr.Constant(span, type, codeOf(value.charAt(0)));
            case BOOL -> new TypedExpr.Constant(span, type, Boolean.parseBoolean(value) ? 1 : 0);
            case TEXT -> new TypedExpr.Text(span, value);
            case VOID, INVALID -> throw new IllegalArgumentException("no literal has the type " + literal.type());
        };
    }

    private TypedExpr real(Span span, double value) {
        if (Double.isInfinite(value)) {
            return invalid(span, "literal.real-range");
        }
        return new TypedExpr.Constant(span, Type.of(BaseType.REAL), Double.doubleToLongBits(value));
    }

    /** A char is one byte. */
    private int codeOf(char character) {
        byte code = (byte) character;
        return rules.semantics().signedChars() ? code : Byte.toUnsignedInt(code);
    }

    /**
     * In the 16-bit languages 32768 may follow a minus. It stays 32768 in the tree, and only the result of the negation
     * or subtraction is wrapped.
     */
    private TypedExpr integer(Expr.Literal literal) {
        long largest = rules.semantics().largestInt();
        long allowed = literal.afterMinus() && rules.semantics().intBits() < Integer.SIZE ? largest + 1 : largest;
        // A double takes any number of digits without overflowing, and is exact for all that are allowed.
        double value = Double.parseDouble(literal.value());
        if (value > (double) allowed) {
            return invalid(literal.span(), "literal.int-range", source.quote(literal.span()), largest);
        }
        return new TypedExpr.Constant(literal.span(), Type.INT, (long) value);
    }

    /** The value of an integer literal, with or without a sign; empty for any other expression. */
    static OptionalLong literalValue(TypedExpr expression) {
        TypedExpr digits = expression;
        int sign = 1;
        if (expression instanceof TypedExpr.Unary unary && unary.operator() == Operator.NEGATE) {
            digits = unary.operand();
            sign = -1;
        }
        if (digits instanceof TypedExpr.Constant constant && constant.type().is(BaseType.INT)) {
            return OptionalLong.of(sign * constant.bits());
        }
        return OptionalLong.empty();
    }

    TypedExpr unary(Expr.Unary unary, TypedExpr operand) {
        Type type = operand.type();
        if (type.isInvalid()) {
            return new TypedExpr.Invalid(unary.span());
        }
        if (conversions.mixesFreely(operand)) {
            return unaryAsInC(unary, operand);
        }
        if (type.isArray() || !rules.applies(unary.operator(), type.base())) {
            return invalid(unary.span(), "type.operand", unary.written(), rules.describe(type));
        }
        Operator operator =
                unary.operator() == Operator.NOT && type.is(BaseType.INT) ? Operator.COMPLEMENT : unary.operator();
        return operator == Operator.KEEP_SIGN
                ? operand
                : new TypedExpr.Unary(unary.span(), type, operator, unary.written(), operand);
    }

    private TypedExpr unaryAsInC(Expr.Unary unary, TypedExpr operand) {
        TypedExpr fitted;
        if (unary.operator() == Operator.NOT) {
            fitted = conversions.testable(operand);
        } else {
            fitted = operand.type().is(BaseType.BOOL) ? conversions.to(Type.INT, operand) : operand;
        }
        return unary.operator() == Operator.KEEP_SIGN
                ? fitted
                : new TypedExpr.Unary(unary.span(), fitted.type(), unary.operator(), unary.written(), fitted);
    }

    TypedExpr binary(Expr.Binary binary, TypedExpr first, TypedExpr second) {
        Operator operator = binary.operator();
        if (first.type().isInvalid() || second.type().isInvalid()) {
            return new TypedExpr.Invalid(binary.span());
        }
        if (conversions.mixesFreely(first) && conversions.mixesFreely(second)) {
            TypedExpr.Binary operation = conversions.operation(binary, first, second);
            return rules.applies(operator, operation.left().type().base())
                    ? operation
                    : mismatch(binary, first, second);
        }
        Type truth = Type.of(rules.truthType());
        if (operator == Operator.EQUAL && isChars(first) && isChars(second)) {
            return new TypedExpr.Binary(binary.span(), truth, Operator.SAME_CHARS, binary.written(), first, second);
        }
        TypedExpr left = conversions.to(second.type(), first);
        TypedExpr right = conversions.to(left.type(), second);
        Type type = left.type();
        if (type.isArray() || !type.equals(right.type()) || !rules.applies(operator, type.base())) {
            return mismatch(binary, first, second);
        }
        return new TypedExpr.Binary(
                binary.span(), operator.isArithmetic() ? type : truth, operator, binary.written(), left, right);
    }

    /** Reports operands that do not suit the operator. If one is wrong whatever the other is, it alone is named. */
    private TypedExpr mismatch(Expr.Binary binary, TypedExpr first, TypedExpr second) {
        if (isChars(first) && isChars(second) && !binary.operator().isArithmetic()) {
            return invalid(binary.span(), "type.text-comparison");
        }
        for (TypedExpr operand : List.of(first, second)) {
            if (operand.type().isArray()) {
                return invalid(operand.span(), "array.as-value", source.quote(operand.span()));
            }
        }
        for (TypedExpr operand : List.of(first, second)) {
            if (!rules.applies(binary.operator(), operand.type().base()) && !isChars(operand)) {
                return invalid(binary.span(), "type.operand", binary.written(), rules.describe(operand.type()));
            }
        }
        Message left = rules.describe(first.type());
        if (first.type().equals(second.type())) {
            return invalid(binary.span(), "type.operand", binary.written(), left);
        }
        Message mixed = Message.of("type.mixed-operands", binary.written(), left, rules.describe(second.type()));
        Diagnostic error = Diagnostic.error(Diagnostic.Phase.SEMANTIC, binary.span(), mixed);
        error = withRealSuggested(error, first, second.type());
        error = withRealSuggested(error, second, first.type());
        diagnostics.add(error);
        return new TypedExpr.Invalid(binary.span());
    }

    /** Whether it is a text in a language that keeps texts in char arrays. */
    boolean isChars(TypedExpr expression) {
        return rules.semantics().keepsTextInCharArrays()
                && (expression.type().is(BaseType.TEXT)
                        || (expression.type().isArray() && expression.type().base() == BaseType.CHAR));
    }

    /**
     * The expression as a value of the wanted type. If it is none, the message gets the expression's text, its type and
     * the wanted type, then the further arguments.
     */
    TypedExpr expect(TypedExpr expression, Type wanted, String key, Object... more) {
        TypedExpr fitted = conversions.to(wanted, expression);
        if (fitted.type().isInvalid() || wanted.isInvalid()) {
            return fitted;
        }
        if (!fitted.type().equals(wanted)) {
            return refuse(expression, wanted, key, more);
        }
        listener.fitted(expression, fitted, key, more);
        return fitted;
    }

    TypedExpr condition(TypedExpr expression) {
        if (!conversions.mixesFreely(expression)) {
            return expect(expression, Type.of(rules.truthType()), "type.condition");
        }
        TypedExpr test = conversions.testable(expression);
        listener.fitted(expression, test, "type.condition");
        return test;
    }

    /** Not even C takes a real for an index. */
    TypedExpr index(TypedExpr expression) {
        return expression.type().is(BaseType.REAL)
                ? refuse(expression, Type.INT, "type.index")
                : expect(expression, Type.INT, "type.index");
    }

    private TypedExpr refuse(TypedExpr expression, Type wanted, String key, Object... more) {
        Stream<Object> common =
                Stream.of(source.quote(expression.span()), rules.describe(expression.type()), rules.describe(wanted));
        Message message = Message.of(key, Stream.concat(common, Stream.of(more)).toArray());
        Diagnostic error = Diagnostic.error(Diagnostic.Phase.SEMANTIC, expression.span(), message);
        if (wanted.is(BaseType.CHAR) && expression instanceof TypedExpr.Text text && isChars(text)) {
            // One more element holds the end mark.
            Type array = new Type(BaseType.CHAR, List.of(text.value().length() + 1));
            error = error.withHint(Message.of("type.declare-array", array.brackets()));
        }
        diagnostics.add(withRealSuggested(error, expression, wanted));
        return new TypedExpr.Invalid(expression.span());
    }

    /** In a language that never widens an integer, writing 1 for 1.0 is the commonest type error. */
    private Diagnostic withRealSuggested(Diagnostic error, TypedExpr given, Type wanted) {
        if (!wanted.is(BaseType.REAL) || literalValue(given).isEmpty()) {
            return error;
        }
        return error.withHint(Message.of("type.write-real", source.quote(given.span())))
                .withFix(Span.at(given.span().end()), ".0");
    }

    TypedExpr invalid(Span span, String key, Object... arguments) {
        diagnostics.error(span, key, arguments);
        return new TypedExpr.Invalid(span);
    }
}
