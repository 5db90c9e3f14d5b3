/**
 * Generates LLVM IR as text, with a stack slot for every local.
 *
 * <p>Start at {@code LlvmGenerator}, then read {@code IrStatements} and {@code IrExpressions}. The run-time support is
 * the resource {@code runtime.ll}.
 */
package passo.compiler.codegen.llvm;
