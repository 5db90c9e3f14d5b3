/**
 * The abstract syntax tree, which is the same for all languages. It holds what the student wrote, with names unresolved
 * and types unchecked.
 *
 * <p>Start at {@code Stmt} and {@code Expr}. A phase walks the tree by implementing their visitors.
 */
package passo.compiler.ast;
