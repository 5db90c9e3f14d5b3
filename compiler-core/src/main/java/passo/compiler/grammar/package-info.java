/**
 * Context-free grammars, and what is computed from their productions alone. Start at {@code ContextFreeGrammar} and
 * {@code FirstFollow}. The packages below this one read a grammar, build its tables, explain conflicts and rewrite it.
 */
package passo.compiler.grammar;
