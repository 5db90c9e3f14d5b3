/**
 * Grace: the smallest of the languages, and the one that also compiles to the MVN.
 *
 * <p>Start at the grammar, {@code Grace.g4}. {@code GraceBuilder} makes the AST, {@code GraceRules} guides the checker,
 * and {@code Grace} ties them together.
 */
package passo.compiler.lang.grace;
