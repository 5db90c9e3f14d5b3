/**
 * Semantic analysis: resolves names, checks types, and turns the AST into the typed tree.
 *
 * <p>Start at {@code Checker}, then read {@code StatementChecker}, {@code ExpressionChecker} and {@code SymbolTable}.
 * Where languages differ, they ask {@code Rules}.
 */
package passo.compiler.checker;
