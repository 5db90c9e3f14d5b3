/**
 * The typed tree, which the checker makes and every code generator takes. Names have become symbols, conversions are
 * explicit, and the many loops of the AST have become two.
 *
 * <p>Start at {@code TypedProgram}, then read {@code TypedStmt} and {@code TypedExpr}. {@code Semantics} is all that is
 * left of the source language.
 */
package passo.compiler.typed;
