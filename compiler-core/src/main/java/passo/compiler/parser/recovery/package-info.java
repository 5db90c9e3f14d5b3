/**
 * Reports lexical and syntax errors, and mends the tokens until they parse, so that no later phase meets a broken tree.
 *
 * <p>Start at {@code Parse}, which is all that a correct program needs. {@code ErrorRecovery} chooses the repairs and
 * {@code SyntaxErrors} the messages.
 */
package passo.compiler.parser.recovery;
