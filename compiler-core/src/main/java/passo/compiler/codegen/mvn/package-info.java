/**
 * Generates assembly for the MVN, a machine with one accumulator and no stack.
 *
 * <p>Start at {@code MvnGenerator}, then read {@code MvnStatementCode}, {@code MvnExpressionCode} and
 * {@code MvnConditionCode}. {@code MvnBuild} assembles the result for the debugger. The run-time support is the
 * resource {@code runtime.asm}.
 */
package passo.compiler.codegen.mvn;
