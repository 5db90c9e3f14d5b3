/**
 * What each drawing shows: a tree, an automaton, a flow graph or the calls, as a graph whose nodes have no place yet.
 * Start at {@link passo.app.diagram.Automata}.
 */
package passo.app.diagram;
