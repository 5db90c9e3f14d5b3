/**
 * The checker and the bytecode generator step by step. A recorder listens to a second run of the real phase, and leaves
 * its steps as data.
 *
 * <p>Start at {@code Walk}, then read {@code CheckerRecorder} and {@code GeneratorRecorder}.
 */
package passo.compiler.steps;
