/**
 * Errors and warnings. A phase reports a span, a key and arguments, and never a sentence.
 *
 * <p>Start at {@code Diagnostic}. {@code Diagnostics} collects them, and {@code Wording} puts them into English or
 * Portuguese.
 */
package passo.compiler.diagnostic;
