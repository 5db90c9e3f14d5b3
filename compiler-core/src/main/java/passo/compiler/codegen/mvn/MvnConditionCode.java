package passo.compiler.codegen.mvn;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.Effects;
import passo.compiler.typed.TypedExpr;
import passo.vm.mvn.MvnOpcode;

/**
 * Translates conditions into jumping code. The machine has no instruction that compares, so a comparison is a
 * subtraction followed by jumps on the sign of the result.
 */
final class MvnConditionCode {
    private final DataSection data;
    private final Effects effects;
    private final RoutineCode code;
    private final MvnExpressionCode expressions;

    MvnConditionCode(DataSection data, Effects effects, RoutineCode code, MvnExpressionCode expressions) {
        this.data = data;
        this.effects = effects;
        this.code = code;
        this.expressions = expressions;
    }

    /**
     * A comparison whose value is wanted.
     *
     * <pre>{@code
     *         <jump to false7 unless it holds>
     *         LV  =1
     *         JP  value7
     * false7  LV  =0
     * value7
     * }</pre>
     */
    void truthValue(TypedExpr.Binary comparison) {
        Assembly.Label no = code.label("false", comparison.span());
        Assembly.Label end = code.label("value", comparison.span());
        jumpUnless(comparison, no);
        code.load(1);
        code.add(MvnOpcode.JP, end);
        code.place(no);
        code.load(0);
        code.place(end);
    }

    /**
     * Goes to the label if the condition is false, and on to the next instruction if it is true. An {@code and} skips
     * its right side only where nobody could tell.
     *
     * <pre>{@code
     * a < b       <sign of a - b>; JN true7; JP label; true7 ...
     * a and b     <jump unless a>; <jump unless b>
     * any other   <condition>; JZ label
     * }</pre>
     */
    void jumpUnless(TypedExpr condition, Assembly.Label label) {
        if (condition instanceof TypedExpr.Binary binary) {
            Operator operator = binary.operator();
            if (operator.isEquality() || operator.isOrdering() || operator == Operator.XOR) {
                difference(binary);
                jumpUnlessSign(binary, label);
                return;
            }
            if (operator == Operator.AND && effects.isPure(binary.right())) {
                jumpUnless(binary.left(), label);
                jumpUnless(binary.right(), label);
                return;
            }
        }
        expressions.value(condition);
        code.add(MvnOpcode.JZ, label);
    }

    /** Leaves a word with the sign of left minus right. Subtracting alone would give the wrong one on overflow. */
    private void difference(TypedExpr.Binary comparison) {
        // Only a literal that is zero or positive has a short cut below.
        long right = MvnExpressionCode.literal(comparison.right()).orElse(-1);
        if (comparison.left().type().is(BaseType.TEXT)) {
            expressions.callSupport(comparison, "rt_compare_texts", false);
        } else if (right == 0) {
            expressions.value(comparison.left());
        } else if (!comparison.operator().isOrdering()) {
            expressions.combine(comparison, MvnOpcode.SB);
        } else if (right > 0) {
            // A negative left side is less already, and from any other the subtraction cannot overflow.
            Assembly.Label known = code.label("sign", comparison.span());
            expressions.value(comparison.left());
            code.add(MvnOpcode.JN, known);
            code.add(MvnOpcode.SB, data.constant(right));
            code.assembly.place(known);
        } else {
            expressions.callSupport(comparison, "rt_compare", false);
        }
    }

    /**
     * The accumulator has the sign of left minus right.
     *
     * <pre>{@code
     * a <  b    JN true7; JP label              a >= b    JN label
     * a <= b    JN true7; JZ true7; JP label    a >  b    JN label; JZ label
     * a == b    JZ true7; JP label              a <> b    JZ label
     * }</pre>
     */
    private void jumpUnlessSign(TypedExpr.Binary comparison, Assembly.Label label) {
        Operator operator = comparison.operator();
        // The machine has no jump for "positive", so where that means false, the true cases jump over a plain jump.
        boolean positiveIsFalse =
                operator == Operator.LESS || operator == Operator.AT_MOST || operator == Operator.EQUAL;
        Assembly.Label taken = positiveIsFalse ? code.label("true", comparison.span()) : label;
        if (operator.isOrdering()) {
            code.add(MvnOpcode.JN, taken);
        }
        if (operator != Operator.LESS && operator != Operator.AT_LEAST) {
            code.add(MvnOpcode.JZ, taken);
        }
        if (positiveIsFalse) {
            code.add(MvnOpcode.JP, label);
            code.assembly.place(taken);
        }
    }
}
