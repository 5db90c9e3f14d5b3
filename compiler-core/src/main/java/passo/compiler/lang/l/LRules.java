package passo.compiler.lang.l;

import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.checker.Rules;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Type;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;

/** Integers and chars never mix, a logical value has no name, and a string lives in a char array. */
final class LRules implements Rules {
    private static final CharArrayText TEXT_ENDS_IN_DOLLAR = new CharArrayText('$', 255);

    private static final Semantics SEMANTICS =
            new Semantics(16, false, '\0', false, false, TEXT_ENDS_IN_DOLLAR, new Notation("true", "false", '"'));
    private static final int ARRAY_BYTES = 4096;

    @Override
    public Semantics semantics() {
        return SEMANTICS;
    }

    @Override
    public @Nullable String keywordOf(BaseType type) {
        return switch (type) {
            case INT -> "integer";
            case CHAR -> "char";
            default -> null;
        };
    }

    @Override
    public boolean applies(Operator operator, BaseType operand) {
        if (operator.isLogical()) {
            return operand == BaseType.BOOL;
        }
        return operand == BaseType.INT || (operand == BaseType.CHAR && !operator.isSign());
    }

    @Override
    public boolean ignoresCase() {
        return true;
    }

    @Override
    public boolean resolvesNamesWhileParsing() {
        return true;
    }

    @Override
    public boolean prints(Type type) {
        return type.base() == BaseType.CHAR || type.is(BaseType.INT) || type.is(BaseType.TEXT);
    }

    @Override
    public int largestArray(BaseType element) {
        return element == BaseType.CHAR ? ARRAY_BYTES : ARRAY_BYTES / 2;
    }

    @Override
    public boolean allowsZeroStep() {
        return true;
    }
}
