/**
 * The assemblers, a package for each machine. Each is a {@code Dialect} that turns a text into a program for its
 * machine.
 *
 * <p>{@code AssemblyResult} is what those for the register machines give.
 */
package passo.compiler.assembler;
