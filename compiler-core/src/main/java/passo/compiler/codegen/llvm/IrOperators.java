package passo.compiler.codegen.llvm;

import java.util.Locale;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.Trees;
import passo.compiler.typed.TypedExpr;

/** Chooses the instructions for an operator whose operands have been computed. */
final class IrOperators {
    private final IrModule module;
    private final IrFunction code;

    IrOperators(IrModule module, IrFunction code) {
        this.module = module;
        this.code = code;
    }

    /**
     * A whole number in the 64 bits that the run-time support takes. A constant keeps the value that was written, which
     * matters for the 32768 of a 16-bit language. A real keeps its bits.
     */
    IrValue widened(IrValue value, BaseType base) {
        if (base == BaseType.REAL) {
            return code.compute("i64", "bitcast " + value + " to i64");
        }
        boolean isConstant = !value.text().startsWith("%");
        if (isConstant) {
            return new IrValue("i64", value.text().replace("true", "1").replace("false", "0"));
        }
        return code.compute("i64", (isSigned(base) ? "sext " : "zext ") + value + " to i64");
    }

    IrValue narrowed(IrValue wide, BaseType base) {
        return code.compute(
                module.typeOf(base),
                (base == BaseType.REAL ? "bitcast " : "trunc ") + wide + " to " + module.typeOf(base));
    }

    private boolean isSigned(BaseType base) {
        return base == BaseType.INT
                || (base == BaseType.CHAR && module.program.semantics().signedChars());
    }

    /** A truth value that becomes an integer stays an {@code i1}, as a comparison does, until its value is used. */
    IrValue unary(TypedExpr.Unary unary, IrValue operand) {
        String type = operand.type();
        return switch (unary.operator()) {
            case NEGATE ->
                code.compute(
                        type,
                        unary.type().is(BaseType.REAL) ? "fneg " + operand : "sub " + type + " 0, " + operand.text());
            case NOT -> code.compute(type, "xor " + operand + ", true");
            case COMPLEMENT -> code.compute(type, "xor " + operand + ", -1");
            case TO_REAL ->
                unary.operand() instanceof TypedExpr.Constant whole
                        ? module.constant(BaseType.REAL, Double.doubleToLongBits((double) whole.bits()))
                        : code.compute("double", "sitofp " + operand + " to double");
            case TO_CHAR -> code.compute("i8", "trunc " + operand + " to i8");
            case TO_INT ->
                Trees.needsRangeCheck(unary)
                        ? narrowed(
                                code.support("i64", "rt.whole_part", operand, module.lineOf(unary.span())),
                                BaseType.INT)
                        : operand;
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
                    SAME_CHARS ->
                throw new IllegalArgumentException(unary.operator() + " has no instruction with one operand");
        };
    }

    IrValue arithmetic(TypedExpr.Binary binary, IrValue left, IrValue right) {
        BaseType base = binary.type().base();
        boolean real = base == BaseType.REAL;
        if (binary.operator() == Operator.POWER && real) {
            return code.support("double", "pow", left, right);
        }
        if (needsSupport(binary)) {
            String function = "rt." + binary.operator().name().toLowerCase(Locale.ROOT);
            IrValue line = module.lineOf(binary.span());
            return narrowed(code.support("i64", function, widened(left, base), widened(right, base), line), base);
        }
        String signedness = isSigned(base) ? "s" : "u";
        String instruction = switch (binary.operator()) {
            case ADD -> real ? "fadd" : "add";
            case SUBTRACT -> real ? "fsub" : "sub";
            case MULTIPLY -> real ? "fmul" : "mul";
            case DIVIDE -> real ? "fdiv" : signedness + "div";
            case REMAINDER -> real ? "frem" : signedness + "rem";
            default -> throw new IllegalArgumentException(binary.operator() + " has no arithmetic instruction");
        };
        return code.compute(left.type(), instruction + " " + left + ", " + right.text());
    }

    /**
     * The support computes in 64 bits and reports faults. The dividend in {@code x - 32768 / 2} needs those bits too.
     */
    private boolean needsSupport(TypedExpr.Binary binary) {
        Operator operator = binary.operator();
        boolean dividendTooLarge = (operator == Operator.DIVIDE || operator == Operator.REMAINDER)
                && binary.type().is(BaseType.INT)
                && binary.left() instanceof TypedExpr.Constant dividend
                && dividend.bits() > module.program.semantics().largestInt();
        return operator == Operator.POWER || dividendTooLarge || Trees.needsDivisorCheck(binary);
    }

    /** LLVM names {@code and}, {@code or} and {@code xor} as {@link Operator} does. */
    IrValue logic(Operator operator, IrValue left, IrValue right) {
        return code.compute(left.type(), operator.name().toLowerCase(Locale.ROOT) + " " + left + ", " + right.text());
    }

    /** Gives an {@code i1}, from an instruction such as {@code icmp slt} or {@code fcmp oeq}. */
    IrValue comparison(Operator operator, BaseType base, IrValue left, IrValue right) {
        if (base == BaseType.TEXT) {
            return comparison(operator, BaseType.INT, code.support("i32", "strcmp", left, right), IrValue.of("i32", 0));
        }
        String relation = switch (operator) {
            case EQUAL -> "eq";
            case UNEQUAL -> "ne";
            case LESS -> "lt";
            case AT_MOST -> "le";
            case GREATER -> "gt";
            case AT_LEAST -> "ge";
            default -> throw new IllegalArgumentException(operator + " is not a comparison");
        };
        String instruction;
        if (base == BaseType.REAL) {
            // With a NaN an unordered comparison is true and an ordered one false. Only "unequal" must be true.
            instruction = operator == Operator.UNEQUAL ? "fcmp u" : "fcmp o";
        } else if (operator.isEquality()) {
            instruction = "icmp ";
        } else {
            instruction = isSigned(base) ? "icmp s" : "icmp u";
        }
        return code.compute("i1", instruction + relation + " " + left + ", " + right.text());
    }
}
