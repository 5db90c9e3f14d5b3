package passo.compiler.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Resolves the names and checks the types of a whole program, for any language. It also takes broken programs. */
public final class Checker {
    /** The key of the message for an unknown name. */
    public static final String UNDECLARED = "name.undeclared";

    /** The key of the message for a name that is used above its declaration. */
    public static final String DECLARED_LATER = "name.declared-later";

    static final String NO_BODY = "prototype.no-body";

    /** The keys of the messages about something that is absent, which a syntax error anywhere may have caused. */
    public static final Set<String> ABSENCES = Set.of("main.missing", "main.not-last", "return.missing", NO_BODY);

    /** The typed tree, the scopes and the type of each expression. */
    public record Result(TypedProgram program, Scope scope, Map<Span, Type> types) {}

    private final Rules rules;
    private final Diagnostics diagnostics;
    private final CheckerListener listener;
    private final SymbolTable scopes;
    private final ExpressionChecker expressions;
    private final SimpleStatementChecker simple;
    private final StatementChecker statements;
    private final List<TypedProgram.Function> functions = new ArrayList<>();

    private Checker(Rules rules, SourceText source, Diagnostics diagnostics, CheckerListener listener) {
        this.rules = rules;
        this.diagnostics = diagnostics;
        this.listener = listener;
        this.scopes = new SymbolTable(rules, diagnostics, source, listener);
        this.expressions = new ExpressionChecker(rules, source, diagnostics, scopes, listener);
        this.simple = new SimpleStatementChecker(rules, source, diagnostics, scopes, expressions);
        this.statements = new StatementChecker(rules, diagnostics, scopes, expressions, simple, listener);
    }

    public static Result check(CompilationUnit unit, Rules rules, SourceText source, Diagnostics diagnostics) {
        return check(unit, rules, source, diagnostics, CheckerListener.NONE);
    }

    public static Result check(
            CompilationUnit unit, Rules rules, SourceText source, Diagnostics diagnostics, CheckerListener listener) {
        Checker checker = new Checker(rules, source, diagnostics, listener);
        FunctionDeclarations headings = new FunctionDeclarations(unit, source, diagnostics, checker.scopes);
        List<TypedStmt> items = checker.statements.inScope(unit.items(), item -> checker.item(item, headings));
        TypedStmt.Block topLevel = new TypedStmt.Block(unit.span(), items, false);
        headings.reportMissingBodies();
        checker.scopes.unknownNames().report(diagnostics);
        Symbol main = rules.entry() == Rules.Entry.TOP_LEVEL ? null : checker.main(unit);
        TypedProgram program = new TypedProgram(
                source, topLevel, checker.scopes.globalCells(), checker.functions, main, rules.semantics());
        return new Result(program, checker.scopes.global(), checker.expressions.types());
    }

    /**
     * Checks a lone expression in which the given symbols are visible, later ones hiding earlier ones. It works on
     * copies, because resolving a name adds to the uses of its symbol.
     */
    public static TypedExpr check(
            Expr expression,
            boolean asCondition,
            List<Symbol> visible,
            Rules rules,
            SourceText source,
            Diagnostics diagnostics) {
        Checker checker = new Checker(rules, source, diagnostics, CheckerListener.NONE);
        for (Symbol symbol : visible) {
            Symbol copy = new Symbol(
                    symbol.name(),
                    symbol.kind(),
                    symbol.type(),
                    symbol.declaration(),
                    symbol.isGlobal(),
                    symbol.slot());
            copy.setParameters(symbol.parameters());
            checker.scopes.show(copy);
        }
        TypedExpr typed =
                asCondition ? checker.expressions.condition(expression) : checker.expressions.anything(expression);
        checker.scopes.unknownNames().report(diagnostics);
        return typed;
    }

    private TypedStmt item(Stmt item, FunctionDeclarations headings) {
        if (item instanceof Stmt.Function function) {
            listener.statementBegun(item);
            functions.add(function(function, headings.define(function)));
        } else if (item instanceof Stmt.Prototype prototype) {
            listener.statementBegun(item);
            headings.announce(prototype);
        } else {
            return statements.check(item);
        }
        listener.statementEnded();
        return StatementChecker.nothing(item.span());
    }

    private TypedProgram.Function function(Stmt.Function function, Symbol symbol) {
        scopes.enterFunction(symbol, function.span());
        List<Symbol> parameters = new ArrayList<>();
        for (Stmt.Declare parameter : function.parameters()) {
            parameters.add(simple.declare(parameter, Symbol.Kind.PARAMETER).symbol());
        }
        symbol.setParameters(parameters);
        Symbol result = declareResultVariable(function);
        int returnsBefore = statements.returns();
        List<TypedStmt> body = statements.inScope(function.body(), statements::check);
        body.addAll(0, expressions.updates().takeTemporaries());
        if (result != null) {
            body.add(0, new TypedStmt.Declare(function.name().span(), result, null));
            body.add(new TypedStmt.Return(function.end(), new TypedExpr.Variable(function.end(), result)));
        }
        if (rules.needsReturn() && statements.returns() == returnsBefore) {
            diagnostics.error(function.end(), "return.missing", symbol.name());
        }
        return new TypedProgram.Function(
                symbol,
                function.span(),
                new TypedStmt.Block(function.span(), body, false),
                function.end(),
                scopes.leaveFunction());
    }

    /** Null unless the language returns a result by assigning it to a variable. */
    private @Nullable Symbol declareResultVariable(Stmt.Function function) {
        String name = rules.resultVariable();
        if (name == null || function.result() == BaseType.VOID) {
            return null;
        }
        Span nowhere = Span.at(function.name().span().end());
        return scopes.declareResult(new Name(nowhere, name), Type.of(function.result()));
    }

    private @Nullable Symbol main(CompilationUnit unit) {
        Symbol main = scopes.find("main");
        if (main == null
                || functions.stream().noneMatch(function -> function.symbol().equals(main))) {
            Diagnostic missing = Diagnostic.error(Diagnostic.Phase.SEMANTIC, unit.end(), Message.of("main.missing"));
            diagnostics.add(scopes.unknownNames().withUnusedSuggested(missing, "main"));
            return null;
        }
        Stmt last = unit.items().get(unit.items().size() - 1);
        Message objection =
                rules.objectionToMain(main.type().base(), !main.parameters().isEmpty());
        if (objection != null) {
            diagnostics.add(Diagnostic.error(Diagnostic.Phase.SEMANTIC, main.declaration(), objection));
        } else if (rules.entry() == Rules.Entry.MAIN_LAST && !last.span().contains(main.declaration())) {
            diagnostics.error(
                    last instanceof Stmt.Function function ? function.name().span() : last.span(), "main.not-last");
        }
        return main;
    }
}
