package passo.vm.registers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.debug.MemoryRange;
import passo.vm.machine.CallStack;
import passo.vm.machine.Fault;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** All of a register machine but its instructions: its state, the calls that are open, and copies of both. */
public abstract class RegisterMachine<M extends Memory> implements Machine {
    /** Calls are only followed for the debugger's sake, and a program need never return from them. */
    private static final int MOST_CALLS_FOLLOWED = 100_000;

    /** A return may pass over this many calls, since a student may use a calling instruction as a plain jump. */
    private static final int MOST_CALLS_PASSED = 64;

    private static final int MOST_CLOBBERS = 20;
    private static final int SLICE = 500_000;

    /** A function has returned with another value in a preserved register than it was given. */
    record Clobber(long step, int pc, int entry, int register, int before, int after) {}

    @SuppressWarnings("ArrayRecordComponent") // Copies are never compared, and nothing else holds the array.
    private record Copy(
            int[] registers,
            long writtenRegisters,
            int pc,
            Memory memory,
            long steps,
            long extraEffort,
            boolean halted,
            CallStack calls,
            long unfollowedCalls,
            List<Clobber> clobbers)
            implements Saved {
        @Override
        public long bytes() {
            return memory.bytes() + calls.bytes();
        }
    }

    private final RegisterSet registerSet;
    private final int[] preserved;
    private final DebugInfo info;
    private final int[] registers;
    private M memory;
    private int pc;
    private long steps;
    private long extraEffort;
    private Status status = Status.READY;
    private @Nullable Message fault;

    // The rest is only for showing; no instruction's result depends on it.
    private long writtenRegisters;
    private CallStack calls;
    private long unfollowedCalls;
    private List<Clobber> clobbers = List.of();

    protected RegisterMachine(RegisterSet registerSet, DebugInfo info, int[] registers, M memory, int start) {
        this.registerSet = registerSet;
        this.preserved =
                registerSet.preserved().stream().mapToInt(Integer::intValue).toArray();
        this.info = info;
        this.registers = registers.clone();
        this.memory = memory;
        this.pc = start;
        this.calls = new CallStack(registers.length);
    }

    /**
     * Carries out the instruction at the program counter, and ends with {@link #goTo} unless it halts. It throws a
     * {@link Fault}, or returns {@code WAITING}, before it has changed anything.
     */
    protected abstract Status execute();

    @Override
    public final Status step() {
        return run(1, Traps.NONE);
    }

    @Override
    public final Status run(long most, Traps traps) {
        if (status != Status.FINISHED && most > 0) {
            try {
                fault = null;
                status = executeUpTo(steps + Math.min(most, SLICE), traps);
            } catch (Fault failure) {
                fault = inTermsOfTheSource(failure.reason());
                status = Status.FAILED;
            }
        }
        return status;
    }

    /** It also stops after much extra effort, since one instruction may print a whole text. */
    private Status executeUpTo(long endStep, Traps traps) {
        boolean hasTraps = !traps.always().isEmpty() || !traps.shallow().isEmpty();
        long endEffort = extraEffort + SLICE;
        while (steps < endStep && extraEffort < endEffort) {
            Status outcome = execute();
            if (outcome == Status.WAITING) {
                return outcome;
            }
            steps++;
            if (outcome == Status.FINISHED || (hasTraps && traps.catches(pc, depth()))) {
                return outcome;
            }
        }
        return Status.READY;
    }

    /** Compiled code stops on a bad index by making the machine fault, and the student should hear of the index. */
    private Message inTermsOfTheSource(Message reason) {
        DebugInfo.Failure failure =
                info.compiled() == null ? null : info.compiled().failures().get(pc);
        return failure == null
                ? reason
                : Message.of(
                        failure.key(),
                        failure.registers().stream().map(this::register).toArray());
    }

    protected final void goTo(int next) {
        pc = next;
    }

    protected final void setRegister(int number, int value) {
        registers[number] = value;
        writtenRegisters |= 1L << number;
    }

    /** The instruction has done the work of that many others. */
    protected final void addEffort(int work) {
        extraEffort += work;
    }

    /** The instruction at the program counter calls the one at {@code entry}. */
    protected final void noteCall(int entry) {
        if (depth() < MOST_CALLS_FOLLOWED) {
            calls.push(pc, entry, steps + 1, registers);
        } else {
            unfollowedCalls++;
        }
    }

    /** The instruction at the program counter jumps to a computed address, which may end a call. */
    protected final void notePossibleReturn(int target) {
        int level = levelEndedBy(target);
        if (unfollowedCalls > 0) {
            unfollowedCalls--;
        } else if (level > 0) {
            checkPreserved(level);
            calls.endFrom(level);
        }
    }

    /** The level of the call that a jump to that instruction returns from, or 0 if it is no return. */
    public final int levelEndedBy(int target) {
        for (int level = depth(); level > Math.max(0, depth() - MOST_CALLS_PASSED); level--) {
            if (calls.siteAt(level - 1) + 1 == target) {
                return level;
            }
        }
        return 0;
    }

    private void checkPreserved(int level) {
        for (int register : preserved) {
            int before = calls.registerOnEntry(level, register);
            if (registers[register] != before && isNewClobber(calls.entryAt(level), register)) {
                List<Clobber> more = new ArrayList<>(clobbers);
                more.add(new Clobber(steps, pc, calls.entryAt(level), register, before, registers[register]));
                clobbers = List.copyOf(more);
            }
        }
    }

    /** Each function is blamed once for each register, however often it is called. */
    private boolean isNewClobber(int entry, int register) {
        for (Clobber known : clobbers) {
            if (known.entry() == entry && known.register() == register) {
                return false;
            }
        }
        return clobbers.size() < MOST_CLOBBERS;
    }

    public int register(int number) {
        return registers[number];
    }

    /** Restoring a copy replaces the memory, so nobody should keep this one. */
    public final M memory() {
        return memory;
    }

    public final DebugInfo info() {
        return info;
    }

    final RegisterSet registerSet() {
        return registerSet;
    }

    final CallStack calls() {
        return calls;
    }

    final List<Clobber> clobbers() {
        return clobbers;
    }

    final boolean wasWritten(MemoryRange place) {
        int register = registerSet.at(place.address());
        return register == RegisterSet.NONE
                ? memory.wasWritten(place.address(), place.length())
                : (writtenRegisters & (1L << register)) != 0;
    }

    /** The instruction that a level is at: for a caller, its call. */
    final int pcAt(int level) {
        return level == depth() ? pc : calls.siteAt(level);
    }

    /** The instruction itself, or for one of the run-time support, the instruction of the program that called it. */
    final int inSource(int instruction) {
        int at = instruction;
        for (int level = depth() - 1; info.isSupport(at) && level >= 0; level--) {
            at = pcAt(level);
        }
        return at;
    }

    @Override
    public final Saved save(@Nullable Saved discarded) {
        return new Copy(
                registers.clone(),
                writtenRegisters,
                pc,
                memory.copy(),
                steps,
                extraEffort,
                status == Status.FINISHED,
                calls.copy(),
                unfollowedCalls,
                clobbers);
    }

    @Override
    public final long bytesToSave() {
        return memory.bytes() + calls.bytes();
    }

    @Override
    @SuppressWarnings("unchecked") // A machine is only given its own copies, whose memory is of its own kind.
    public final void restore(Saved saved) {
        Copy copy = (Copy) saved;
        System.arraycopy(copy.registers(), 0, registers, 0, registers.length);
        writtenRegisters = copy.writtenRegisters();
        pc = copy.pc();
        memory = (M) copy.memory().copy();
        steps = copy.steps();
        extraEffort = copy.extraEffort();
        calls = copy.calls().copy();
        unfollowedCalls = copy.unfollowedCalls();
        clobbers = copy.clobbers();
        fault = null;
        status = copy.halted() ? Status.FINISHED : Status.READY;
    }

    @Override
    public final Status status() {
        return status;
    }

    @Override
    public final @Nullable Message fault() {
        return fault;
    }

    @Override
    public final long steps() {
        return steps;
    }

    @Override
    public final long effort() {
        return steps + extraEffort;
    }

    @Override
    public final int pc() {
        return pc;
    }

    @Override
    public final Span span() {
        return info.spans().get(inSource(pc));
    }

    @Override
    public final int depth() {
        return calls.depth();
    }

    @Override
    public final long entryStepAt(int level) {
        return calls.entryStepAt(level);
    }
}
