/**
 * The LL(1) table, the LR automata and their tables, and the parsers that run on them. Start at
 * {@code GrammarAnalysis}, which builds each when it is asked for.
 */
package passo.compiler.grammar.table;
