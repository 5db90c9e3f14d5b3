package passo.compiler.lang.fase;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.checker.Rules;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Type;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;

/** Types never mix, and what can be known about an array at compile time is checked then. */
record FaseRules(boolean phase3) implements Rules {
    private static final Semantics SEMANTICS =
            new Semantics(32, false, '\0', true, false, CharArrayText.NONE, new Notation("True", "False", '\''));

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
            case VOID -> "void";
            default -> "int";
        };
    }

    @Override
    public boolean applies(Operator operator, BaseType operand) {
        if (operator.isLogical()) {
            return operand == BaseType.BOOL;
        }
        return operand.isNumber() || operator.isEquality() || (operator.isOrdering() && operand == BaseType.TEXT);
    }

    @Override
    public Entry entry() {
        return phase3 ? Entry.MAIN : Entry.TOP_LEVEL;
    }

    @Override
    public boolean prints(Type type) {
        return true;
    }

    @Override
    public boolean checksLiteralIndexes() {
        return true;
    }

    @Override
    public boolean needsExactArraySizes() {
        return false;
    }

    @Override
    public boolean variablesMayHideFunctions() {
        return false;
    }

    @Override
    public boolean functionsMayReuseVariableNames() {
        return false;
    }

    @Override
    public boolean needsReturn() {
        return true;
    }
}
