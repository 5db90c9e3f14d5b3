package passo.compiler.defined;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import passo.compiler.ast.BaseType;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;

/** Runs the statements of a typed tree, only to see whether anything raises an objection. It prints nothing. */
final class Interpreter implements TypedStmt.Visitor {
    /** How the last statement ended. Anything but the first skips those that follow it. */
    private enum Flow {
        ONWARD,
        BREAK,
        CONTINUE,
        RETURN
    }

    private static final int DEEPEST_CALL = 100;

    /** Stands for the result of a routine that has none. */
    private static final Object NOTHING = 0L;

    final Evaluator evaluator;

    private final TypedProgram program;
    private final Keyboard keyboard;
    private final Memory memory = new Memory();
    private final Map<Symbol, TypedProgram.Function> functions = new HashMap<>();
    private Flow flow = Flow.ONWARD;
    private Object result = NOTHING;
    private int calls;

    Interpreter(TypedProgram program, Keyboard keyboard, int mostEvaluations) {
        this.program = program;
        this.keyboard = keyboard;
        this.evaluator = new Evaluator(program.semantics(), memory, keyboard, this::call, mostEvaluations);
        program.functions().forEach(function -> functions.put(function.symbol(), function));
    }

    void run() {
        program.topLevel().accept(this);
        if (program.main() != null) {
            call(new TypedExpr.Call(program.main().declaration(), program.main(), List.of()), List.of());
        }
    }

    private Object call(TypedExpr.Call call, List<Object> arguments) {
        Symbol callee = call.function();
        TypedProgram.Function function = requireNonNull(functions.get(callee));
        Objection.unless(++calls <= DEEPEST_CALL, Kind.TOO_LARGE, call.span());
        memory.inNewFrame(() -> {
            for (int i = 0; i < arguments.size(); i++) {
                if (arguments.get(i) instanceof Evaluator.Array array) {
                    memory.bind(callee.parameters().get(i), array.cells());
                } else {
                    memory.write(memory.declare(callee.parameters().get(i)).get(0), arguments.get(i));
                }
            }
            function.body().accept(this);
        });
        boolean needsNoReturn = callee.type().is(BaseType.VOID) || callee.equals(program.main());
        Objection.unless(flow == Flow.RETURN || needsNoReturn, Kind.NO_RETURN, function.end());
        flow = Flow.ONWARD;
        calls--;
        return result;
    }

    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        List<Cell> cells = memory.declare(declaration.symbol());
        if (declaration.initial() != null) {
            memory.write(cells.get(0), evaluator.valueOf(declaration.initial()));
        }
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        memory.cellsOf(reset.symbol()).forEach(cell -> memory.write(cell, null));
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        evaluate.expressions().forEach(evaluator::valueOf);
    }

    /** A compiler may print each item as it comes, or evaluate them all first, as one printf does. */
    @Override
    public void visitPrint(TypedStmt.Print print) {
        List<Object> values = new ArrayList<>();
        Footprint touched = memory.watch(() -> values.addAll(evaluator.inAnyOrder(print.items())));
        Objection.unless(values.size() == 1 || !touched.hasWrittenAny(), Kind.ORDER, print.span());
        for (int i = 0; i < values.size(); i++) {
            checkPrintable(print.items().get(i), values.get(i));
        }
        memory.useInputOrOutput();
    }

    private void checkPrintable(TypedExpr item, Object value) {
        if (value instanceof Evaluator.Array array && item.type().base() != BaseType.CHAR) {
            array.cells().forEach(cell -> memory.read(cell, item.span()));
        } else if (item.type().base() == BaseType.CHAR) {
            Object text = value instanceof Long code
                    ? Character.toString(code.intValue())
                    : evaluator.asText(value, item.span());
            Objection.unless(text.toString().matches("[\\p{Print}\\n\\t]*"), Kind.DOUBTFUL, item.span());
        }
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        memory.useInputOrOutput();
        store(keyboard.line(read.span()), read.target(), Kind.INPUT);
    }

    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        Object text = evaluator.asText(evaluator.valueOf(copy.source()), copy.span());
        store((String) text, copy.target(), Kind.INDEX);
    }

    /** What lies beyond the end mark is copied by some compilers and not by others, so it counts as unassigned. */
    private void store(String text, TypedExpr.Variable array, Kind ifTooLong) {
        String marked = program.semantics().withEndMark(text);
        List<Cell> cells = memory.cellsOf(array.symbol());
        Objection.unless(marked.length() <= cells.size(), ifTooLong, array.span());
        for (int i = 0; i < cells.size(); i++) {
            memory.write(cells.get(i), i < marked.length() ? Long.valueOf(marked.charAt(i)) : null);
        }
    }

    private boolean holds(TypedExpr condition) {
        return Operations.isTrue(evaluator.valueOf(condition));
    }

    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        (holds(ifStatement.condition()) != ifStatement.negated() ? ifStatement.then() : ifStatement.otherwise())
                .accept(this);
    }

    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        Optional<Symbol> counter = counterOf(loop);
        boolean[] goesOn = new boolean[1];
        do {
            Footprint ofTest = memory.watch(() -> goesOn[0] = holds(loop.condition()));
            if (goesOn[0]) {
                Footprint ofBody = memory.watch(() -> goesOn[0] = pass(loop.body()));
                boolean isPlain = !ofTest.hasWrittenAny() && !ofBody.conflictsWith(ofTest);
                Objection.unless(counter.isEmpty() || isPlain, Kind.COUNTING, loop.span());
            }
            if (goesOn[0] && loop.step() != null) {
                loop.step().accept(this);
            }
        } while (goesOn[0]);
        // The courses do not say what a counter holds once its loop is over.
        counter.ifPresent(symbol -> memory.write(memory.cellsOf(symbol).get(0), null));
    }

    /** The step of a counting loop is made by the checker, and so has no text but the loop's header. */
    private static Optional<Symbol> counterOf(TypedStmt.Loop loop) {
        return Optional.ofNullable(loop.step())
                .filter(step -> step.span().equals(loop.span()))
                .map(step ->
                        ((TypedExpr.Assign) step.expressions().get(0)).target().symbol());
    }

    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        boolean goesOn = true;
        while (goesOn) {
            goesOn = pass(loop.body()) && holds(loop.condition()) != loop.until();
        }
    }

    /** Runs a loop's body once, and says whether the loop may go on. */
    private boolean pass(TypedStmt.Block body) {
        body.accept(this);
        boolean goesOn = flow == Flow.ONWARD || flow == Flow.CONTINUE;
        if (flow != Flow.RETURN) {
            flow = Flow.ONWARD;
        }
        return goesOn;
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        flow = Flow.BREAK;
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        flow = Flow.CONTINUE;
    }

    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        result = returnStatement.value() == null ? NOTHING : evaluator.valueOf(returnStatement.value());
        flow = Flow.RETURN;
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        for (TypedStmt statement : block.statements()) {
            if (flow == Flow.ONWARD) {
                statement.accept(this);
            }
        }
    }
}
