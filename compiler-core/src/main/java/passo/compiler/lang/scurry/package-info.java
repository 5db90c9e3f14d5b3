/**
 * Scurry: a language without arrays, in which every block is a scope.
 *
 * <p>Start at the grammar, {@code Scurry.g4}. {@code ScurryBuilder} makes the AST, {@code ScurryRules} guides the
 * checker, and {@code Scurry} ties them together.
 */
package passo.compiler.lang.scurry;
