/**
 * Writes source text in colour, as HTML, as RTF or for a terminal. It needs only the tokens.
 *
 * <p>Start at {@code Highlight}.
 */
package passo.compiler.highlight;
