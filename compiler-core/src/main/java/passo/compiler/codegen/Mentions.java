package passo.compiler.codegen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;

/** The names that one statement, with all inside it, reads, assigns and calls. */
public final class Mentions implements TypedExpr.Visitor<Void> {
    private final Set<Symbol> read = new HashSet<>();
    private final Set<Symbol> assigned = new HashSet<>();
    private final List<TypedExpr.Call> calls = new ArrayList<>();

    private Mentions() {}

    /** {@link Trees#eachExpression} does the walking, so each visit looks at its own node alone. */
    public static Mentions in(TypedStmt statement) {
        Mentions mentions = new Mentions();
        Trees.eachExpression(statement, expression -> expression.accept(mentions));
        return mentions;
    }

    Set<Symbol> read() {
        return read;
    }

    /** An array is among them if one of its elements is assigned. */
    Set<Symbol> assigned() {
        return assigned;
    }

    List<TypedExpr.Call> calls() {
        return calls;
    }

    public Set<Symbol> all() {
        Set<Symbol> all = new HashSet<>(read);
        all.addAll(assigned);
        calls.forEach(call -> all.add(call.function()));
        return all;
    }

    @Override
    public Void visitVariable(TypedExpr.Variable variable) {
        read.add(variable.symbol());
        return null;
    }

    @Override
    public Void visitElement(TypedExpr.Element element) {
        read.add(element.symbol());
        return null;
    }

    @Override
    public Void visitAssign(TypedExpr.Assign assign) {
        assigned.add(assign.target().symbol());
        return null;
    }

    @Override
    public Void visitCall(TypedExpr.Call call) {
        calls.add(call);
        return null;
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
    public Void visitUnary(TypedExpr.Unary unary) {
        return null;
    }

    @Override
    public Void visitBinary(TypedExpr.Binary binary) {
        return null;
    }

    @Override
    public Void visitChoice(TypedExpr.Choice choice) {
        return null;
    }

    @Override
    public Void visitSequence(TypedExpr.Sequence sequence) {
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
}
