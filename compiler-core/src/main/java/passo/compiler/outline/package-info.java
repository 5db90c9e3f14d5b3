/**
 * Turns the AST and the parse tree into plain trees of labels, for the views and the listings. {@code IndexVariables}
 * tells the views which variables index which arrays.
 *
 * <p>Start at {@code Outline}. {@code AstOutline} is the simplest visitor of the AST.
 */
package passo.compiler.outline;
