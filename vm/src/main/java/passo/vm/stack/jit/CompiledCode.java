package passo.vm.stack.jit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Scalar;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;

/**
 * A program as JVM code, for one machine and one set of traps. Each {@link Chunk} is written when it is first reached,
 * and HotSpot goes on to compile it for the processor.
 *
 * <p>Variables stay in the machine's memory. The registers, the operands and the open calls are kept on the JVM's own
 * stack, and are written to the {@link StackState} only when the code stops. The state is then exactly what the
 * interpreter would have made it.
 */
final class CompiledCode {
    /** How much of the thread's stack, which is a megabyte as a rule, nested chunks may take. */
    private static final int JVM_STACK_BYTES = 256 * 1024;

    private static final int SHORT_RUNS = 300;
    private static final int SHORT_RUN_STEPS = 1_000;

    private final StackMachine machine;
    private final Program program;
    private final StackState state;
    private final Traps traps;
    private final PrintBuffer printed;

    /** For each instruction, the chunk that can be entered there, if any. */
    private final @Nullable Chunk[] chunks;

    /** For each instruction, whether its chunk has been written, or found impossible. */
    private final boolean[] tried;

    /** For each instruction, how far the stack pointer is above the frame pointer just before it. */
    private final int[] stackTops;

    private final int mostNestedCalls;
    private int shortRunsLeft = SHORT_RUNS;

    // The limits of the present run. The count of steps is always endStep less the fuel.
    private long endStep;
    private long endWork;
    private int cellLimit;
    private int depthLimit;

    CompiledCode(StackMachine machine, Traps traps, Output output) {
        this.machine = machine;
        this.program = machine.program();
        this.state = machine.state();
        this.traps = traps;
        this.printed = new PrintBuffer(output);
        int size = program.code().size();
        this.chunks = new Chunk[size];
        this.tried = new boolean[size];
        this.stackTops = new int[size];
        int largestFrame = 0;
        for (Routine routine : program.routines()) {
            largestFrame = Math.max(largestFrame, jvmFrameBytes(routine));
            for (int pc = routine.entry(); pc < routine.end(); pc++) {
                stackTops[pc] = routine.frameSize() + program.heightAt(pc);
            }
        }
        this.mostNestedCalls = JVM_STACK_BYTES / largestFrame;
    }

    /** A generous guess: two words for each operand, and a word for each instruction whose result HotSpot may spill. */
    private static int jvmFrameBytes(Routine routine) {
        int instructions = Math.min(routine.end() - routine.entry(), ChunkWriter.TOO_MANY_INSTRUCTIONS);
        return 384 + Long.BYTES * (2 * routine.operandCells() + instructions);
    }

    /** Runs from chunk to chunk, not past either limit, until the interpreter is needed. That may be at once. */
    void run(long lastStep, long endWork) {
        this.endWork = endWork;
        cellLimit = Math.min(state.memory.length, Program.MAX_CELLS);
        allowPrinting();
        for (Chunk chunk = chunkAt(state.pc); chunk != null; chunk = chunkAt(state.pc)) {
            long before = state.steps;
            endStep = nextEndStep(lastStep);
            depthLimit = Math.min(state.depth + mostNestedCalls, Program.MAX_DEPTH);
            int fuel = chunk.run(this, state.memory, state.fp, state.depth, (int) (endStep - before), state.pc);
            if (fuel != Chunk.STOPPED) {
                // The routine has returned to a caller that is not on the JVM's stack.
                int next = state.closeCall();
                setRegisters(state.fp, next, fuel);
            } else if (state.steps == before || !hasWorkLeft()) {
                break;
            }
        }
        printed.flush();
    }

    /** HotSpot compiles a method after 200 calls, but a loop only after 60,000 passes. So the first runs are short. */
    private long nextEndStep(long lastStep) {
        if (shortRunsLeft == 0) {
            return lastStep;
        }
        shortRunsLeft--;
        return Math.min(lastStep, state.steps + SHORT_RUN_STEPS);
    }

    private @Nullable Chunk chunkAt(int pc) {
        if (!tried[pc]) {
            compileAround(pc);
        }
        return chunks[pc];
    }

    /** Compiles the routine that holds an instruction or, if that is too long for HotSpot, a part of it. */
    private void compileAround(int pc) {
        ChunkPlan plan = ChunkPlan.ofRoutineAt(program, pc);
        byte[] classFile = ChunkWriter.classFile(plan, traps);
        while (classFile == null && plan.length() > 1) {
            plan = plan.partWith(pc);
            classFile = ChunkWriter.classFile(plan, traps);
        }
        Arrays.fill(tried, plan.start(), plan.end(), true);
        if (classFile != null) {
            Chunk chunk = ChunkLoader.load(classFile);
            for (int entry : plan.entries(traps)) {
                chunks[entry] = chunk;
            }
        }
    }

    private void setRegisters(int fp, int pc, int fuel) {
        state.fp = fp;
        state.sp = fp + stackTops[pc];
        state.pc = pc;
        state.steps = endStep - fuel;
    }

    /** The print that uses up the work is left to the interpreter, so that the run ends just where its own would. */
    private void allowPrinting() {
        printed.allow(endWork - state.bulkWork - 1);
    }

    // The generated code calls what follows.

    /** Whether the traps that count only in the outer calls count at that depth. */
    boolean isShallow(int depth) {
        return depth <= traps.maxDepth();
    }

    /** Null if the interpreter must make this call: the callee is not compiled yet, or there is no room for it. */
    @Nullable
    Chunk callee(int entry, int frameEnd, int depth) {
        return frameEnd <= cellLimit && depth < depthLimit ? chunks[entry] : null;
    }

    /** The running routine stops before the instruction at {@code pc}. */
    void stop(int fp, int depth, int pc, int fuel) {
        setRegisters(fp, pc, fuel);
        state.depth = depth;
    }

    /** The callee of the {@code CALL} at {@code pc} has stopped, so that call stays open. */
    void suspend(int fp, int depth, int pc, int fuelBeforeCall) {
        state.recordCall(depth, pc, fp, endStep - fuelBeforeCall + 1);
    }

    /** Has the interpreter execute one instruction, on operands in memory. Returns false if it was not executed. */
    boolean interpret(int fp, int pc, int fuel) {
        setRegisters(fp, pc, fuel);
        printed.flush();
        Status status = machine.step();
        allowPrinting();
        return status != Status.FAILED && status != Status.WAITING;
    }

    boolean hasWorkLeft() {
        return state.bulkWork < endWork;
    }

    // Each of these returns false, having printed nothing, if the interpreter must do it.

    boolean printInteger(int value) {
        int before = printed.length();
        boolean done = printed.add(value);
        state.bulkWork += printed.length() - before;
        return done;
    }

    boolean print(long value, int type) {
        int before = printed.length();
        boolean done = printed.add(machine.printed(value, Scalar.ofCode(type)));
        state.bulkWork += printed.length() - before;
        return done;
    }

    boolean newline() {
        return printed.addNewline();
    }
}
