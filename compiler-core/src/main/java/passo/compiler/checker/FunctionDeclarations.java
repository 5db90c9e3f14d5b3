package passo.compiler.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * Declares the functions of a program. A prototype and its definition make one symbol, which is visible from the first
 * of them and has the types of the definition.
 */
final class FunctionDeclarations {
    private final SourceText source;
    private final Diagnostics diagnostics;
    private final SymbolTable scopes;

    /** The first definition of each name, wherever it stands. */
    private final Map<String, Stmt.Function> definitions = new HashMap<>();

    /** The functions that have had a prototype and no body so far. */
    private final Map<String, Symbol> awaited = new LinkedHashMap<>();

    FunctionDeclarations(CompilationUnit unit, SourceText source, Diagnostics diagnostics, SymbolTable scopes) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.scopes = scopes;
        for (Stmt item : unit.items()) {
            if (item instanceof Stmt.Function function) {
                definitions.putIfAbsent(function.name().text(), function);
            }
        }
    }

    Symbol define(Stmt.Function function) {
        Symbol announced = awaited.remove(function.name().text());
        return announced != null
                ? announced
                : scopes.declare(function.name(), Symbol.Kind.FUNCTION, Type.of(function.result()));
    }

    /** Courses often write prototypes for {@code input} and {@code output}. Without a body, those mean the builtins. */
    void announce(Stmt.Prototype prototype) {
        Name name = prototype.name();
        Stmt.Function definition = name.isMissing() ? null : definitions.get(name.text());
        Symbol symbol = scopes.find(name.text());
        if (definition == null) {
            if (symbol == null || !symbol.isRoutine()) {
                await(name, prototype.result(), prototype.parameters());
            }
            return;
        }
        if (symbol == null || symbol.kind() != Symbol.Kind.FUNCTION) {
            symbol = await(definition.name(), definition.result(), definition.parameters());
        }
        symbol.addUse(name.span(), false);
        if (prototype.result() != definition.result()
                || !typesOf(prototype.parameters()).equals(typesOf(definition.parameters()))) {
            diagnostics.error(
                    name.span(),
                    "prototype.differs",
                    name.text(),
                    source.lineOf(definition.name().span().start()));
        }
    }

    /** Until the body is checked, the parameters are only there for their types. */
    private Symbol await(Name name, BaseType result, List<Stmt.Declare> parameters) {
        Symbol symbol = scopes.declare(name, Symbol.Kind.FUNCTION, Type.of(result));
        symbol.setParameters(typesOf(parameters).stream()
                .map(type -> new Symbol("", Symbol.Kind.PARAMETER, type, name.span(), false, 0))
                .toList());
        awaited.put(name.text(), symbol);
        return symbol;
    }

    private static List<Type> typesOf(List<Stmt.Declare> parameters) {
        List<Type> types = new ArrayList<>();
        for (Stmt.Declare parameter : parameters) {
            Type type = new Type(parameter.type(), parameter.anySize() ? List.of(Type.ANY_SIZE) : List.of());
            types.add(parameter.type() == BaseType.VOID ? Type.INVALID : type);
        }
        return types;
    }

    /** As in C, a function that nobody calls needs no body. */
    void reportMissingBodies() {
        for (Symbol function : awaited.values()) {
            if (!function.uses().isEmpty()) {
                diagnostics.add(scopes.unknownNames()
                        .withUnusedSuggested(
                                Diagnostic.error(
                                        Diagnostic.Phase.SEMANTIC,
                                        function.declaration(),
                                        Message.of(Checker.NO_BODY, function.name())),
                                function.name()));
            }
        }
    }
}
