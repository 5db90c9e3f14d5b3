package passo.compiler.codegen.c;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.CodeLines;
import passo.compiler.codegen.Effects;

/**
 * Makes C evaluate from left to right. C may take the operands of an operator or a call in any order, so an operand
 * whose place in the order can be seen is first computed into a temporary.
 */
final class Sequencer {
    /** An operand that has yet to be translated. */
    record Operand(BaseType type, Set<Effects.Effect> effects, Supplier<CFragment> translate) {}

    /**
     * A longer operand gets a temporary too, which keeps a sum of thousands of operands within any C compiler's reach.
     */
    private static final int LONGEST_OPERAND = 400;

    private final CUnit unit;
    private final CodeLines statements;
    private final CodeLines declarations;

    /** The assignments that will lead a comma expression; null where they can be statements of their own. */
    private @Nullable List<String> leading;

    Sequencer(CUnit unit, CodeLines statements, CodeLines declarations) {
        this.unit = unit;
        this.statements = statements;
        this.declarations = declarations;
    }

    List<CFragment> inOrder(List<Operand> operands) {
        // An operand is computed early if it conflicts with any that comes after it.
        BitSet early = new BitSet();
        Set<Effects.Effect> later = EnumSet.noneOf(Effects.Effect.class);
        for (int i = operands.size() - 1; i >= 0; i--) {
            early.set(i, Effects.conflict(operands.get(i).effects(), later));
            later.addAll(operands.get(i).effects());
        }
        List<CFragment> values = new ArrayList<>();
        for (Operand operand : operands) {
            CFragment value = operand.translate().get();
            boolean unwieldy = value.text().length() > LONGEST_OPERAND && operand.type() != BaseType.TEXT;
            values.add(early.get(values.size()) || unwieldy ? computeNow(operand.type(), value) : value);
        }
        return values;
    }

    /** Puts the value in a new temporary, and gives that. */
    CFragment computeNow(BaseType type, CFragment value) {
        String name = unit.names.temporary();
        if (leading == null) {
            statements.add(unit.typeName(type) + " " + name + " = " + value.asValue() + ";");
        } else {
            declarations.add(unit.typeName(type) + " " + name + ";");
            leading.add(name + " = " + value.asValue());
        }
        return new CFragment(name, CFragment.Level.PRIMARY, value.low(), value.high(), type == BaseType.INT);
    }

    /** Has the effect take place before whatever is translated next. */
    void runNow(CFragment effect) {
        if (leading == null) {
            statements.add(effect.text() + ";");
        } else {
            leading.add(effect.text());
        }
    }

    /**
     * For an expression that may be evaluated many times or never, such as a loop's test. Its temporaries cannot be set
     * by statements before it, so it becomes a comma expression: {@code t1 = f(), t1 < g()}.
     */
    CFragment selfContained(Supplier<CFragment> translate) {
        List<String> outer = leading;
        List<String> steps = new ArrayList<>();
        leading = steps;
        CFragment value = translate.get();
        leading = outer;
        return steps.isEmpty()
                ? value
                : value.as(String.join(", ", steps) + ", " + value.text(), CFragment.Level.COMMA);
    }
}
