package passo.vm.mvn;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Fault;
import passo.vm.machine.Machine;
import passo.vm.machine.Medium;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Poli-USP's von Neumann machine: one accumulator, sixteen instructions, and 4 KB that hold both code and data. */
final class MvnMachine implements Machine {
    /** Subroutine calls are only followed for the debugger's sake, and a program need never return from them. */
    private static final int MOST_CALLS_FOLLOWED = 2048;

    /** The source of the word that was loaded at each address. The counter may also stand just past the last. */
    private final Span[] spans = new Span[MvnImage.BYTES + 1];

    private final MvnDevices devices;
    private final int supportStart;
    private final @Nullable Message startFault;
    private MvnState state = new MvnState();
    private Status status = Status.READY;
    private @Nullable Message fault;

    MvnMachine(MvnImage image, MvnDevices devices) {
        this.devices = devices;
        this.supportStart = image.compiled() == null
                ? MvnImage.NO_SUPPORT
                : image.compiled().supportStart();
        SourceText mainFile = image.source().files().get(0).source();
        Arrays.fill(spans, Span.at(mainFile.text().stripTrailing().length()));
        for (MvnImage.Word word : image.words()) {
            state.setWord(word.address(), word.value());
            spans[word.address()] = word.span();
        }
        state.ic = image.start().address();
        startFault = image.start().fault();
        spans[state.ic] = requireNonNullElse(image.start().blamed(), spans[state.ic]);
    }

    @Override
    public Status step() {
        try {
            if (startFault != null) {
                throw new Fault(startFault);
            }
            fault = null;
            status = state.halted ? Status.FINISHED : execute(load(state.ic));
        } catch (Fault failure) {
            fault = failure.reason();
            status = Status.FAILED;
        }
        return status;
    }

    private Status execute(int instruction) {
        MvnOpcode opcode = MvnOpcode.ofWord(instruction);
        int operand = MvnOpcode.operandOf(instruction);
        int next = state.ic + 2;
        switch (opcode) {
            case JP -> next = operand;
            case JZ -> next = state.ac == 0 ? operand : next;
            case JN -> next = state.ac < 0 ? operand : next;
            case LV -> state.ac = (short) MvnOpcode.signed(operand);
            case AD -> state.ac = (short) (state.ac + load(operand));
            case SB -> state.ac = (short) (state.ac - load(operand));
            case ML -> state.ac = (short) (state.ac * load(operand));
            case DV -> state.ac = (short) (state.ac / divisor(operand));
            case LD -> state.ac = load(operand);
            case MM -> store(operand, state.ac);
            case SC -> next = callSubroutine(operand);
            case RS -> next = returnFromSubroutine(operand);
            case HM -> {
                next = state.ic;
                state.halted = true;
                devices.halt(state);
            }
            case GD -> {
                Integer word = devices.get(operand, state);
                if (word == null) {
                    return Status.WAITING;
                }
                state.ac = word.shortValue();
            }
            case PD -> devices.put(operand, state.ac, state);
            case OS -> {}
        }
        noteWhatRan(instruction);
        state.ic = Math.min(next, MvnImage.BYTES);
        state.steps++;
        return state.halted ? Status.FINISHED : Status.READY;
    }

    /** A subroutine's first word holds the return address, and its code follows. */
    private int callSubroutine(int address) {
        store(address, state.ic + 2);
        if (depth() < MOST_CALLS_FOLLOWED) {
            state.calls.push(state.ic, address + 2, state.steps + 1);
        }
        return address + 2;
    }

    private int returnFromSubroutine(int address) {
        int returnAddress = MvnOpcode.operandOf(load(address));
        if (returnsTo(returnAddress)) {
            state.calls.endFrom(depth());
        }
        return returnAddress;
    }

    /** Whether a jump to that address ends the innermost call. */
    boolean returnsTo(int address) {
        return depth() > 0 && pcAt(depth() - 1) + 2 == address;
    }

    private short divisor(int address) {
        if (load(address) == 0) {
            throw new Fault("division-by-zero", (int) state.ac);
        }
        return load(address);
    }

    private short load(int address) {
        requireWordAt(address);
        return (short) state.word(address);
    }

    private void store(int address, int word) {
        requireWordAt(address);
        state.setWord(address, word);
        state.written[address] = true;
    }

    private static void requireWordAt(int address) {
        if (!MvnState.hasWordAt(address)) {
            throw new Fault("mvn-address", MvnOpcode.hex(address));
        }
    }

    /** Sets the registers and marks that a student sees but no instruction reads. */
    private void noteWhatRan(int instruction) {
        int operand = MvnOpcode.operandOf(instruction);
        state.lastRead = MvnState.NOWHERE;
        state.lastWritten = MvnState.NOWHERE;
        state.mar = operand;
        switch (MvnOpcode.ofWord(instruction)) {
            case AD, SB, ML, DV, LD, RS -> state.lastRead = operand;
            case MM, SC -> state.lastWritten = operand;
            case JP, JZ, JN, LV, HM, GD, PD, OS -> state.mar = state.ic;
        }
        state.mdr = state.word(state.mar);
        state.ir = instruction & 0xFFFF;
        state.executed[state.ic] = true;
        state.accumulatorWritten |= MvnOpcode.ofWord(instruction).writesAccumulator();
    }

    /** Restoring a copy replaces the state, so nobody should keep this one. */
    MvnState state() {
        return state;
    }

    /** The word at an address, unsigned; zero past the end of memory. */
    int word(int address) {
        return state.word(address);
    }

    int accumulator() {
        return state.ac;
    }

    /** By the names that the course uses, in its order. */
    Map<String, Integer> registers() {
        Map<String, Integer> registers = new LinkedHashMap<>();
        registers.put("MAR", state.mar);
        registers.put("MDR", state.mdr);
        registers.put("IC", state.ic);
        registers.put("IR", state.ir);
        registers.put("OP", state.ir >> 12);
        registers.put("OI", MvnOpcode.operandOf(state.ir));
        registers.put("AC", accumulator());
        return registers;
    }

    /** The instruction that a level is at: for a caller, its call. */
    int pcAt(int level) {
        return level == depth() ? state.ic : state.calls.siteAt(level);
    }

    /** For the run-time support of a compiled program, the source that called it. */
    Span spanAt(int address) {
        int at = address;
        for (int level = depth() - 1; at >= supportStart && level >= 0; level--) {
            at = pcAt(level);
        }
        return spans[at];
    }

    /** The accumulator, then each word at an even address that is not zero. */
    @Override
    public String dump() {
        StringBuilder dump = new StringBuilder("AC=" + MvnOpcode.hex(state.ac) + "\n");
        for (int address = 0; address < MvnImage.BYTES; address += 2) {
            if (word(address) != 0) {
                dump.append(MvnOpcode.hex(address) + " " + MvnOpcode.hex(word(address)) + "\n");
            }
        }
        return dump.toString();
    }

    @Override
    public Saved save(@Nullable Saved discarded) {
        return new MvnState(state);
    }

    @Override
    public long bytesToSave() {
        return state.bytes();
    }

    @Override
    public void restore(Saved saved) {
        state = new MvnState((MvnState) saved);
        state.bytesWritten.forEach(Medium::reach);
        fault = null;
        status = state.halted ? Status.FINISHED : Status.READY;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public @Nullable Message fault() {
        return fault;
    }

    @Override
    public long steps() {
        return state.steps;
    }

    @Override
    public int pc() {
        return state.ic;
    }

    @Override
    public Span span() {
        return spanAt(state.ic);
    }

    @Override
    public int depth() {
        return state.calls.depth();
    }

    @Override
    public long entryStepAt(int level) {
        return state.calls.entryStepAt(level);
    }
}
