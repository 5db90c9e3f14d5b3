package passo.compiler.lang.grace;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.checker.Rules;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;

/** Integers as narrow as the MVN's, which widen to floats. */
final class GraceRules implements Rules {
    private static final Semantics SEMANTICS =
            new Semantics(16, false, '\0', false, false, CharArrayText.NONE, new Notation("true", "false", '\''));

    @Override
    public Semantics semantics() {
        return SEMANTICS;
    }

    @Override
    public String keywordOf(BaseType type) {
        return switch (type) {
            case REAL -> "float";
            case TEXT -> "string";
            case BOOL -> "boolean";
            default -> "int";
        };
    }

    @Override
    public boolean applies(Operator operator, BaseType operand) {
        if (operator.isLogical()) {
            return operand == BaseType.BOOL;
        }
        if (operator == Operator.REMAINDER) {
            return operand == BaseType.INT;
        }
        return operand.isNumber() || operator.isEquality();
    }

    @Override
    public boolean widensIntToReal() {
        return true;
    }
}
