/**
 * A student's regular expression and its three automata. Start at {@code RegexAutomata}: {@code RegexParser} reads the
 * text, {@code Thompson} makes the NFA, and the rest comes from {@code passo.compiler.automata}.
 */
package passo.compiler.regex;
