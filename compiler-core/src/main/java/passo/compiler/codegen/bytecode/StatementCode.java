package passo.compiler.codegen.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Site;
import passo.vm.bytecode.Variable;
import passo.vm.text.Span;

/** Generates the statements of one routine, and notes where each of its variables is alive. */
final class StatementCode implements TypedStmt.Visitor {
    private record Declared(Symbol symbol, int firstPc) {}

    /** Where a loop's {@code continue} and {@code break} go. */
    private record Exits(CodeBuffer.Label next, CodeBuffer.Label end) {}

    private final CodeBuffer buffer;
    private final ExpressionCode expressions;
    private final Semantics semantics;
    private final String routineName;
    private final List<Declared> alive = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Deque<Exits> loops = new ArrayDeque<>();

    StatementCode(CodeBuffer buffer, ExpressionCode expressions, Semantics semantics, String routineName) {
        this.buffer = buffer;
        this.expressions = expressions;
        this.semantics = semantics;
        this.routineName = routineName;
    }

    /** From here on the debugger shows the variable. */
    void show(Symbol variable) {
        if (variable.kind() != Symbol.Kind.TEMPORARY) {
            alive.add(new Declared(variable, buffer.pc()));
        }
    }

    /** Ends the routine's outermost scope and returns all its variables, in the order of their slots. */
    List<Variable> variables() {
        endScope(0);
        return variables.stream()
                .sorted(Comparator.comparingInt(Variable::slot))
                .toList();
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        int outer = alive.size();
        for (TypedStmt statement : block.statements()) {
            statement.accept(this);
        }
        if (block.opensScope()) {
            endScope(outer);
        }
    }

    private void endScope(int outer) {
        List<Declared> ending = alive.subList(outer, alive.size());
        for (Declared declared : ending) {
            Symbol symbol = declared.symbol();
            variables.add(new Variable(
                    symbol.name(),
                    symbol.declaration(),
                    symbol.type().shape(),
                    symbol.slot(),
                    symbol.kind() == Symbol.Kind.PARAMETER,
                    declared.firstPc(),
                    buffer.pc()));
        }
        ending.clear();
    }

    /**
     * A declaration, with and without a value.
     *
     * <pre>{@code
     * int x = e;    <e>; STORE_LOCAL x
     * int x;        DECLARE x
     * int v[9];     NEW_ARRAY v 9
     * }</pre>
     */
    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        if (declaration.initial() == null) {
            startAfresh(declaration.symbol(), declaration.span());
        } else {
            buffer.beginStatement(declaration.span());
            expressions.value(declaration.initial());
            expressions.store(declaration.symbol(), declaration.span());
        }
        show(declaration.symbol());
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        startAfresh(reset.symbol(), reset.span());
    }

    private void startAfresh(Symbol variable, Span span) {
        Type type = variable.type();
        Instruction instruction = type.isArray()
                ? new Instruction(Opcode.NEW_ARRAY, variable.slot(), (int) Math.min(type.elements(), Integer.MAX_VALUE))
                : new Instruction(Opcode.DECLARE, variable.slot(), semantics.initialValue(type.base()));
        buffer.attributeTo(span);
        buffer.emit(instruction, span, Site.Role.NONE, variable.name());
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        buffer.beginStatement(evaluate.span());
        evaluate.expressions().forEach(expressions::effect);
    }

    /**
     * Each item is printed before the next is evaluated: {@code <item>; PRINT type}, and at the end a {@code NEWLINE}.
     */
    @Override
    public void visitPrint(TypedStmt.Print print) {
        buffer.beginStatement(print.span());
        for (TypedExpr item : print.items()) {
            expressions.value(item);
            buffer.emit(printing(item.type()), print.span(), Site.Role.OUTPUT, "");
        }
        if (print.endsLine()) {
            Site.Role role = print.items().isEmpty() ? Site.Role.OUTPUT : Site.Role.NONE;
            buffer.emit(new Instruction(Opcode.NEWLINE, 0), print.span(), role, "");
        }
    }

    private Instruction printing(Type type) {
        BaseType base = type.base();
        if (type.isArray() && base == BaseType.CHAR) {
            return new Instruction(Opcode.PRINT, Scalar.TEXT.code());
        }
        Scalar shown = base == BaseType.BOOL && semantics.printsTruthAsDigit() ? Scalar.INT : base.scalar();
        return new Instruction(type.isArray() ? Opcode.PRINT_ARRAY : Opcode.PRINT, shown.code());
    }

    /** Emits {@code <array>; READ_CHARS}. */
    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        buffer.beginStatement(read.span());
        expressions.value(read.target());
        buffer.emit(new Instruction(Opcode.READ_CHARS, 0), read.span(), Site.Role.INPUT, "");
    }

    /** Emits {@code <array>; <source>; COPY_CHARS}. */
    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        buffer.beginStatement(copy.span());
        expressions.value(copy.target());
        expressions.value(copy.source());
        buffer.emit(new Instruction(Opcode.COPY_CHARS, 0), copy.span(), Site.Role.ASSIGNMENT, "");
    }

    /**
     * The {@code JUMP} is left out if there is no else, or if the first branch ends in a return or a break. A negated
     * test uses {@code JUMP_IF_TRUE}.
     *
     * <pre>{@code
     *            <condition>
     *            JUMP_IF_FALSE otherwise
     *            <then>
     *            JUMP end
     * otherwise: <otherwise>
     * end:
     * }</pre>
     */
    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        Span span = ifStatement.span();
        CodeBuffer.Label otherwise = new CodeBuffer.Label();
        CodeBuffer.Label end = new CodeBuffer.Label();
        buffer.beginStatement(span);
        expressions.value(ifStatement.condition());
        Opcode skip = ifStatement.negated() ? Opcode.JUMP_IF_TRUE : Opcode.JUMP_IF_FALSE;
        buffer.jump(skip, otherwise, span, Site.Role.CHOICE, ifStatement.keyword());
        visitBlock(ifStatement.then());
        if (!ifStatement.otherwise().statements().isEmpty() && buffer.fallsThrough()) {
            buffer.attributeTo(span);
            buffer.jump(end, span);
        }
        buffer.place(otherwise);
        visitBlock(ifStatement.otherwise());
        buffer.place(end);
    }

    /**
     * A {@code while}, or a {@code for} if it has a step.
     *
     * <pre>{@code
     * test: <condition>
     *       JUMP_IF_FALSE end
     *       <body>
     * next: <step>
     *       JUMP test
     * end:
     * }</pre>
     */
    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        CodeBuffer.Label test = new CodeBuffer.Label();
        CodeBuffer.Label end = new CodeBuffer.Label();
        buffer.place(test);
        buffer.beginStatement(loop.span());
        expressions.value(loop.condition());
        buffer.jump(Opcode.JUMP_IF_FALSE, end, loop.span(), Site.Role.LOOP_EXIT, loop.keyword());
        loopBody(loop.body(), end);
        if (loop.step() != null) {
            loop.step().accept(this);
        }
        buffer.attributeTo(loop.span());
        buffer.jump(test, loop.span());
        buffer.place(end);
    }

    /**
     * The body runs before the first test. A {@code do} with {@code while} uses {@code JUMP_IF_TRUE}.
     *
     * <pre>{@code
     * start: <body>
     * next:  <condition>
     *        JUMP_IF_FALSE start
     * end:
     * }</pre>
     */
    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        CodeBuffer.Label start = new CodeBuffer.Label();
        CodeBuffer.Label end = new CodeBuffer.Label();
        buffer.place(start);
        loopBody(loop.body(), end);
        buffer.beginStatement(loop.span());
        expressions.value(loop.condition());
        Opcode repeat = loop.until() ? Opcode.JUMP_IF_FALSE : Opcode.JUMP_IF_TRUE;
        buffer.jump(repeat, start, loop.span(), Site.Role.LOOP_REPEAT, "do");
        buffer.place(end);
    }

    private void loopBody(TypedStmt.Block body, CodeBuffer.Label end) {
        CodeBuffer.Label next = new CodeBuffer.Label();
        loops.push(new Exits(next, end));
        visitBlock(body);
        loops.pop();
        buffer.place(next);
    }

    /** Emits {@code JUMP end}, to the end of the innermost loop. */
    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        buffer.beginStatement(breakStatement.span());
        buffer.jump(Opcode.JUMP, loops.getFirst().end(), breakStatement.span(), Site.Role.BREAK, "");
    }

    /** Emits {@code JUMP next}, to the end of the innermost loop's body. */
    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        buffer.beginStatement(continueStatement.span());
        buffer.jump(Opcode.JUMP, loops.getFirst().next(), continueStatement.span(), Site.Role.CONTINUE, "");
    }

    /** Emits {@code <value>; RETURN_VALUE}, or a plain {@code RETURN}. */
    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        buffer.beginStatement(returnStatement.span());
        Opcode opcode = Opcode.RETURN;
        if (returnStatement.value() != null) {
            expressions.value(returnStatement.value());
            opcode = Opcode.RETURN_VALUE;
        }
        buffer.emit(new Instruction(opcode, 0), returnStatement.span(), Site.Role.RETURN, routineName);
    }
}
