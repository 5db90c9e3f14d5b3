package passo.compiler.checker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Name;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.bytecode.Program;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The symbol table: a stack of scopes, the frame that their variables take cells in, and the rules for hiding. */
final class SymbolTable {
    /** A frame this large cannot be run, so counting on would only overflow. */
    private static final int TOO_MANY_CELLS = Program.MAX_CELLS + 1;

    private record OpenScope(Scope scope, Map<String, Symbol> byName) {}

    private final Rules rules;
    private final Diagnostics diagnostics;
    private final CheckerListener listener;
    private final Deque<OpenScope> open = new ArrayDeque<>();
    private final Map<Symbol, Rules.Builtin> builtins = new HashMap<>();
    private final Set<String> localNames = new HashSet<>();
    private final UnknownNames unknownNames;
    private @Nullable Symbol function;
    private int globalCells;
    private int localCells;
    private int temporaries;

    SymbolTable(Rules rules, Diagnostics diagnostics, SourceText source, CheckerListener listener) {
        Span whole = new Span(0, source.text().length());
        this.rules = rules;
        this.diagnostics = diagnostics;
        this.listener = listener;
        OpenScope global = new OpenScope(new Scope("", whole, new ArrayList<>(), new ArrayList<>()), new HashMap<>());
        open.push(global);
        this.unknownNames = new UnknownNames(source, global.scope(), this::key);
        for (Rules.Builtin builtin : rules.builtins()) {
            Type result = Type.of(builtin.effect() == Rules.Effect.READS_INT ? BaseType.INT : BaseType.VOID);
            Symbol symbol = new Symbol(builtin.name(), Symbol.Kind.BUILTIN, result, Span.at(0), true, 0);
            builtins.put(symbol, builtin);
            show(symbol);
        }
        listener.scopeOpened(global.scope());
    }

    Scope global() {
        return open.getLast().scope();
    }

    UnknownNames unknownNames() {
        return unknownNames;
    }

    int globalCells() {
        return globalCells;
    }

    /** The function being checked, or null at the top level. */
    @Nullable
    Symbol function() {
        return function;
    }

    Rules.Builtin builtin(Symbol symbol) {
        return requireNonNull(builtins.get(symbol));
    }

    void enter(String name, Span span) {
        Scope scope = new Scope(name, span, new ArrayList<>(), new ArrayList<>());
        open.getFirst().scope().inner().add(scope);
        open.push(new OpenScope(scope, new HashMap<>()));
        listener.scopeOpened(scope);
    }

    /** A block that declared nothing is not worth showing, so its inner scopes take its place in the tree. */
    void leave() {
        Scope left = open.pop().scope();
        listener.scopeClosed();
        if (left.name().isEmpty() && left.symbols().isEmpty()) {
            List<Scope> siblings = open.getFirst().scope().inner();
            siblings.remove(siblings.size() - 1);
            siblings.addAll(left.inner());
        }
    }

    void enterFunction(Symbol entered, Span span) {
        function = entered;
        localCells = 0;

        enter(entered.name(), span);
    }

    /** Returns the cells of its frame. */
    int leaveFunction() {
        leave();
        function = null;
        return localCells;
    }

    Symbol declare(Name name, Symbol.Kind kind, Type type) {
        Symbol symbol = create(name, kind, type);
        Symbol hidden = find(name.text());
        if (!name.isMissing() && mayDeclare(name, symbol, hidden)) {
            show(symbol);
            listener.declared(symbol, hidden);
            if (function != null) {
                localNames.add(name.text());
            }
        }
        return symbol;
    }

    /** Declares the variable that holds the function's result, which the student may not. */
    Symbol declareResult(Name name, Type type) {
        Symbol symbol = create(name, Symbol.Kind.VARIABLE, type);
        show(symbol);
        listener.declared(symbol, null);
        return symbol;
    }

    Symbol temporary(String purpose, Type type, Span span) {
        temporaries++;
        return create(new Name(span, purpose + temporaries), Symbol.Kind.TEMPORARY, type);
    }

    /** Makes an existing symbol visible in the innermost scope. */
    void show(Symbol symbol) {
        open.getFirst().byName().put(key(symbol.name()), symbol);
        open.getFirst().scope().symbols().add(symbol);
    }

    private Symbol create(Name name, Symbol.Kind kind, Type type) {
        int slot = function == null ? globalCells : localCells;
        int end = (int) Math.min(TOO_MANY_CELLS, slot + cellsOf(kind, type));
        if (end == TOO_MANY_CELLS && slot < end) {
            diagnostics.warning(name.span(), "array.exceeds-memory", name.text(), Program.MAX_CELLS);
        }
        if (function == null) {
            globalCells = end;
        } else {
            localCells = end;
        }
        return new Symbol(name.text(), kind, type, name.span(), function == null, slot);
    }

    /** An array has one cell that refers to its elements, and then those. An array parameter has only the reference. */
    private static long cellsOf(Symbol.Kind kind, Type type) {
        return switch (kind) {
            case FUNCTION, BUILTIN -> 0;
            case PARAMETER -> 1;
            case VARIABLE, CONSTANT, TEMPORARY -> 1 + type.elements();
        };
    }

    /** Reports a name that is taken, and tells whether it may enter the innermost scope all the same. */
    private boolean mayDeclare(Name name, Symbol symbol, @Nullable Symbol hidden) {
        if (name.text().equals(rules.resultVariable())) {
            reportTaken(name, "name.result-declared");
            return false;
        }
        Symbol sameScope = open.getFirst().byName().get(key(name.text()));
        if (sameScope == null) {
            checkHiding(name, symbol, hidden);
            return true;
        }
        boolean isBuiltin = sameScope.kind() == Symbol.Kind.BUILTIN;
        if (isBuiltin && builtin(sameScope).redeclarable()) {
            return true;
        }
        reportTaken(name, isBuiltin ? "name.builtin" : "name.redeclared");
        return false;
    }

    /** Some languages forbid a name that another scope has. It is still declared, so that its uses draw no errors. */
    private void checkHiding(Name name, Symbol symbol, @Nullable Symbol hidden) {
        if (hidden != null && hidden.isRoutine() && !rules.variablesMayHideFunctions()) {
            reportTaken(name, "name.hides-function");
        } else if (hidden != null && isInMainItself() && !rules.mainMayHideGlobals()) {
            reportTaken(name, "name.hides-global");
        } else if (symbol.isRoutine() && !rules.functionsMayReuseVariableNames() && localNames.contains(name.text())) {
            diagnostics.error(name.span(), "name.was-variable", name.text());
        }
    }

    private void reportTaken(Name name, String key) {
        diagnostics.add(Diagnostic.error(Diagnostic.Phase.SEMANTIC, name.span(), Message.of(key, name.text()))
                .withLexeme(name.text()));
    }

    /** Not in a block inside it: the only open scopes are the global one and that of {@code main}. */
    private boolean isInMainItself() {
        return function != null && function.name().equals("main") && open.size() == 2;
    }

    @Nullable
    Symbol find(String name) {
        String key = key(name);
        for (OpenScope scope : open) {
            Symbol symbol = scope.byName().get(key);
            if (symbol != null) {
                return symbol;
            }
        }
        return null;
    }

    /** Finds a name and notes the use. */
    @Nullable
    Symbol resolve(Name name) {
        Symbol symbol = find(name.text());
        listener.resolved(name, symbol);
        if (symbol != null) {
            symbol.addUse(name.span(), function != null);
        } else if (name.text().equals(rules.resultVariable())) {
            diagnostics.error(name.span(), "name.result-outside", name.text());
        } else if (!name.isMissing()) {
            unknownNames.add(name, () -> open.stream().map(OpenScope::scope).toList());
        }
        return symbol;
    }

    private String key(String name) {
        return rules.ignoresCase() ? name.toLowerCase(Locale.ROOT) : name;
    }
}
