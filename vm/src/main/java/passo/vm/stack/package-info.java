/**
 * The stack machine that runs bytecode, as a textbook has it. Start at {@code Interpreter.step}, which has a case for
 * each instruction, and see {@link passo.vm.stack.StackState} for the memory and the registers. This package is
 * complete by itself: {@code jit} only makes it faster, and {@code debug} only looks inside it.
 */
package passo.vm.stack;
