package passo.vm.debug;

import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * A whole machine that nothing else in Passo knows, with one register and one instruction a line: {@code add N},
 * {@code read}, {@code print}, {@code loop L} (go to line L unless the register is zero) and {@code halt}.
 */
final class ToyMachine implements Machine {
    private record State(int pc, int register, long steps, Status status) implements Saved {
        @Override
        public long bytes() {
            return 32;
        }
    }

    private final SourceText source;
    private final Input input;
    private final Output output;
    private State state = new State(0, 0, 0, Status.READY);

    ToyMachine(SourceText source, Input input, Output output) {
        this.source = source;
        this.input = input;
        this.output = output;
    }

    String[] wordsAt(int pc) {
        return source.text(source.line(pc + 1)).strip().split(" ");
    }

    int register() {
        return state.register();
    }

    @Override
    public Status step() {
        if (state.status() == Status.FINISHED) {
            return Status.FINISHED;
        }
        String[] words = wordsAt(pc());
        state = switch (words[0]) {
            case "add" -> next(pc() + 1, register() + Integer.parseInt(words[1]));
            case "loop" -> next(register() == 0 ? pc() + 1 : Integer.parseInt(words[1]) - 1, register());
            case "print" -> print();
            case "read" -> read();
            default -> new State(pc(), register(), steps() + 1, Status.FINISHED);
        };
        return state.status();
    }

    private State print() {
        output.print(register() + " ");
        return next(pc() + 1, register());
    }

    private State read() {
        Integer number = input.read(false, Integer::valueOf);
        return number == null ? new State(pc(), register(), steps(), Status.WAITING) : next(pc() + 1, number);
    }

    private State next(int pc, int register) {
        return new State(pc, register, steps() + 1, Status.READY);
    }

    @Override
    public Status status() {
        return state.status();
    }

    @Override
    public Message fault() {
        return null;
    }

    @Override
    public long steps() {
        return state.steps();
    }

    @Override
    public int pc() {
        return state.pc();
    }

    @Override
    public Span span() {
        return source.line(pc() + 1);
    }

    @Override
    public int depth() {
        return 0;
    }

    @Override
    public long entryStepAt(int level) {
        return 0;
    }

    @Override
    public Saved save(Saved discarded) {
        return state;
    }

    @Override
    public long bytesToSave() {
        return state.bytes();
    }

    @Override
    public void restore(Saved saved) {
        state = (State) saved;
    }
}
