/**
 * Lexical analysis. ANTLR generates each language's lexer from its grammar file.
 *
 * <p>Start at {@code Lexicon}, which runs that lexer and gives {@code SourceToken}s. The rest is for drawing it:
 * {@code LexerAutomaton} is the same lexer as a minimal DFA, and {@code TokenWalk} steps through one token.
 */
package passo.compiler.lexer;
