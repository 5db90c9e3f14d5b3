package passo.vm.tm;

import static passo.vm.tm.TmProgram.CELLS;
import static passo.vm.tm.TmProgram.PC;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import passo.vm.machine.Fault;
import passo.vm.registers.Decoder;
import passo.vm.text.Message;

/**
 * Explains the TM's instructions to the debugger. The program counter is drawn by itself, so it is no use of a
 * register.
 */
final class TmDecoder implements Decoder {
    private final TmMachine machine;
    private final TmProgram program;

    TmDecoder(TmMachine machine) {
        this.machine = machine;
        this.program = machine.program();
    }

    private TmInstruction at(int pc) {
        return pc < CELLS ? program.code().get(pc) : TmInstruction.HALT;
    }

    private static List<Integer> sourcesOf(TmInstruction instruction) {
        return switch (instruction.opcode()) {
            case HALT, IN, LDC -> List.of();
            case OUT -> List.of(instruction.r());
            case ADD, SUB, MUL, DIV -> List.of(instruction.s(), instruction.t());
            case LD, LDA -> List.of(instruction.s());
            case ST, JLT, JLE, JGT, JGE, JEQ, JNE -> List.of(instruction.r(), instruction.s());
        };
    }

    @Override
    public List<Use> usesOfNext() {
        TmInstruction next = at(machine.pc());
        List<Use> uses = new ArrayList<>();
        sourcesOf(next).stream().filter(source -> source != PC).forEach(source -> uses.add(Use.readRegister(source)));
        int address = machine.address(next);
        if (next.opcode() == TmOpcode.LD && machine.memory().has(address)) {
            uses.add(Use.read(address, 1));
        } else if (next.opcode() == TmOpcode.ST && machine.memory().has(address)) {
            uses.add(Use.write(address, 1, machine.memory().word(address) != machine.operand(next.r())));
        }
        if (next.writesRegister() && next.r() != PC) {
            uses.add(Use.writeRegister(next.r(), !resultOf(next).equals(OptionalInt.of(machine.register(next.r())))));
        }
        return uses;
    }

    /** Empty if it depends on the input, or if the instruction is going to fail. */
    private OptionalInt resultOf(TmInstruction instruction) {
        try {
            return instruction.opcode() == TmOpcode.IN
                    ? OptionalInt.empty()
                    : OptionalInt.of(machine.result(instruction));
        } catch (Fault failure) {
            return OptionalInt.empty();
        }
    }

    @Override
    public List<Integer> registersOf(int pc) {
        TmInstruction instruction = at(pc);
        Stream<Integer> written = instruction.writesRegister() ? Stream.of(instruction.r()) : Stream.empty();
        return Stream.concat(sourcesOf(instruction).stream(), written)
                .filter(register -> register != PC)
                .toList();
    }

    @Override
    public boolean mayStore(int pc) {
        return at(pc).opcode() == TmOpcode.ST;
    }

    @Override
    public boolean mayCallOrReturn(int pc) {
        return program.isCall(pc) || at(pc).jumpsIndirectly();
    }

    @Override
    public int calleeOfNext() {
        int target = program.isCall(machine.pc()) ? resultOf(at(machine.pc())).orElse(-1) : -1;
        return target < 0 || target >= CELLS ? -1 : target;
    }

    @Override
    public boolean nextReturns() {
        TmInstruction next = at(machine.pc());
        if (!next.jumpsIndirectly() || program.isCall(machine.pc())) {
            return false;
        } else if (next.opcode().isConditionalJump()) {
            return machine.isTaken(next) && machine.levelEndedBy(machine.address(next)) > 0;
        }
        return machine.levelEndedBy(resultOf(next).orElse(-1)) > 0;
    }

    /** Any small number could be an address in the code. */
    @Override
    public int instructionAt(int value) {
        return -1;
    }

    @Override
    public String addressOf(int pc) {
        return Integer.toString(pc);
    }

    @Override
    public String show(int value) {
        return Integer.toString(value);
    }

    @Override
    public Message stepAndTell(IntFunction<String> placeNamed) {
        TmInstruction next = at(machine.pc());
        TmOpcode opcode = next.opcode();
        boolean wasWritten = !program.info().instructionAt(machine.pc()).isEmpty();
        String flow = program.isCall(machine.pc()) ? "machine.step.call" : "machine.step.jump";
        flow = nextReturns() ? "machine.step.return" : flow;
        int r = machine.operand(next.r());
        int s = machine.operand(next.s());
        String computation = opcode.isArithmetic()
                ? s + " " + opcode.sign() + " " + machine.operand(next.t())
                : s + " + " + next.d();
        String cell = placeNamed.apply(machine.address(next));
        boolean taken = opcode.isConditionalJump() && machine.isTaken(next);
        machine.step();

        String target = "r" + next.r();
        int value = machine.register(next.r());
        if (next.jumps()) {
            return Message.of(flow, program.info().labels().getOrDefault(machine.pc(), addressOf(machine.pc())));
        }
        return switch (opcode) {
            case HALT -> wasWritten ? Message.of("machine.step.halt") : Message.of("machine.step.gap", machine.pc());
            case IN -> Message.of("machine.step.read", target, value);
            case OUT -> Message.of("machine.step.print", r);
            case ADD, SUB, MUL, DIV, LDA ->
                Message.of("machine.step.compute", target, computation.replace("+ -", "- "), value);
            case LDC -> Message.of("machine.step.set", target, value);
            case LD -> Message.of("machine.step.load", target, value, cell);
            case ST -> Message.of("machine.step.store", cell, r);
            case JLT, JLE, JGT, JGE, JEQ, JNE -> {
                String test = r + " " + opcode.sign() + " 0";
                yield taken
                        ? Message.of("machine.step.taken", test, machine.pc())
                        : Message.of("machine.step.not-taken", test);
            }
        };
    }
}
