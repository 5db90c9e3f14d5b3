package passo.compiler.codegen.mvn;

import java.util.Locale;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Span;

/** Translates the statements of one function, or of the top level. Only those that Grace has are translated. */
final class MvnStatementCode implements TypedStmt.Visitor {
    private final DataSection data;
    private final RoutineCode code;
    private final MvnExpressionCode expressions;
    private final Runnable leave;

    /** {@code leave} emits the function's way out, which keeps the accumulator. */
    MvnStatementCode(DataSection data, RoutineCode code, MvnExpressionCode expressions, Runnable leave) {
        this.data = data;
        this.code = code;
        this.expressions = expressions;
        this.leave = leave;
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        for (TypedStmt statement : block.statements()) {
            statement.accept(this);
        }
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        code.begin(evaluate.span(), MvnProgram.Stop.STATEMENT);
        evaluate.expressions().forEach(expressions::value);
    }

    /** For an integer it emits {@code <item>; SC rt_print_int}, and at the end {@code SC rt_newline}. */
    @Override
    public void visitPrint(TypedStmt.Print print) {
        code.begin(print.span(), MvnProgram.Stop.STATEMENT);
        for (TypedExpr item : print.items()) {
            expressions.value(item);
            code.useSupport(
                    MvnOpcode.SC, "rt_print_" + item.type().base().name().toLowerCase(Locale.ROOT));
        }
        if (print.endsLine()) {
            code.useSupport(MvnOpcode.SC, "rt_newline");
        }
    }

    /** Emits {@code <value>; RS f}. The result goes back in the accumulator. */
    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        if (returnStatement.value() == null) {
            throw MvnGenerator.unsupported("a return without a value");
        }
        code.begin(returnStatement.span(), MvnProgram.Stop.STATEMENT);
        expressions.value(returnStatement.value());
        leave.run();
    }

    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        if (declaration.initial() != null) {
            throw MvnGenerator.unsupported("a declaration with a value");
        }
        // A global is declared once, and memory starts as zero.
        if (!declaration.symbol().isGlobal()) {
            startAfresh(declaration.symbol(), declaration.span());
        }
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        startAfresh(reset.symbol(), reset.span());
    }

    private void startAfresh(Symbol variable, Span span) {
        code.begin(span, MvnProgram.Stop.NONE);
        if (variable.type().isArray()) {
            code.add(MvnOpcode.LD, data.of(variable));
            code.useSupport(MvnOpcode.MM, "rt_to");
            code.load(variable.type().elements());
            code.useSupport(MvnOpcode.SC, "rt_clear");
        } else {
            code.load(0);
            code.add(MvnOpcode.MM, data.of(variable));
        }
    }

    /**
     * Without an else, a false condition jumps straight to the end. The labels carry the line of the statement.
     *
     * <pre>{@code
     *         <jump to else7 unless the condition holds>
     *         <then>
     *         JP  endif7
     * else7   <otherwise>
     * endif7
     * }</pre>
     */
    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        if (ifStatement.negated()) {
            throw MvnGenerator.unsupported("a negated if");
        }
        Span span = ifStatement.span();
        Assembly.Label end = code.label("endif", span);
        boolean hasElse = !ifStatement.otherwise().statements().isEmpty();
        Assembly.Label otherwise = hasElse ? code.label("else", span) : end;
        code.begin(span, MvnProgram.Stop.STATEMENT);
        expressions.conditions().jumpUnless(ifStatement.condition(), otherwise);
        visitBlock(ifStatement.then());
        if (hasElse) {
            code.assembly.from(span, MvnProgram.Stop.NONE);
            code.add(MvnOpcode.JP, end);
            code.place(otherwise);
            visitBlock(ifStatement.otherwise());
        }
        code.place(end);
    }

    /**
     * A {@code while}, or a {@code for} if it has a step.
     *
     * <pre>{@code
     * while7     <jump to endwhile7 unless the condition holds>
     *            <body>
     *            <step>
     *            JP  while7
     * endwhile7
     * }</pre>
     */
    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        Span span = loop.span();
        Assembly.Label test = code.label(loop.keyword(), span);
        Assembly.Label end = code.label("end" + loop.keyword(), span);
        code.place(test);
        code.begin(span, MvnProgram.Stop.LOOP_TEST);
        expressions.conditions().jumpUnless(loop.condition(), end);
        visitBlock(loop.body());
        if (loop.step() != null) {
            loop.step().accept(this);
        }
        code.assembly.from(span, MvnProgram.Stop.NONE);
        code.add(MvnOpcode.JP, test);
        code.place(end);
    }

    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        throw MvnGenerator.unsupported("a do loop");
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        throw MvnGenerator.unsupported("a break");
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        throw MvnGenerator.unsupported("a continue");
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        throw MvnGenerator.unsupported("a text in a char array");
    }

    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        throw MvnGenerator.unsupported("a text in a char array");
    }
}
