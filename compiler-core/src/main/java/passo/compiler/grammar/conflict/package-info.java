/**
 * Examples that explain a conflict: an input that reaches it, and a sentence with two trees. Start at
 * {@code ConflictExamples}.
 */
package passo.compiler.grammar.conflict;
