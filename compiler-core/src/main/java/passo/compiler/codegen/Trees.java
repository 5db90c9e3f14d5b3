package passo.compiler.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;

/** Walks over the typed tree that more than one generator needs. */
public final class Trees {
    private Trees() {}

    /** Visits a statement and all inside it, in the order of the text. */
    private static void eachStatement(TypedStmt statement, Consumer<TypedStmt> visit) {
        visit.accept(statement);
        for (TypedStmt inner : statement.statements()) {
            eachStatement(inner, visit);
        }
    }

    /**
     * Visits every expression inside a statement. The target of an assignment is left out, though its indexes are not.
     */
    public static void eachExpression(TypedStmt statement, Consumer<TypedExpr> visit) {
        for (TypedExpr expression : statement.expressions()) {
            eachExpression(expression, visit);
        }
        for (TypedStmt inner : statement.statements()) {
            eachExpression(inner, visit);
        }
    }

    static void eachExpression(TypedExpr expression, Consumer<TypedExpr> visit) {
        visit.accept(expression);
        for (TypedExpr part : expression.parts()) {
            eachExpression(part, visit);
        }
    }

    /** The declarations in a statement, at any depth, in the order of the text. */
    public static List<TypedStmt.Declare> declarationsIn(TypedStmt statement) {
        List<TypedStmt.Declare> declarations = new ArrayList<>();
        eachStatement(statement, inner -> {
            if (inner instanceof TypedStmt.Declare declaration) {
                declarations.add(declaration);
            }
        });
        return declarations;
    }

    /** Whether it is a division or a remainder of whole numbers whose divisor is not known to be positive. */
    public static boolean needsDivisorCheck(TypedExpr.Binary binary) {
        boolean divides = binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER;
        boolean byPositive = binary.right() instanceof TypedExpr.Constant divisor && divisor.bits() > 0;
        return divides && !binary.type().is(BaseType.REAL) && !byPositive;
    }

    /** Whether it turns a real into an integer, which fails if the real is too large. */
    public static boolean needsRangeCheck(TypedExpr.Unary unary) {
        return unary.operator() == Operator.TO_INT && unary.operand().type().is(BaseType.REAL);
    }
}
