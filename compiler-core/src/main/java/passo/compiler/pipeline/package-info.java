/**
 * Runs the phases in order, and holds what they found.
 *
 * <p>Start at {@code Pipeline}, whose result is an {@code Analysis}. {@code Dialect} and {@code CompileResult} are how
 * the rest of Passo sees any language or assembler.
 */
package passo.compiler.pipeline;
