package passo.compiler.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;

/**
 * Finds which statements can run, and whether a function can run off its end. The warnings and all the code generators
 * ask here. Any condition may come out either way, except that of a loop which is a true constant.
 */
public final class Reachability implements TypedStmt.Visitor {
    private final Set<TypedStmt> dead = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<TypedStmt> deadStretches = new ArrayList<>();
    private boolean inDeadStretch;

    /** How control gets to the point that the walk has come to. */
    private Reach here = Reach.REACHABLE;

    /** How control gets to the {@code break}s seen so far in the innermost loop. */
    private Reach atBreaks = Reach.NONE;

    /** The same for its {@code continue}s. */
    private Reach atContinues = Reach.NONE;

    private Reachability() {}

    static Reachability of(TypedStmt.Block body) {
        Reachability reachability = new Reachability();
        body.accept(reachability);
        return reachability;
    }

    /** How control gets to the function's closing token. It can run off its end if that is {@code REACHABLE}. */
    public static Reach endOf(TypedProgram.Function function) {
        return of(function.body()).end();
    }

    Reach end() {
        return here;
    }

    /** A block is never dead itself; the statements in it are. */
    boolean isDead(TypedStmt statement) {
        return dead.contains(statement);
    }

    /** The first statement of each stretch of dead ones. */
    List<TypedStmt> deadStretches() {
        return deadStretches;
    }

    static boolean isEndless(TypedStmt.Loop loop) {
        return isTrueConstant(loop.condition());
    }

    static boolean isEndless(TypedStmt.DoLoop loop) {
        return !loop.until() && isTrueConstant(loop.condition());
    }

    private static boolean isTrueConstant(TypedExpr condition) {
        return condition instanceof TypedExpr.Constant constant && constant.bits() != 0;
    }

    /** Notes whether the statement can run. Even if it cannot, it leads on to what follows it. */
    private void arriveAt(TypedStmt statement) {
        boolean isDead = here != Reach.REACHABLE;
        if (isDead) {
            dead.add(statement);
        }
        if (isDead && !inDeadStretch) {
            deadStretches.add(statement);
        }
        inDeadStretch = isDead;
        here = here.or(Reach.FROM_DEAD_CODE);
    }

    @Override
    public void visitBlock(TypedStmt.Block block) {
        for (TypedStmt statement : block.statements()) {
            statement.accept(this);
        }
    }

    @Override
    public void visitIf(TypedStmt.If ifStatement) {
        arriveAt(ifStatement);
        Reach atTest = here;
        ifStatement.then().accept(this);
        Reach afterThen = here;
        here = atTest;
        ifStatement.otherwise().accept(this);
        here = here.or(afterThen);
    }

    /** The step is part of the loop's header, so it is not counted as a statement. */
    @Override
    public void visitLoop(TypedStmt.Loop loop) {
        arriveAt(loop);
        Reach whenFalse = here == Reach.REACHABLE && isEndless(loop) ? Reach.PAST_ENDLESS_LOOP : here;
        Reach byBreak = loopBody(loop.body());
        here = whenFalse.or(byBreak);
    }

    @Override
    public void visitDoLoop(TypedStmt.DoLoop loop) {
        arriveAt(loop);
        Reach byBreak = loopBody(loop.body());
        // The test follows the body, and leads on even if it is dead.
        Reach whenDone = here == Reach.REACHABLE && isEndless(loop) ? Reach.PAST_ENDLESS_LOOP : here;
        here = whenDone.or(Reach.FROM_DEAD_CODE).or(byBreak);
    }

    /** Walks a loop's body up to the end of a pass, and returns how control gets to its {@code break}s. */
    private Reach loopBody(TypedStmt.Block body) {
        Reach outerBreaks = atBreaks;
        Reach outerContinues = atContinues;
        atBreaks = Reach.NONE;
        atContinues = Reach.NONE;
        body.accept(this);
        here = here.or(atContinues);
        atContinues = outerContinues;
        Reach ownBreaks = atBreaks;
        atBreaks = outerBreaks;
        return ownBreaks;
    }

    @Override
    public void visitBreak(TypedStmt.Break breakStatement) {
        arriveAt(breakStatement);
        atBreaks = atBreaks.or(here);
        here = Reach.NONE;
    }

    @Override
    public void visitContinue(TypedStmt.Continue continueStatement) {
        arriveAt(continueStatement);
        atContinues = atContinues.or(here);
        here = Reach.NONE;
    }

    @Override
    public void visitReturn(TypedStmt.Return returnStatement) {
        arriveAt(returnStatement);
        here = Reach.NONE;
    }

    @Override
    public void visitDeclare(TypedStmt.Declare declaration) {
        arriveAt(declaration);
    }

    @Override
    public void visitReset(TypedStmt.Reset reset) {
        arriveAt(reset);
    }

    @Override
    public void visitEvaluate(TypedStmt.Evaluate evaluate) {
        arriveAt(evaluate);
    }

    @Override
    public void visitPrint(TypedStmt.Print print) {
        arriveAt(print);
    }

    @Override
    public void visitReadChars(TypedStmt.ReadChars read) {
        arriveAt(read);
    }

    @Override
    public void visitCopyChars(TypedStmt.CopyChars copy) {
        arriveAt(copy);
    }
}
