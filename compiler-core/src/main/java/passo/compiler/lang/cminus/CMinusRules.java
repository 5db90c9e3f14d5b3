package passo.compiler.lang.cminus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.checker.Rules;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;
import passo.vm.text.Message;

/** Everything is an {@code int}, conditions included. */
final class CMinusRules implements Rules {
    private static final Semantics SEMANTICS =
            new Semantics(32, false, '\0', true, true, CharArrayText.NONE, new Notation("1", "0", '"'));

    @Override
    public Semantics semantics() {
        return SEMANTICS;
    }

    @Override
    public String keywordOf(BaseType type) {
        return type == BaseType.VOID ? "void" : "int";
    }

    @Override
    public boolean applies(Operator operator, BaseType operand) {
        return operand == BaseType.INT;
    }

    @Override
    public Entry entry() {
        return Entry.MAIN_LAST;
    }

    @Override
    public @Nullable Message objectionToMain(BaseType result, boolean hasParameters) {
        if (hasParameters) {
            return Message.of("main.signature");
        }
        return result == BaseType.VOID ? null : Message.of("cminus.int-main");
    }

    @Override
    public List<Builtin> builtins() {
        return List.of(
                new Builtin("input", Effect.READS_INT, null, false),
                new Builtin("println", Effect.PRINTS_LINE, BaseType.INT, false),
                new Builtin("output", Effect.PRINTS_LINE, BaseType.INT, true));
    }

    @Override
    public BaseType truthType() {
        return BaseType.INT;
    }

    @Override
    public boolean allowsEmptyArrays() {
        return true;
    }
}
