/**
 * L: a language without functions, which keeps its strings in char arrays.
 *
 * <p>Start at the grammar, {@code L.g4}. {@code LBuilder} makes the AST, {@code LRules} guides the checker, and
 * {@code L} ties them together.
 */
package passo.compiler.lang.l;
