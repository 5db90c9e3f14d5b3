package passo.compiler.lang.scurry;

import java.util.List;
import java.util.Locale;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.checker.Rules;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;

/** No implicit conversions, a scope for every block, and {@code result} in place of {@code return}. */
final class ScurryRules implements Rules {
    private static final Semantics SEMANTICS =
            new Semantics(32, true, '_', true, false, CharArrayText.NONE, new Notation("true", "false", '"'));

    @Override
    public Semantics semantics() {
        return SEMANTICS;
    }

    @Override
    public String keywordOf(BaseType type) {
        return type == BaseType.TEXT ? "string" : type.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean applies(Operator operator, BaseType operand) {
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY -> operand.isNumber() || operand == BaseType.CHAR;
            case EQUAL, UNEQUAL -> true;
            case LESS, AT_MOST, GREATER, AT_LEAST -> operand != BaseType.TEXT;
            case AND, OR -> operand == BaseType.BOOL;
            case NOT -> operand == BaseType.BOOL || operand == BaseType.INT;
            default -> operand.isNumber();
        };
    }

    @Override
    public Entry entry() {
        return Entry.MAIN;
    }

    @Override
    public List<Builtin> builtins() {
        return List.of(
                new Builtin("print", Effect.PRINTS, null, false),
                new Builtin("println", Effect.PRINTS_LINE, null, false));
    }

    @Override
    public boolean charLiteralIsText() {
        return true;
    }

    @Override
    public boolean variablesMayHideFunctions() {
        return false;
    }

    @Override
    public boolean mainMayHideGlobals() {
        return false;
    }

    @Override
    public boolean callsByBareName() {
        return true;
    }

    @Override
    public boolean declaresCounters() {
        return true;
    }

    @Override
    public String resultVariable() {
        return "result";
    }
}
