package passo.compiler.codegen.llvm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import passo.compiler.ast.BaseType;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;

/** Translates the statements of one function into basic blocks. */
final class IrStatements implements TypedStmt.Visitor {
    private final IrModule module;
    private final IrFunction code;
    private final IrExpressions expressions;
    private final String resultType;

    /** The numbers of the open loops, the innermost first. */
    private final Deque<Integer> loops = new ArrayDeque<>();

    /** The loops that have a {@code continue}, and so a label at the end of their body. */
    private final Set<Integer> continued = new HashSet<>();

    IrStatements(IrModule module, IrFunction code, String resultType) {
        this.module = module;
        this.code = code;
        this.expressions = new IrExpressions(module, code);
        this.resultType = resultType;
    }

    void translate(TypedStmt statement) {
        // A block has no instructions of its own for the source to be credited with.
        if (!(statement instanceof TypedStmt.Block)) {
            code.from(statement.span());
        }
        statement.accept(this);
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        block.statements().forEach(this::translate);
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        evaluate.expressions().forEach(expressions::effect);
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        IrValue line = expressions.read(true, read.span());
        code.support("void", "rt.to_chars", line, expressions.value(read.target()), expressions.length(read.target()));
    }

    /** Emits {@code call i8* @memmove(target, source, length)}. */
    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        TypedExpr source = copy.source() instanceof TypedExpr.Text text
                ? new TypedExpr.Text(text.span(), module.program.semantics().withEndMark(text.value()))
                : copy.source();
        code.support(
                "i8*",
                "memmove",
                expressions.value(copy.target()),
                expressions.value(source),
                expressions.length(source));
    }

    /** Emits {@code br label %end-1}, to the end of the innermost loop. */
    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        code.jump("end-" + loops.getFirst());
    }

    /** Emits {@code br label %continue-1}, to the end of the innermost loop's body. */
    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        continued.add(loops.getFirst());
        code.jump("continue-" + loops.getFirst());
    }

    /** Emits {@code ret i32 <value>}, or {@code ret void}. A function that may give nothing has a wider result. */
    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        if (returnStatement.value() == null) {
            code.end("ret void");
        } else {
            IrValue value = expressions.value(returnStatement.value());
            IrValue result = value.type().equals(resultType)
                    ? value
                    : expressions.widened(value, returnStatement.value().type().base());
            code.end("ret " + result);
        }
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        startAfresh(reset.symbol());
    }

    /** A global is defined with its zero already in it, unless it is an array of texts. */
    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        Symbol variable = declaration.symbol();
        if (!variable.isGlobal()) {
            code.allocate(variable);
        }
        if (declaration.initial() != null) {
            code.run("store " + expressions.value(declaration.initial()) + ", " + code.addressOf(variable));
        } else if (!variable.isGlobal()
                || (variable.type().isArray() && variable.type().base() == BaseType.TEXT)) {
            startAfresh(variable);
        }
    }

    private void startAfresh(Symbol variable) {
        Type type = variable.type();
        IrValue address = code.addressOf(variable);
        if (!type.isArray()) {
            code.run("store " + module.zero(type.base()) + ", " + address);
        } else if (type.base() == BaseType.TEXT) {
            IrValue first = expressions.element(variable, IrValue.of("i64", 0));
            code.support("void", "rt.clear_strings", first, IrValue.of("i64", type.elements()));
        } else {

            IrValue bytes = code.compute("i8*", "bitcast " + address + " to i8*");
            code.support(
                    "i8*",
                    "memset",
                    bytes,
                    IrValue.of("i32", 0),
                    IrValue.of("i64", bytesOf(type.base()) * type.elements()));
        }
    }

    private int bytesOf(BaseType base) {
        return switch (base) {
            case INT -> module.program.semantics().intBits() / Byte.SIZE;
            case REAL -> Double.BYTES;
            case CHAR, BOOL -> 1;
            case TEXT, VOID, INVALID ->
                throw new IllegalArgumentException("an array of " + base + " is not set to zero");
        };
    }

    @Override
    public void visitPrint(TypedStmt.Print print) {
        for (TypedExpr item : print.items()) {
            if (item.type().isArray() && item.type().base() == BaseType.CHAR) {
                code.support("void", "rt.print_chars", expressions.value(item), expressions.length(item));
            } else if (item instanceof TypedExpr.Variable array && array.type().isArray()) {
                printArray(array);
            } else {
                print(item.type().base(), expressions.value(item));
            }
        }
        if (print.endsLine()) {
            code.support("void", "rt.newline");
        }
    }

    private void print(BaseType base, IrValue value) {
        if (base == BaseType.INT
                || (base == BaseType.BOOL && module.program.semantics().printsTruthAsDigit())) {
            code.support("void", "rt.print_int", expressions.widened(value, base));
        } else {
            code.support("void", "rt.print_" + base.name().toLowerCase(Locale.ROOT), value);
        }
    }

    /**
     * A loop over the elements. No array that can be printed is empty, so the test comes last.
     *
     * <pre>{@code
     * each-1:
     *   %0 = phi i64 [ 0, %print-1 ], [ %next-1, %each-1 ]
     *   <print element %0 and a space>
     *   %next-1 = add i64 %0, 1
     *   %1 = icmp slt i64 %next-1, <length>
     *   br i1 %1, label %each-1, label %end-1
     * }</pre>
     */
    private void printArray(TypedExpr.Variable array) {
        BaseType base = array.type().base();
        int number = code.nextConstruct();
        String each = "each-" + number;
        String next = "%next-" + number;
        code.begin("print-" + number);
        code.begin(each);
        IrValue position = code.compute("i64", "phi i64 [ 0, %print-" + number + " ], [ " + next + ", %" + each + " ]");
        print(base, expressions.load(base, expressions.element(array.symbol(), position)));
        print(BaseType.TEXT, module.string(" "));
        code.run(next + " = add " + position + ", 1");
        IrValue more = code.compute(
                "i1", "icmp slt i64 " + next + ", " + expressions.length(array).text());
        code.branch(more, each, "end-" + number);
        code.begin("end-" + number);
    }

    /**
     * Without an else, the test goes straight to {@code end-1}. If both branches return, there is no {@code end-1}.
     *
     * <pre>{@code
     *   br i1 <condition>, label %then-1, label %else-1
     * then-1:
     *   <then>
     *   br label %end-1
     * else-1:
     *   <otherwise>
     *   br label %end-1
     * end-1:
     * }</pre>
     */
    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        int number = code.nextConstruct();
        boolean hasElse = !ifStatement.otherwise().statements().isEmpty();
        String then = "then-" + number;
        String end = "end-" + number;
        String otherwise = hasElse ? "else-" + number : end;
        IrValue condition = expressions.condition(ifStatement.condition());
        code.branch(condition, ifStatement.negated() ? otherwise : then, ifStatement.negated() ? then : otherwise);
        code.begin(then);
        translate(ifStatement.then());
        code.from(ifStatement.span());
        boolean reachesEnd = !hasElse || code.isOpen();
        if (hasElse) {
            code.jump(end);
            code.begin(otherwise);
            translate(ifStatement.otherwise());
            code.from(ifStatement.span());
        }
        if (reachesEnd || code.isOpen()) {
            code.begin(end);
        }
    }

    /**
     * A {@code while}, or a {@code for} if it has a step.
     *
     * <pre>{@code
     *   br label %test-1
     * test-1:
     *   br i1 <condition>, label %body-1, label %end-1
     * body-1:
     *   <body>
     *   <step>
     *   br label %test-1
     * end-1:
     * }</pre>
     */
    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        int number = code.nextConstruct();
        code.begin("test-" + number);
        code.branch(expressions.condition(loop.condition()), "body-" + number, "end-" + number);
        body(loop.body(), number);
        if (loop.step() != null) {
            translate(loop.step());
        }
        code.from(loop.span());
        code.jump("test-" + number);
        code.begin("end-" + number);
    }

    /**
     * The body runs before the first test. A {@code do} with {@code while} has the two labels the other way round.
     *
     * <pre>{@code
     *   br label %body-1
     * body-1:
     *   <body>
     *   br i1 <condition>, label %end-1, label %body-1
     * end-1:
     * }</pre>
     */
    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        int number = code.nextConstruct();
        body(loop.body(), number);
        code.from(loop.span());
        String end = "end-" + number;
        String again = "body-" + number;
        code.branch(expressions.condition(loop.condition()), loop.until() ? end : again, loop.until() ? again : end);
        code.begin(end);
    }

    private void body(TypedStmt.Block body, int number) {
        code.begin("body-" + number);
        loops.push(number);
        translate(body);
        loops.pop();
        if (continued.contains(number)) {
            code.begin("continue-" + number);
        }
    }
}
