package passo.vm.mips;

import static passo.vm.mips.MipsRegisters.A0;
import static passo.vm.mips.MipsRegisters.A1;
import static passo.vm.mips.MipsRegisters.HI;
import static passo.vm.mips.MipsRegisters.LO;
import static passo.vm.mips.MipsRegisters.V0;
import static passo.vm.mips.MipsRegisters.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import passo.vm.machine.Fault;
import passo.vm.registers.Decoder;
import passo.vm.text.Message;

/** Tells the debugger what a MIPS instruction reads and writes, and whether it calls or returns. */
final class MipsDecoder implements Decoder {
    /** Stands at the position just past the code, where there is no instruction. */
    private static final MipsInstruction NOTHING = new MipsInstruction(MipsOpcode.NOP, ZERO, ZERO, ZERO, 0, 0, null);

    /** No more than this much of a string is marked as read. */
    private static final int LONGEST_MARKED = 1_000;

    private final MipsMachine machine;
    private final MipsProgram program;

    MipsDecoder(MipsMachine machine) {
        this.machine = machine;
        this.program = machine.program();
    }

    MipsInstruction at(int pc) {
        return pc < program.code().size() ? program.code().get(pc) : NOTHING;
    }

    @Override
    public List<Use> usesOfNext() {
        MipsInstruction next = at(machine.pc());
        List<Use> uses = new ArrayList<>();
        addRead(uses, next.rs());
        addRead(uses, next.rt());
        try {
            if (next.undefinedLabel() == null) {
                addEffects(uses, next);
            }
        } catch (Fault failure) {
            // An instruction that fails writes nothing.
            uses.removeIf(Use::writes);
        }
        return uses;
    }

    private void addEffects(List<Use> uses, MipsInstruction next) {
        MipsOpcode opcode = next.opcode();
        int a = machine.register(next.rs());
        int b = machine.secondOperand(next);
        switch (opcode.kind()) {
            case COMPUTE -> addWrite(uses, next.rd(), Alu.compute(opcode, a, b));
            case MULTIPLY, DIVIDE -> {
                long pair = machine.hiAndLoAfter(next);
                addWrite(uses, next.rd(), Alu.resultIn(pair, opcode));
                if (!Alu.hasNoResult(opcode, b)) {
                    addWrite(uses, LO, (int) pair);
                    addWrite(uses, HI, Alu.hi(pair));
                }
            }
            case MOVE_IF -> addWrite(uses, Alu.holds(opcode, b, 0) ? next.rd() : ZERO, a);
            case LOAD, STORE -> addTransfers(uses, next);
            case BRANCH, JUMP -> addWrite(uses, next.rd(), MipsProgram.addressOf(machine.pc() + 1));
            case SYSCALL -> addSyscall(uses);
            case BREAK -> {}
        }
    }

    private void addTransfers(List<Use> uses, MipsInstruction next) {
        MipsOpcode opcode = next.opcode();
        int address = machine.address(next);
        machine.memory().require(address, opcode.size());
        boolean loads = opcode.kind() == MipsOpcode.Kind.LOAD;
        int register = loads ? next.rd() : next.rt();
        int size = Math.min(opcode.size(), Integer.BYTES);
        for (int offset = 0; offset < opcode.size(); offset += size) {
            if (loads) {
                uses.add(Use.read(address + offset, size));
                addWrite(uses, register, machine.loaded(opcode, address + offset));
            } else {
                int differingBits = machine.memory().read(address + offset, size) ^ machine.register(register);
                addRead(uses, register);
                uses.add(Use.write(address + offset, size, differingBits << (Integer.SIZE - Byte.SIZE * size) != 0));
            }
            register = MipsRegisters.partnerOf(register);
        }
    }

    /** What has yet to be typed is not known, so a read is taken to change all that it may write. */
    private void addSyscall(List<Use> uses) {
        int argument = machine.register(A0);
        addRead(uses, V0);
        switch (machine.register(V0)) {
            case Syscalls.PRINT_INT, Syscalls.PRINT_CHAR -> addRead(uses, A0);
            case Syscalls.PRINT_STRING -> {
                addRead(uses, A0);
                machine.memory().requireAll(argument, 1);
                uses.add(Use.read(
                        argument,
                        Syscalls.stringAt(machine.memory(), argument, LONGEST_MARKED)
                                        .length()
                                + 1));
            }
            case Syscalls.READ_STRING -> {
                addRead(uses, A0);
                addRead(uses, A1);
                machine.memory().requireAll(argument, 1);
                uses.add(Use.write(argument, Math.max(0, machine.register(A1)), true));
            }
            case Syscalls.READ_INT, Syscalls.READ_CHAR, Syscalls.ALLOCATE -> uses.add(Use.writeRegister(V0, true));
            default -> {}
        }
    }

    private static void addRead(List<Use> uses, int register) {
        if (register != ZERO) {
            uses.add(Use.readRegister(register));
        }
    }

    private void addWrite(List<Use> uses, int register, int value) {
        if (register != ZERO) {
            uses.add(Use.writeRegister(register, machine.register(register) != value));
        }
    }

    @Override
    public List<Integer> registersOf(int pc) {
        MipsInstruction instruction = at(pc);
        List<Integer> registers = new ArrayList<>(List.of(instruction.rd(), instruction.rs(), instruction.rt()));
        MipsOpcode opcode = instruction.opcode();
        if (opcode.kind() == MipsOpcode.Kind.MULTIPLY || opcode.kind() == MipsOpcode.Kind.DIVIDE) {
            registers.addAll(List.of(HI, LO));
        } else if (opcode == MipsOpcode.LD || opcode == MipsOpcode.SD) {
            registers.add(MipsRegisters.partnerOf(opcode == MipsOpcode.LD ? instruction.rd() : instruction.rt()));
        } else if (opcode == MipsOpcode.SYSCALL) {
            registers.add(V0);
        }
        registers.removeIf(register -> register == ZERO);
        return registers;
    }

    @Override
    public boolean mayStore(int pc) {
        return at(pc).opcode().kind() == MipsOpcode.Kind.STORE || at(pc).opcode() == MipsOpcode.SYSCALL;
    }

    @Override
    public boolean mayCallOrReturn(int pc) {
        return at(pc).opcode().links() || MipsMachine.mayReturn(at(pc));
    }

    @Override
    public int calleeOfNext() {
        MipsInstruction next = at(machine.pc());
        return next.opcode().links() && isTaken(next) ? program.pcOf(machine.destination(next)) : -1;
    }

    boolean isTaken(MipsInstruction jump) {
        return jump.opcode().kind() == MipsOpcode.Kind.JUMP
                || Alu.holds(jump.opcode(), machine.register(jump.rs()), machine.secondOperand(jump));
    }

    @Override
    public boolean nextReturns() {
        MipsInstruction next = at(machine.pc());
        return MipsMachine.mayReturn(next) && machine.levelEndedBy(program.pcOf(machine.destination(next))) > 0;
    }

    @Override
    public int instructionAt(int value) {
        return program.pcOf(value);
    }

    @Override
    public String addressOf(int pc) {
        return program.model().address(pc);
    }

    /** The very top of the stack is never used, and the largest integer lies there. */
    @Override
    public String show(int value) {
        boolean isData = (machine.memory().has(value) || value == machine.register(MipsRegisters.SP))
                && value >= MipsMemory.DATA_START
                && value <= MipsMemory.FIRST_STACK_POINTER + Integer.BYTES;
        boolean isCode = value == MipsProgram.EXIT || program.pcOf(value) >= 0;
        return isData || isCode ? MipsMemory.hex(value) : Integer.toString(value);
    }

    @Override
    public Message stepAndTell(IntFunction<String> placeNamed) {
        Supplier<Message> sentence = new MipsNarrator(machine, this, placeNamed).ofNext();
        machine.step();
        return sentence.get();
    }
}
