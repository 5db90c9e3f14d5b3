/**
 * Changes to a grammar that keep its language, and how they are written back into its text. Start at {@code Rewrite}.
 */
package passo.compiler.grammar.rewrite;
