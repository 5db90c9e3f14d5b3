/**
 * From a text to a grammar and back. Start at {@code GrammarDialect}: {@code PlainReader} reads the notations of books
 * and {@code YaccReader} a Bison file, each into {@code WrittenRule}s, which {@code GrammarBuilder} turns into
 * productions.
 */
package passo.compiler.grammar.notation;
