package passo.compiler.flow;

import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;

/**
 * Warns of a variable that may be read before it is assigned, or is never used. It carries the set of variables that
 * may be unassigned through one body. Where two ways meet their sets are united, so a way that ends, as at a
 * {@code return}, passes on the empty set.
 */
final class DefiniteAssignment implements TypedStmt.Visitor, TypedExpr.Visitor<Void> {
    private final Reachability reachability;
    private final Diagnostics diagnostics;
    private final Set<Symbol> warned = new HashSet<>();

    /** Each variable's number in the sets. */
    private final Map<Symbol, Integer> numbers = new HashMap<>();

    /** The variables that may be unassigned at the point that the walk has come to. */
    private BitSet unassigned = new BitSet();

    /** Those that may be unassigned at a {@code break} of the innermost loop. */
    private BitSet atBreaks = new BitSet();

    /** The same for a {@code continue}. */
    private BitSet atContinues = new BitSet();

    DefiniteAssignment(Reachability reachability, Diagnostics diagnostics) {
        this.reachability = reachability;
        this.diagnostics = diagnostics;
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        for (TypedStmt statement : block.statements()) {
            if (!reachability.isDead(statement)) {
                statement.accept(this);
            }
        }
    }

    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        Symbol symbol = declaration.symbol();
        evaluate(declaration.expressions());
        unassigned.set(numberOf(symbol), declaration.initial() == null);
        if (symbol.kind() == Symbol.Kind.VARIABLE && symbol.uses().isEmpty() && !isResultVariable(symbol)) {
            diagnostics.warning(symbol.declaration(), "flow.unused", symbol.name());
        }
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        unassigned.set(numberOf(reset.symbol()));
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        evaluate(evaluate.expressions());
    }

    @Override
    public void visitPrint(TypedStmt.Print print) {
        evaluate(print.items());
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        // Arrays are not followed.
    }

    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        // Arrays are not followed.
    }

    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        ifStatement.condition().accept(this);
        BitSet atTest = (BitSet) unassigned.clone();
        ifStatement.then().accept(this);
        BitSet afterThen = unassigned;
        unassigned = atTest;
        ifStatement.otherwise().accept(this);
        unassigned.or(afterThen);
    }

    /** A pass can only assign, so the first pass is the worst case, and one walk through the body is enough. */
    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        loop.condition().accept(this);
        BitSet whenFalse = Reachability.isEndless(loop) ? new BitSet() : (BitSet) unassigned.clone();
        BitSet byBreak = loopBody(loop.body());
        if (loop.step() != null) {
            loop.step().accept(this);
        }
        unassigned = whenFalse;
        unassigned.or(byBreak);
    }

    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        BitSet byBreak = loopBody(loop.body());
        loop.condition().accept(this);
        if (Reachability.isEndless(loop)) {
            unassigned.clear();
        }
        unassigned.or(byBreak);
    }

    /** Walks a loop's body, and returns the variables that may be unassigned at its {@code break}s. */
    private BitSet loopBody(TypedStmt.Block body) {
        BitSet outerBreaks = atBreaks;
        BitSet outerContinues = atContinues;
        atBreaks = new BitSet();
        atContinues = new BitSet();
        body.accept(this);
        unassigned.or(atContinues);
        atContinues = outerContinues;
        BitSet ownBreaks = atBreaks;
        atBreaks = outerBreaks;
        return ownBreaks;
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        atBreaks.or(unassigned);
        unassigned.clear();
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        atContinues.or(unassigned);
        unassigned.clear();
    }

    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        evaluate(returnStatement.expressions());
        unassigned.clear();
    }

    @Override
    public Void visitVariable(TypedExpr.Variable variable) {
        Symbol symbol = variable.symbol();
        if (isFollowed(symbol) && unassigned.get(numberOf(symbol)) && warned.add(symbol)) {
            String key = isResultVariable(symbol) ? "flow.no-result" : "flow.unassigned";
            diagnostics.warning(variable.span(), key, symbol.name());
        }
        return null;
    }

    @Override
    public Void visitAssign(TypedExpr.Assign assign) {
        evaluate(assign.parts());
        if (assign.target() instanceof TypedExpr.Variable variable) {
            unassigned.clear(numberOf(variable.symbol()));
        }
        return null;
    }

    @Override
    public Void visitBinary(TypedExpr.Binary binary) {
        Deque<TypedExpr.Binary> links = binary.chain();
        links.getFirst().left().accept(this);
        for (TypedExpr.Binary link : links) {
            link.right().accept(this);
        }
        return null;
    }

    @Override
    public Void visitElement(TypedExpr.Element element) {
        return evaluate(element.parts());
    }

    @Override
    public Void visitUnary(TypedExpr.Unary unary) {
        return evaluate(unary.parts());
    }

    @Override
    public Void visitChoice(TypedExpr.Choice choice) {
        return evaluate(choice.parts());
    }

    @Override
    public Void visitSequence(TypedExpr.Sequence sequence) {
        return evaluate(sequence.parts());
    }

    @Override
    public Void visitCall(TypedExpr.Call call) {
        return evaluate(call.parts());
    }

    @Override
    public Void visitConstant(TypedExpr.Constant constant) {
        return null;
    }

    @Override
    public Void visitText(TypedExpr.Text text) {
        return null;
    }

    @Override
    public Void visitRead(TypedExpr.Read read) {
        return null;
    }

    @Override
    public Void visitInvalid(TypedExpr.Invalid invalid) {
        return null;
    }

    private Void evaluate(List<TypedExpr> expressions) {
        for (TypedExpr expression : expressions) {
            expression.accept(this);
        }
        return null;
    }

    /** Any call may assign a global that functions use, and an array is assigned an element at a time. */
    private static boolean isFollowed(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.VARIABLE && !symbol.type().isArray() && !symbol.isSharedWithFunctions();
    }

    /** The checker declares the variable that holds a function's result, so its declaration covers no text. */
    private static boolean isResultVariable(Symbol symbol) {
        return symbol.declaration().length() == 0;
    }

    private int numberOf(Symbol symbol) {
        int fresh = numbers.size();
        return numbers.computeIfAbsent(symbol, unseen -> fresh);
    }
}
