package passo.compiler.typed;

/** Tells whether evaluating an expression can change something: a variable, the input or the output. */
public final class SideEffects implements TypedExpr.Visitor<Boolean> {
    private SideEffects() {}

    /** Whether the expression, or any inside it, may have a side effect. */
    public static boolean possibleIn(TypedExpr expression) {
        SideEffects ofOneNode = new SideEffects();
        return expression.contains(part -> part.accept(ofOneNode));
    }

    @Override
    public Boolean visitAssign(TypedExpr.Assign assign) {
        return true;
    }

    @Override
    public Boolean visitCall(TypedExpr.Call call) {
        return true;
    }

    @Override
    public Boolean visitRead(TypedExpr.Read read) {
        return true;
    }

    @Override
    public Boolean visitConstant(TypedExpr.Constant constant) {
        return false;
    }

    @Override
    public Boolean visitText(TypedExpr.Text text) {
        return false;
    }

    @Override
    public Boolean visitVariable(TypedExpr.Variable variable) {
        return false;
    }

    @Override
    public Boolean visitElement(TypedExpr.Element element) {
        return false;
    }

    @Override
    public Boolean visitUnary(TypedExpr.Unary unary) {
        return false;
    }

    @Override
    public Boolean visitBinary(TypedExpr.Binary binary) {
        return false;
    }

    @Override
    public Boolean visitChoice(TypedExpr.Choice choice) {
        return false;
    }

    @Override
    public Boolean visitSequence(TypedExpr.Sequence sequence) {
        return false;
    }

    @Override
    public Boolean visitInvalid(TypedExpr.Invalid invalid) {
        return false;
    }
}
