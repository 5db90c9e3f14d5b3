package passo.app.harness.planted;

import java.util.List;
import passo.app.harness.planted.Symbol.Function;
import passo.app.harness.planted.Symbol.Variable;

/** An expression whose names have been looked up. */
sealed interface Expr {
    default Type type() {
        return Type.INT;
    }

    record Literal(int value) implements Expr {}

    record Name(Variable variable) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    record Element(Variable array, Expr index) implements Expr {}

    /** The target is a {@link Name} or an {@link Element}. */
    record Assign(Expr target, Expr value) implements Expr {}

    record Binary(String operator, Expr left, Expr right) implements Expr {}

    record Call(Function function, List<Expr> arguments) implements Expr {
        @Override
        public Type type() {
            return function.result();
        }
    }
}
