package passo.compiler.lang.cminus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Operator;
import passo.compiler.ast.Stmt;
import passo.compiler.checker.Rules;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;
import passo.vm.text.Message;

/** The rules of C for integers, reals and truth values, with the names that other courses give to input and output. */
record RelaxedRules(List<Builtin> builtins) implements Rules {
    /** What the dialect adds. A program that declares one of these names keeps it for itself from its first line. */
    private static final List<Builtin> ADDED = List.of(
            printing("write", true),
            printing("print", true),
            printing("writeinteger", true),
            printing("outputFloat", true),
            new Builtin("readinteger", Effect.READS_INT, null, true),
            new Builtin("putchar", Effect.PRINTS, BaseType.CHAR, true));

    private static final Semantics SEMANTICS =
            new Semantics(32, false, '\0', true, true, CharArrayText.NONE, new Notation("true", "false", '"'));

    static RelaxedRules of(CompilationUnit program) {
        Set<String> declared = new HashSet<>();
        for (Stmt item : program.items()) {
            if (item instanceof Stmt.Function function) {
                declared.add(function.name().text());
            } else if (item instanceof Stmt.Declare variable) {
                declared.add(variable.name().text());
            }
        }
        List<Builtin> builtins = new ArrayList<>(List.of(
                new Builtin("input", Effect.READS_INT, null, false),
                printing("println", false),
                printing("output", true)));
        ADDED.stream().filter(builtin -> !declared.contains(builtin.name())).forEach(builtins::add);
        return new RelaxedRules(List.copyOf(builtins));
    }

    private static Builtin printing(String name, boolean redeclarable) {
        return new Builtin(name, Effect.PRINTS_LINE, null, redeclarable);
    }

    @Override
    public Semantics semantics() {
        return SEMANTICS;
    }

    @Override
    public @Nullable String keywordOf(BaseType type) {
        return switch (type) {
            case INT, CHAR, INVALID -> "int";
            case REAL -> "float";
            case BOOL -> "bool";
            case VOID -> "void";
            case TEXT -> null;
        };
    }

    @Override
    public boolean applies(Operator operator, BaseType operand) {
        return operand == BaseType.INT
                || operand == BaseType.BOOL
                || (operand == BaseType.REAL && operator != Operator.REMAINDER);
    }

    @Override
    public Entry entry() {
        return Entry.MAIN;
    }

    @Override
    public @Nullable Message objectionToMain(BaseType result, boolean hasParameters) {
        return (result == BaseType.INT || result == BaseType.VOID) && !hasParameters
                ? null
                : Message.of("cminus.main-signature");
    }

    @Override
    public BaseType truthType() {
        return BaseType.INT;
    }

    @Override
    public boolean convertsAsC() {
        return true;
    }

    @Override
    public boolean needsConstantGlobals() {
        return true;
    }

    @Override
    public boolean allowsEmptyArrays() {
        return true;
    }
}
