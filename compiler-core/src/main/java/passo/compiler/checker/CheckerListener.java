package passo.compiler.checker;

import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;

/** Hears what the checker does, as it does it. It is handed only what the checker has made anyway. */
public interface CheckerListener {
    CheckerListener NONE = new CheckerListener() {};

    /** Statements nest: this one is in hand again whenever one inside it ends. */
    default void statementBegun(Stmt statement) {}

    default void statementEnded() {}

    /** The global scope opens with the builtins in it, and never closes. Any other opens empty. */
    default void scopeOpened(Scope scope) {}

    default void scopeClosed() {}

    /** The symbol has entered the innermost scope. {@code hidden} is what its name meant until now. */
    default void declared(Symbol symbol, @Nullable Symbol hidden) {}

    /** The symbol is null if no open scope has the name. */
    default void resolved(Name use, @Nullable Symbol symbol) {}

    /** The operands have been typed before it. */
    default void typed(Expr expression, TypedExpr typed) {}

    /**
     * A value has been accepted where some type is wanted.
     *
     * @param fitted the value after any conversion
     * @param rule the key of the error that a wrong type would have been, such as {@code type.argument}
     * @param details what that error says of the place, such as the argument's number and the function
     */
    default void fitted(TypedExpr given, TypedExpr fitted, String rule, Object... details) {}
}
