package passo.compiler.codegen.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.CodeLines;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/** Translates the statements of one function, keeping the shape that the student gave them. */
final class CStatements implements TypedStmt.Visitor {
    private final CUnit unit;
    private final CodeLines declarations = new CodeLines();
    private final CodeLines lines = new CodeLines();
    private final Sequencer sequencer;
    private final CExpressions expressions;

    CStatements(CUnit unit) {
        this.unit = unit;
        this.sequencer = new Sequencer(unit, lines, declarations);
        this.expressions = new CExpressions(unit, sequencer);
        declarations.indent();
        lines.indent();
    }

    CExpressions expressions() {
        return expressions;
    }

    void add(Span span, String statement) {
        from(span);
        lines.add(statement);
    }

    void copyTo(CodeLines file) {
        file.addAll(declarations);
        file.addAll(lines);
    }

    private void from(Span span) {
        lines.from(span);
        declarations.from(span);
    }

    void translate(TypedStmt statement) {
        from(statement.span());
        statement.accept(this);
    }

    /**
     * The checker spells a counting loop out as a block that ends in an assignment and a loop. Here those become one
     * {@code for} again.
     *
     * <pre>{@code
     * i = 1; loop               for (i = 1; i <= n; i = i + 1) ...
     * declare i; i = 1; loop    for (integer i = 1; i <= n; i = i + 1) ...
     * }</pre>
     */
    @Override
    public void visitBlock(TypedStmt.Block block) {
        if (translateAsFor(block)) {
            return;
        }
        if (block.opensScope()) {
            lines.add("{");
            body(block);
            add(Span.at(block.span().end()), "}");
        } else {
            block.statements().forEach(this::translate);
        }
    }

    /** Returns false, with nothing translated, if the block is not a counting loop. */
    private boolean translateAsFor(TypedStmt.Block block) {
        List<TypedStmt> statements = block.statements();
        int count = statements.size();
        if (count < 2
                || !(statements.get(count - 1) instanceof TypedStmt.Loop loop
                        && loop.step() instanceof TypedStmt.Evaluate)) {
            return false;
        }
        if (!block.opensScope() && statements.get(count - 2) instanceof TypedStmt.Evaluate start) {
            statements.subList(0, count - 2).forEach(this::translate);
            from(loop.span());
            loop(loop, clause(start));
            return true;
        }
        if (!block.opensScope() || !(statements.get(0) instanceof TypedStmt.Declare counter)) {
            return false;
        }
        TypedExpr first = firstValue(counter, statements.subList(1, count - 1));
        if (first == null || !unit.uses.isRead(counter.symbol())) {
            return false;
        }
        unit.names.openScope();
        from(loop.span());
        CFragment value = sequencer.selfContained(() -> expressions.value(first));
        unit.names.declareLocal(counter.symbol());
        loop(loop, unit.declarator(counter.symbol()) + " = " + value.asValue());
        unit.names.closeScope();
        return true;
    }

    /** What the counter starts as, if nothing else happens between its declaration and the loop. */
    private static @Nullable TypedExpr firstValue(TypedStmt.Declare counter, List<TypedStmt> between) {
        if (between.size() == 1
                && between.get(0) instanceof TypedStmt.Evaluate start
                && start.expressions().get(0) instanceof TypedExpr.Assign assign
                && assign.target().symbol().equals(counter.symbol())) {
            return assign.value();
        }
        return between.isEmpty() ? counter.initial() : null;
    }

    private void body(TypedStmt.Block block) {
        lines.indent();
        unit.names.openScope();
        TypedStmt.Block contents = contents(block);
        translate(new TypedStmt.Block(contents.span(), contents.statements(), false));
        unit.names.closeScope();
        lines.outdent();
    }

    /** Looks through the blocks that hold nothing but another, so that one pair of braces does for them all. */
    private static TypedStmt.Block contents(TypedStmt.Block block) {
        return !block.opensScope()
                        && block.statements().size() == 1
                        && block.statements().get(0) instanceof TypedStmt.Block only
                ? contents(only)
                : block;
    }

    /** Every variable gets a first value, as in the VM: {@code integer x = 0;} or {@code integer m[2][3] = {{0}};}. */
    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        Symbol variable = declaration.symbol();
        Type type = variable.type();
        String initial = declaration.initial() == null
                ? zeroInitializer(type)
                : expressions.value(declaration.initial()).asValue();
        String name = unit.names.declareLocal(variable);
        lines.add(unit.declarator(variable) + " = " + initial + ";");
        if (type.isArray() && type.base() == BaseType.TEXT) {
            startAfresh(variable);
        } else if (!unit.uses.isRead(variable)) {
            lines.add("(void) " + name + ";");
        }
    }

    private String zeroInitializer(Type type) {
        int dimensions = type.sizes().size();
        return type.isArray() ? "{".repeat(dimensions) + "0" + "}".repeat(dimensions) : unit.zero(type.base());
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        startAfresh(reset.symbol());
    }

    private void startAfresh(Symbol variable) {
        String name = unit.names.of(variable);
        Type type = variable.type();
        if (!type.isArray()) {
            lines.add(name + " = " + unit.zero(type.base()) + ";");
        } else if (type.base() == BaseType.TEXT) {
            lines.add(unit.call("rt_clear_strings", name, type.elements()) + ";");
        } else {
            lines.add(unit.call("memset", name, 0, "sizeof " + name) + ";");
        }
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        for (TypedExpr expression : evaluate.expressions()) {
            lines.add(expressions.effect(expression).text() + ";");
        }
    }

    @Override
    public void visitPrint(TypedStmt.Print print) {
        new CPrinting(unit, expressions, lines).print(print);
    }

    /** Gives {@code rt_to_chars(rt_read_line(line), s, length);}. */
    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        String line = unit.call("rt_read_line", unit.lineOf(read.span()));
        lines.add(unit.call("rt_to_chars", line, expressions.chars(read.target())) + ";");
    }

    /** In L, {@code s = "ab";} gives {@code memmove(s, "ab$", 3);}. */
    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        TypedExpr source = copy.source() instanceof TypedExpr.Text text
                ? new TypedExpr.Text(text.span(), unit.program.semantics().withEndMark(text.value()))
                : copy.source();
        lines.add(unit.call("memmove", expressions.value(copy.target()).text(), expressions.chars(source)) + ";");
    }

    /**
     * An else that holds nothing but another if continues the chain.
     *
     * <pre>{@code
     * if (a) {
     *     <then>
     * } else if (b) {
     *     <then>
     * } else {
     *     <otherwise>
     * }
     * }</pre>
     */
    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        CFragment condition = expressions.condition(ifStatement.condition(), ifStatement.negated());
        lines.add("if (" + condition.text() + ") {");
        body(ifStatement.then());
        TypedStmt.If arm = ifStatement;
        while (arm.otherwise().statements().size() == 1
                && arm.otherwise().statements().get(0) instanceof TypedStmt.If next) {
            arm = next;
            from(arm.span());
            lines.add("} else if (" + test(arm.condition(), arm.negated()).text() + ") {");
            body(arm.then());
        }
        if (!arm.otherwise().statements().isEmpty()) {
            add(arm.span(), "} else {");
            body(arm.otherwise());
        }
        add(ifStatement.span(), "}");
    }

    /**
     * C repeats while its test holds, so the condition of an {@code until} is negated.
     *
     * <pre>{@code
     * do {
     *     <body>
     * } while (!condition);
     * }</pre>
     */
    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        lines.add("do {");
        body(loop.body());
        from(loop.span());
        lines.add("} while (" + test(loop.condition(), loop.until()).text() + ");");
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        lines.add("break;");
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        lines.add("continue;");
    }

    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        TypedExpr value = returnStatement.value();
        lines.add(
                value == null ? "return;" : "return " + expressions.value(value).text() + ";");
    }

    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        loop(loop, "");
    }

    /**
     * A loop with a step is a {@code for}.
     *
     * <pre>{@code
     * while (condition) {        for (start; condition; step) {
     *     <body>                     <body>
     * }                          }
     * }</pre>
     */
    private void loop(TypedStmt.Loop loop, String start) {
        if (loop.step() instanceof TypedStmt.Print print) {
            loopThatPrints(loop, print);
            return;
        }
        String test = test(loop.condition(), false).text();
        lines.add(
                loop.step() instanceof TypedStmt.Evaluate step
                        ? "for (" + start + "; " + test + "; " + clause(step) + ") {"
                        : "while (" + test + ") {");
        body(loop.body());
        add(loop.span(), "}");
    }

    /**
     * Printing may take several statements, which do not fit in the header of a {@code for}. Such a step opens every
     * pass but the first, where a {@code continue} reaches it too.
     */
    private void loopThatPrints(TypedStmt.Loop loop, TypedStmt.Print step) {
        String again = unit.names.temporary();
        lines.add("for (bool " + again + " = false; ; " + again + " = true) {");
        lines.indent();
        lines.add("if (" + again + ") {");
        body(new TypedStmt.Block(step.span(), List.of(step), false));
        add(loop.span(), "}");
        lines.add("if (" + test(loop.condition(), true).text() + ") break;");
        lines.outdent();
        body(loop.body());
        add(loop.span(), "}");
    }

    private CFragment test(TypedExpr condition, boolean negated) {
        return sequencer.selfContained(() -> expressions.condition(condition, negated));
    }

    /** The start or the step of a {@code for}, where commas take the place of semicolons. */
    private String clause(TypedStmt.Evaluate evaluate) {
        List<String> parts = new ArrayList<>();
        for (TypedExpr expression : evaluate.expressions()) {
            CFragment part = sequencer.selfContained(() -> expressions.effect(expression));
            parts.add(part.text());
        }
        return String.join(", ", parts);
    }
}
