package passo.compiler.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.SideEffects;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/** Checks blocks and control flow, and turns the AST's statements into typed ones. */
final class StatementChecker implements Stmt.Visitor<TypedStmt> {
    private final Diagnostics diagnostics;
    private final SymbolTable scopes;
    private final ExpressionChecker expressions;
    private final SimpleStatementChecker simple;
    private final CountingLoopChecker countingLoops;
    private final Nesting nesting;
    private final CheckerListener listener;

    /** The declarations that have been moved to the start of the innermost scope. See {@link #visitDeclare}. */
    private List<TypedStmt> hoisted = new ArrayList<>();

    /** Whether the checker is in a branch or a loop's body that has no scope of its own. */
    private boolean inScopelessBlock;

    private int openLoops;
    private int returns;

    StatementChecker(
            Rules rules,
            Diagnostics diagnostics,
            SymbolTable scopes,
            ExpressionChecker expressions,
            SimpleStatementChecker simple,
            CheckerListener listener) {
        this.diagnostics = diagnostics;
        this.scopes = scopes;
        this.expressions = expressions;
        this.simple = simple;
        this.countingLoops = new CountingLoopChecker(rules, diagnostics, scopes, expressions);
        this.nesting = new Nesting(diagnostics);
        this.listener = listener;
    }

    /** How many {@code return} statements have been checked. */
    int returns() {
        return returns;
    }

    /** Checks the statements of a scope that is already open. The hoisted declarations come first in the result. */
    List<TypedStmt> inScope(List<Stmt> statements, Function<Stmt, TypedStmt> check) {
        List<TypedStmt> outerHoisted = hoisted;
        boolean outerScopeless = inScopelessBlock;
        hoisted = new ArrayList<>();
        inScopelessBlock = false;
        List<TypedStmt> typed = new ArrayList<>();
        for (Stmt statement : statements) {
            typed.add(check.apply(statement));
        }
        typed.addAll(0, hoisted);
        hoisted = outerHoisted;
        inScopelessBlock = outerScopeless;
        return typed;
    }

    TypedStmt check(Stmt statement) {
        listener.statementBegun(statement);
        TypedStmt typed = statement.accept(this);
        listener.statementEnded();
        return typed;
    }

    /**
     * A variable declared in a branch that opens no scope stays visible after it, whether or not the branch ran. So its
     * declaration is hoisted to the start of the scope, and what stays behind only starts it afresh.
     */
    @Override
    public TypedStmt visitDeclare(Stmt.Declare declaration) {
        TypedStmt.Declare typed = simple.declare(declaration, Symbol.Kind.VARIABLE);
        if (!inScopelessBlock) {
            return typed;
        }
        Span span = typed.span();
        Symbol symbol = typed.symbol();
        hoisted.add(new TypedStmt.Declare(span, symbol, null));
        if (typed.initial() == null) {
            return new TypedStmt.Reset(span, symbol);
        }
        TypedExpr.Variable variable = new TypedExpr.Variable(symbol.declaration(), symbol);
        return new TypedStmt.Evaluate(span, List.of(new TypedExpr.Assign(span, variable, typed.initial())));
    }

    @Override
    public TypedStmt visitConstant(Stmt.Constant constant) {
        return simple.constant(constant);
    }

    /** {@link Checker} takes the functions of the top level itself, and no grammar allows one anywhere else. */
    @Override
    public TypedStmt visitFunction(Stmt.Function function) {
        throw new IllegalArgumentException("nested function " + function.name().text());
    }

    /** So it does with the prototypes. */
    @Override
    public TypedStmt visitPrototype(Stmt.Prototype prototype) {
        throw new IllegalArgumentException(
                "nested prototype " + prototype.name().text());
    }

    @Override
    public TypedStmt visitEvaluate(Stmt.Evaluate evaluate) {
        return simple.evaluate(evaluate);
    }

    @Override
    public TypedStmt visitPrint(Stmt.Print print) {
        return simple.print(print);
    }

    @Override
    public TypedStmt visitRead(Stmt.Read read) {
        return simple.read(read);
    }

    @Override
    public TypedStmt visitIf(Stmt.If ifStatement) {
        TypedExpr condition = expressions.condition(ifStatement.condition());
        TypedStmt.Block then = nestedBlock(ifStatement.then());
        Stmt elseBranch = ifStatement.otherwise();
        TypedStmt.Block otherwise;
        if (elseBranch == null) {
            warnIfStraySemicolon(ifStatement.keyword(), condition, ifStatement.then());
            otherwise = nothing(ifStatement.header());
        } else if (elseBranch instanceof Stmt.If) {
            // A long chain of else-ifs reads as a flat list, so it does not count towards the limit on nesting.
            otherwise = block(elseBranch);
        } else {
            otherwise = nestedBlock(elseBranch);
        }
        return new TypedStmt.If(
                ifStatement.header(), ifStatement.keyword(), condition, ifStatement.negated(), then, otherwise);
    }

    @Override
    public TypedStmt visitWhile(Stmt.While loop) {
        TypedExpr condition = expressions.condition(loop.condition());
        warnIfStraySemicolon("while", condition, loop.body());
        return new TypedStmt.Loop(loop.header(), "while", condition, loopBody(loop.body()), null);
    }

    /** As in {@code while (x > 0);}. An empty body makes sense only where the condition does the work. */
    private void warnIfStraySemicolon(String keyword, TypedExpr condition, Stmt body) {
        if (body instanceof Stmt.Empty && !SideEffects.possibleIn(condition)) {
            diagnostics.warning(body.span(), "statement.empty-body", keyword);
        }
    }

    @Override
    public TypedStmt visitDoLoop(Stmt.DoLoop loop) {
        TypedStmt.Block body = loopBody(loop.body());
        return new TypedStmt.DoLoop(loop.header(), body, expressions.condition(loop.condition()), loop.until());
    }

    /** A {@code for} is a block of its start and then a loop. Without a condition, it tests the constant true. */
    @Override
    public TypedStmt visitFor(Stmt.For loop) {
        List<TypedStmt> statements = new ArrayList<>();
        if (loop.opensScope()) {
            scopes.enter("", loop.span());
            statements.addAll(inScope(loop.start(), this::check));
        } else {
            loop.start().forEach(start -> statements.add(check(start)));
        }
        TypedExpr condition = loop.condition() == null
                ? new TypedExpr.Constant(loop.header(), Type.of(BaseType.BOOL), 1)
                : expressions.condition(loop.condition());
        Span test = loop.condition() == null ? loop.header() : loop.condition().span();
        TypedStmt step = loop.step() == null ? null : check(loop.step());
        statements.add(new TypedStmt.Loop(test, "for", condition, loopBody(loop.body()), step));
        if (loop.opensScope()) {
            scopes.leave();
        }
        return new TypedStmt.Block(loop.span(), statements, loop.opensScope());
    }

    @Override
    public TypedStmt visitCount(Stmt.Count loop) {
        return countingLoops.check(loop, () -> loopBody(loop.body()));
    }

    @Override
    public TypedStmt visitBreak(Stmt.Break breakStatement) {
        return inLoop("break", new TypedStmt.Break(breakStatement.span()));
    }

    @Override
    public TypedStmt visitContinue(Stmt.Continue continueStatement) {
        return inLoop("continue", new TypedStmt.Continue(continueStatement.span()));
    }

    private TypedStmt inLoop(String keyword, TypedStmt jump) {
        if (openLoops == 0) {
            diagnostics.error(jump.span(), "loop.break-outside", keyword);
            return nothing(jump.span());
        }
        return jump;
    }

    @Override
    public TypedStmt visitReturn(Stmt.Return returnStatement) {
        returns++;
        Span span = returnStatement.span();
        Symbol function = scopes.function();
        TypedExpr value = returnStatement.value() == null ? null : expressions.value(returnStatement.value());
        if (function == null) {
            // No grammar allows a return outside a function, so error recovery put it here and has reported that.
            return nothing(span);
        }
        boolean hasResult = !function.type().is(BaseType.VOID);
        if (value == null && hasResult) {
            diagnostics.error(span, "return.needs-value", function.name());
        } else if (value != null && !hasResult) {
            diagnostics.error(span, "return.has-value", function.name());
        } else if (value != null) {
            value = expressions.typing().expect(value, function.type(), "type.return", function.name());
        }
        return new TypedStmt.Return(span, value);
    }

    @Override
    public TypedStmt visitBlock(Stmt.Block block) {
        return nestedBlock(block);
    }

    @Override
    public TypedStmt visitEmpty(Stmt.Empty empty) {
        return nothing(empty.span());
    }

    private TypedStmt.Block loopBody(Stmt statement) {
        openLoops++;
        TypedStmt.Block body = nestedBlock(statement);
        openLoops--;
        return body;
    }

    private TypedStmt.Block nestedBlock(Stmt statement) {
        return nesting.deeper(statement.span(), () -> block(statement), () -> nothing(statement.span()));
    }

    /** In the typed tree every branch and body is a block, also where the student wrote a lone statement. */
    private TypedStmt.Block block(Stmt statement) {
        if (!(statement instanceof Stmt.Block block)) {
            return scopelessBlock(statement.span(), List.of(statement));
        }
        if (!block.opensScope()) {
            return scopelessBlock(block.span(), block.statements());
        }
        scopes.enter("", block.span());
        List<TypedStmt> typed = inScope(block.statements(), this::check);
        scopes.leave();
        return new TypedStmt.Block(block.span(), typed, true);
    }

    private TypedStmt.Block scopelessBlock(Span span, List<Stmt> statements) {
        boolean outerScopeless = inScopelessBlock;
        inScopelessBlock = true;
        List<TypedStmt> typed = new ArrayList<>();
        for (Stmt statement : statements) {
            typed.add(check(statement));
        }
        inScopelessBlock = outerScopeless;
        return new TypedStmt.Block(span, typed, false);
    }

    static TypedStmt.Block nothing(Span span) {
        return new TypedStmt.Block(span, List.of(), false);
    }
}
