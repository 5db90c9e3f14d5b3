/**
 * C-minus, strict and relaxed: integers, arrays and functions in the syntax of C.
 *
 * <p>Start at the grammar, {@code CMinusLexer.g4} and {@code CMinusParser.g4}. {@code CMinusBuilder} makes the AST,
 * {@code CMinusRules} guides the checker, and {@code CMinus} ties them together.
 */
package passo.compiler.lang.cminus;
