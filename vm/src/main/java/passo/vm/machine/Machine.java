package passo.vm.machine;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * One run of one program. A machine is deterministic, and it runs a given number of instructions and returns. Pausing,
 * limits, waiting for input and going back all rest on those two properties.
 */
public interface Machine {
    /** A copy of a machine at one step. Only the machine that made it knows what is inside. */
    interface Saved {
        /** Roughly how much memory it takes. */
        long bytes();
    }

    /** Executes one instruction. One that fails, or must wait for input, changes nothing but the status. */
    Status step();

    /**
     * Executes at most {@code steps} instructions. It returns sooner on arriving at a trap, when it cannot go on, and
     * after a few milliseconds of work. A trap at the instruction where it starts does not count.
     */
    default Status run(long steps, Traps traps) {
        int slice = 500_000;
        long end = steps() + Math.min(steps, slice);
        while (steps() < end) {
            if (step() != Status.READY || traps.catches(pc(), depth())) {
                break;
            }
        }
        return status();
    }

    Status status();

    /** Why it has failed, if it has. */
    @Nullable
    Message fault();

    /** The status that a finished program passed to its exit call. It is 0 if the program gave none or still runs. */
    default int getExitStatus() {
        return 0;
    }

    /** How many instructions have been executed. This is the debugger's clock. */
    long steps();

    /** The steps so far, and more for instructions that handle a whole array. A limit on this bounds a run's time. */
    default long effort() {
        return steps();
    }

    /** The program counter. It indexes sets of {@link Traps}, so a machine with high addresses counts from zero. */
    int pc();

    /** The source of the instruction that is next, or that failed. */
    Span span();

    /** How many calls are open. The top level is level 0, and the running code is at this level. */
    int depth();

    /** The step at which the call at a level began. It tells one call from every other. */
    long entryStepAt(int level);

    /** A copy of the present. It may reuse the memory of an earlier copy that is no longer needed. */
    Saved save(@Nullable Saved discarded);

    /** Roughly how much memory {@link #save} would take now. */
    long bytesToSave();

    /** Goes back, or forward, to a copy that this machine made. */
    void restore(Saved saved);

    /** The state as {@code run --dump} writes it, if the model {@link MachineModel#canDump can}. */
    default String dump() {
        return "";
    }
}
