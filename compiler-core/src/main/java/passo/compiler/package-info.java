/**
 * The compiler's public API, for a teacher's own tools: compile a text, read its problems, run it or debug it. Start at
 * {@link passo.compiler.Compilation}.
 *
 * <p>The packages below this one are the compiler itself, and may change. To read them, start at
 * {@code pipeline.Pipeline}, which calls the phases in order.
 */
package passo.compiler;
