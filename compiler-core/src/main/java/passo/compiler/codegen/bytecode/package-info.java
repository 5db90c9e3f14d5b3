/**
 * Generates code for the stack machine. It is the simplest generator, and the one that every run uses.
 *
 * <p>Start at {@code BytecodeGenerator}. {@code StatementCode} and {@code ExpressionCode} show the code of each
 * construct, and {@code CodeBuffer} backpatches the jumps.
 */
package passo.compiler.codegen.bytecode;
