package passo.vm.stack.jit;

import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Program;
import passo.vm.machine.Input;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;

/**
 * A {@link StackMachine} that reaches the same states sooner. A run begins in the {@link WarmUpLoop} and goes on in
 * {@link CompiledCode}. Both stop before whatever they cannot do, and the interpreter executes that one instruction.
 */
public final class FastStackMachine extends StackMachine {
    /** A shorter run would not win back the time taken to make JVM code and to have HotSpot compile it. */
    private static final long STEPS_BEFORE_COMPILING = 500_000;

    /** In a JVM that has just started, the warm-up loop is itself still slow, so compiling pays sooner. */
    private static final long STEPS_BEFORE_FIRST_COMPILING = 100_000;

    /** What a step counts for if the warm-up loop left it to the interpreter, which is that much slower at it. */
    private static final int INTERPRETED_STEP = 10;

    /** Describing a step replays this many instructions at most. Such replays do not count towards compiling. */
    private static final int MAX_SHORT_REPLAY_STEPS = 200;

    private static volatile boolean hasCompiled;

    /** Traps are built into the code, so each set of them has its own code, and warms up for itself. */
    private final class Version {
        final Traps traps;
        final WarmUpLoop warmUp;
        long stepsWarmedUp;

        @Nullable
        CompiledCode code;

        Version(Traps traps) {
            this.traps = traps;
            this.warmUp = new WarmUpLoop(program(), state(), traps);
        }

        void runAhead(long endStep, long endWork) {
            if (stepsWarmedUp < stepsBeforeCompiling) {
                long before = steps();
                warmUp.run(before + Math.min(endStep - before, stepsBeforeCompiling - stepsWarmedUp));
                if (endStep - before > MAX_SHORT_REPLAY_STEPS) {
                    stepsWarmedUp += steps() - before + INTERPRETED_STEP;
                }
                return;
            }
            if (code == null) {
                code = new CompiledCode(FastStackMachine.this, traps, output);
                hasCompiled = true;
            }
            code.run(endStep, endWork);
        }
    }

    private final Output output;
    private final long stepsBeforeCompiling;

    /** A search backward alternates between replaying without traps and scanning with them, so both are kept. */
    private final Version withoutTraps;

    private Version withTraps;
    private Traps lastTraps = Traps.NONE;

    public FastStackMachine(Program program, Input input, Output output) {
        this(program, input, output, hasCompiled ? STEPS_BEFORE_COMPILING : STEPS_BEFORE_FIRST_COMPILING);
    }

    public FastStackMachine(Program program, Input input, Output output, long stepsBeforeCompiling) {
        super(program, input, output);
        this.output = output;
        this.withoutTraps = new Version(Traps.NONE);
        this.withTraps = withoutTraps;
        this.stepsBeforeCompiling = stepsBeforeCompiling;
    }

    @Override
    public Status run(long steps, Traps traps) {
        Version version = versionFor(traps);
        long endStep = steps() + Math.min(steps, SLICE);
        long endWork = state().bulkWork + SLICE;
        while (steps() < endStep) {
            step();
            if (mustReturn(traps, endWork)) {
                break;
            }
            version.runAhead(endStep, endWork);
            if (mustReturn(traps, endWork)) {
                break;
            }
        }
        return status();
    }

    private boolean mustReturn(Traps traps, long endWork) {
        StackState state = state();
        return status() != Status.READY || state.bulkWork >= endWork || traps.catches(state.pc, state.depth);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the sets would cost more than the few steps between two traps.
    private Version versionFor(Traps traps) {
        if (traps == Traps.NONE) {
            return withoutTraps;
        }
        if (traps != lastTraps && !areAlike(traps, withTraps.traps)) {
            withTraps = new Version(traps);
        }
        lastTraps = traps;
        return withTraps;
    }

    /** A command that is repeated, stepping over a call say, makes the same traps afresh each time. */
    private static boolean areAlike(Traps first, Traps second) {
        return first.guards().isEmpty()
                && second.guards().isEmpty()
                && first.maxDepth() == second.maxDepth()
                && first.always().equals(second.always())
                && first.shallow().equals(second.shallow());
    }
}
