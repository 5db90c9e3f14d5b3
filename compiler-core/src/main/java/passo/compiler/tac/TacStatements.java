package passo.compiler.tac;

import static passo.compiler.tac.Address.Unused.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/** Translates the statements of one routine, and notes where each of its variables is in scope. */
final class TacStatements implements TypedStmt.Visitor {
    /** Where a loop's {@code continue} and {@code break} go. */
    private record Exits(Address.Label next, Address.Label end) {}

    private final QuadBuffer buffer;
    private final TacExpressions expressions;
    private final List<TacRoutine.Variable> variables = new ArrayList<>();
    private final Deque<Exits> loops = new ArrayDeque<>();

    /** The positions in {@link #variables} of those whose scope is still open. */
    private final Deque<Integer> inScope = new ArrayDeque<>();

    TacStatements(QuadBuffer buffer) {
        this.buffer = buffer;
        this.expressions = new TacExpressions(buffer);
    }

    void bringIntoScope(Symbol variable) {
        inScope.push(variables.size());
        variables.add(new TacRoutine.Variable(
                buffer.nameOf(variable), buffer.code().size(), buffer.code().size()));
    }

    /** Ends the routine's outermost scope, and returns all its variables in the order of their declarations. */
    List<TacRoutine.Variable> variables() {
        endScope(0);
        return variables;
    }

    private void endScope(int outer) {
        while (inScope.size() > outer) {
            int position = inScope.pop();
            TacRoutine.Variable ending = variables.get(position);
            variables.set(
                    position,
                    new TacRoutine.Variable(
                            ending.name(), ending.firstQuad(), buffer.code().size()));
        }
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        int outer = inScope.size();
        block.statements().forEach(statement -> statement.accept(this));
        if (block.opensScope()) {
            endScope(outer);
        }
    }

    /** {@code int x;} is {@code declare x}, and {@code int x = e;} is only the assignment. */
    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        if (declaration.initial() == null) {
            startAfresh(declaration.symbol(), declaration.span());
        } else {
            begin(declaration);
            Address value = expressions.value(declaration.initial());
            buffer.emit(Quad.Op.COPY, value, NONE, buffer.nameOf(declaration.symbol()), declaration.span());
        }
        bringIntoScope(declaration.symbol());
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        startAfresh(reset.symbol(), reset.span());
    }

    private void startAfresh(Symbol variable, Span span) {
        buffer.begin(span, Quad.Stop.NONE);
        buffer.emit(Quad.Op.DECLARE, NONE, NONE, buffer.nameOf(variable), span);
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        begin(evaluate);
        evaluate.expressions().forEach(expressions::effect);
    }

    /** Each item is printed before the next is evaluated. */
    @Override
    public void visitPrint(TypedStmt.Print print) {
        begin(print);
        for (TypedExpr item : print.items()) {
            buffer.emit(Quad.Op.PRINT, expressions.value(item), NONE, NONE, print.span());
        }
        if (print.endsLine()) {
            buffer.emit(Quad.Op.NEWLINE, NONE, NONE, NONE, print.span());
        }
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        begin(read);
        buffer.emit(Quad.Op.READ_LINE, NONE, NONE, expressions.value(read.target()), read.span());
    }

    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        begin(copy);
        buffer.emit(
                Quad.Op.COPY_CHARS,
                expressions.value(copy.source()),
                NONE,
                expressions.value(copy.target()),
                copy.span());
    }

    /**
     * The {@code goto} is left out if there is no else, or if the first branch ends in a return or a break.
     *
     * <pre>{@code
     *            ifFalse <condition> goto otherwise
     *            <then>
     *            goto end
     * otherwise: <otherwise>
     * end:
     * }</pre>
     */
    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        Span span = ifStatement.span();
        Address.Label otherwise = buffer.label();
        begin(ifStatement);
        expressions.jumpIf(ifStatement.negated(), ifStatement.condition(), otherwise);
        visitBlock(ifStatement.then());
        Address.Label end =
                ifStatement.otherwise().statements().isEmpty() || !buffer.fallsThrough() ? null : buffer.label();
        if (end != null) {
            buffer.begin(span, Quad.Stop.NONE);
            buffer.jump(end, span);
        }
        buffer.place(otherwise, span);
        visitBlock(ifStatement.otherwise());
        if (end != null) {
            buffer.place(end, span);
        }
    }

    /**
     * A {@code while}, or a {@code for} if it has a step.
     *
     * <pre>{@code
     * test: ifFalse <condition> goto end
     *       <body>
     * next: <step>
     *       goto test
     * end:
     * }</pre>
     */
    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        Address.Label test = buffer.label();
        Address.Label end = buffer.label();
        buffer.placeLoopStart(test, loop.span());
        buffer.begin(loop.span(), Quad.Stop.LOOP_TEST);
        expressions.jumpIf(false, loop.condition(), end);
        if (loop.step() == null) {
            loopBody(loop.body(), new Exits(test, end));
        } else {
            Address.Label next = buffer.label();
            loopBody(loop.body(), new Exits(next, end));
            buffer.place(next, loop.span());
            loop.step().accept(this);
        }
        buffer.begin(loop.span(), Quad.Stop.NONE);
        buffer.jump(test, loop.span());
        buffer.place(end, loop.span());
    }

    /**
     * The body runs before the first test. A {@code do} with {@code until} uses {@code ifFalse}.
     *
     * <pre>{@code
     * start: <body>
     * next:  if <condition> goto start
     * end:
     * }</pre>
     */
    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        Address.Label start = buffer.label();
        Exits exits = new Exits(buffer.label(), buffer.label());
        buffer.placeLoopStart(start, loop.span());
        loopBody(loop.body(), exits);
        buffer.place(exits.next(), loop.span());
        begin(loop);
        expressions.jumpIf(!loop.until(), loop.condition(), start);
        buffer.place(exits.end(), loop.span());
    }

    private void loopBody(TypedStmt.Block body, Exits exits) {
        loops.push(exits);
        visitBlock(body);
        loops.pop();
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        begin(breakStatement);
        buffer.jump(loops.getFirst().end(), breakStatement.span());
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        begin(continueStatement);
        buffer.jump(loops.getFirst().next(), continueStatement.span());
    }

    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        begin(returnStatement);
        Address value = returnStatement.value() == null ? NONE : expressions.value(returnStatement.value());
        buffer.emit(Quad.Op.RETURN, value, NONE, NONE, returnStatement.span());
    }

    private void begin(TypedStmt statement) {
        buffer.begin(statement.span(), Quad.Stop.STATEMENT);
    }
}
