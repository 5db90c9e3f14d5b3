package passo.vm.stack.jit;

/** A routine as JVM code, or a part of a long one. {@link ChunkWriter} writes the subclasses. */
abstract class Chunk {
    /** What {@link #run} returns when the routine has not returned, and the registers say where it is. */
    static final int STOPPED = -1;

    /**
     * Runs the routine whose frame is at {@code fp}, from one of the chunk's {@link ChunkPlan#entries entries}.
     *
     * @param fuel how many more instructions may be executed
     * @return the fuel that is left when the routine returns, or {@link #STOPPED}
     */
    abstract int run(CompiledCode code, long[] memory, int fp, int depth, int fuel, int pc);
}
