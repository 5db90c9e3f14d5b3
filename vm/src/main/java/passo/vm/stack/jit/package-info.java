/**
 * All that makes the stack machine fast and changes nothing else, so a reader may skip it. A long run is translated to
 * JVM code, which reaches the same states and counts the same steps as the interpreter. Start at
 * {@link passo.vm.stack.jit.FastStackMachine}; {@code ChunkWriter} sketches the code that is made.
 */
package passo.vm.stack.jit;
