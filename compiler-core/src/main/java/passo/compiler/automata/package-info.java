/**
 * Finite automata, with no knowledge of ANTLR or of any language.
 *
 * <p>{@code SubsetConstruction} and {@code Minimisation} serve the lexer's DFA, the parser's submachines and a
 * student's regular expression alike.
 */
package passo.compiler.automata;
