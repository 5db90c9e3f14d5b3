/**
 * What a teaching language must supply. Each language has a package below this one, and nothing shared asks which one
 * it has.
 *
 * <p>Start at {@code Language}. {@code TreeBuilder} has the common parts of turning a parse tree into the AST.
 */
package passo.compiler.lang;
