/**
 * Generates C that keeps the shape of the student's program, and does exactly what the stack machine does.
 *
 * <p>Start at {@code CGenerator}, then read {@code CStatements} and {@code CExpressions}. The run-time support is the
 * resource {@code runtime.c}.
 */
package passo.compiler.codegen.c;
