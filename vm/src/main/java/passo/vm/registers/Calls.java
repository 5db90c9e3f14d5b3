package passo.vm.registers;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.vm.debug.CallTree;
import passo.vm.debug.StopPoints;
import passo.vm.debug.Warning;
import passo.vm.machine.CallStack;
import passo.vm.machine.Traps;
import passo.vm.text.Message;

/** Recognises calls and returns for the call tree, and names a call with its arguments. */
final class Calls implements CallTree.Reader {
    /** How far back from a call its arguments are looked for. */
    private static final int ARGUMENT_SETUP = 8;

    private final RegisterMachine<?> machine;
    private final Decoder decoder;
    private final Variables variables;
    private final DebugInfo info;
    private final Traps candidates;

    Calls(RegisterMachine<?> machine, Decoder decoder, Variables variables, StopPoints stops) {
        this.machine = machine;
        this.decoder = decoder;
        this.variables = variables;
        this.info = machine.info();
        this.candidates = Traps.at(stops.where(decoder::mayCallOrReturn));
    }

    @Override
    public Traps candidates() {
        return candidates;
    }

    @Override
    public boolean isCall() {
        return decoder.calleeOfNext() >= 0 && !info.isSupport(decoder.calleeOfNext());
    }

    @Override
    public String call() {
        return describe(machine.pc(), decoder.calleeOfNext(), machine::register);
    }

    /** The call that a level above zero runs, as in {@code gcd(18, 12)} or {@code gcd($a0=18, $a1=12)}. */
    String callAt(int level) {
        CallStack open = machine.calls();
        return describe(open.siteAt(level - 1), open.entryAt(level), register -> open.registerOnEntry(level, register));
    }

    private String describe(int site, int entry, IntUnaryOperator registers) {
        DebugInfo.Compiled compiled = info.compiled();
        DebugInfo.Routine routine =
                compiled == null ? null : compiled.routines().get(entry);
        Stream<String> arguments;
        if (compiled != null && routine != null) {
            int framePointer = registers.applyAsInt(compiled.linkage().anchor())
                    + compiled.linkage().shift();
            arguments = routine.slots().stream()
                    .filter(Slot::isParameter)
                    .map(slot -> variables.locate(slot, framePointer))
                    .map(found -> found.slot().isArray() ? variables.owner(found) : variables.summary(found));
        } else {
            arguments = argumentRegisters(site, entry)
                    .map(register ->
                            machine.registerSet().name(register) + "=" + decoder.show(registers.applyAsInt(register)));
        }
        return arguments.collect(joining(", ", nameOf(entry) + "(", ")"));
    }

    /**
     * Assembly does not say how many arguments a call has, so those count that the code on both sides of it mentions.
     */
    private Stream<Integer> argumentRegisters(int site, int entry) {
        Set<Integer> inCaller = mentioned(Math.max(0, site - ARGUMENT_SETUP), site);
        Set<Integer> inCallee = mentioned(entry, Math.min(info.spans().size(), entry + 4 * ARGUMENT_SETUP));
        return machine.registerSet().arguments().stream()
                .filter(inCaller::contains)
                .filter(inCallee::contains);
    }

    private Set<Integer> mentioned(int first, int end) {
        return IntStream.range(first, end)
                .boxed()
                .flatMap(pc -> decoder.registersOf(pc).stream())
                .collect(toSet());
    }

    /** The name of the function, or the label of the code, that starts at an instruction. */
    String nameOf(int entry) {
        return info.labels().getOrDefault(entry, "@" + decoder.addressOf(entry));
    }

    @Override
    public @Nullable String result() {
        if (!decoder.nextReturns() || info.isSupport(machine.pc())) {
            return null;
        }
        int value = machine.register(machine.registerSet().result());
        DebugInfo.Routine routine = variables.routineAt(machine.depth());
        if (routine == null) {
            return decoder.show(value);
        }
        return routine.result() == null ? "" : variables.show(value, routine.result());
    }

    List<Warning> warnings() {
        return machine.clobbers().stream().map(this::warningOf).toList();
    }

    private Warning warningOf(RegisterMachine.Clobber clobber) {
        boolean isStackPointer = clobber.register() == machine.registerSet().stackPointer();
        Message message = Message.of(
                isStackPointer ? "machine.stack-pointer-changed" : "machine.register-changed",
                nameOf(clobber.entry()),
                machine.registerSet().name(clobber.register()),
                decoder.show(clobber.before()),
                decoder.show(clobber.after()));
        return new Warning(clobber.step(), info.spans().get(clobber.pc()), message);
    }
}
