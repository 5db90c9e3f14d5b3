/**
 * Follows the flow of control through a program that has no errors.
 *
 * <p>Start at {@code Reachability}, which finds dead code and whether a function can run off its end.
 * {@code DefiniteAssignment} finds variables that are read too early, and {@code BlockFinder} cuts bytecode into the
 * basic blocks of a {@code FlowGraph}.
 */
package passo.compiler.flow;
