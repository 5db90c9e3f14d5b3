/**
 * Syntax analysis. ANTLR generates each language's parser from its grammar file.
 *
 * <p>Start at {@code ParseTrees}, which runs that parser. {@code Submachines} is the same grammar as one automaton for
 * each rule. FIRST and FOLLOW ({@code GrammarSets}), the drawn parse ({@code ParserWalk}) and error recovery are built
 * on it.
 */
package passo.compiler.parser;
