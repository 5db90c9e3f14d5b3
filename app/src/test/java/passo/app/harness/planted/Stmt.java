package passo.app.harness.planted;

import java.util.List;
import java.util.Optional;

sealed interface Stmt {
    int line();

    /** The empty statement is an empty block. */
    record Block(int line, List<Stmt> statements) implements Stmt {}

    record Evaluate(int line, Expr expression) implements Stmt {}

    record If(int line, Expr condition, Stmt then, Optional<Stmt> otherwise) implements Stmt {}

    record While(int line, Expr condition, Stmt body) implements Stmt {}

    record Return(int line, Optional<Expr> value) implements Stmt {}
}
