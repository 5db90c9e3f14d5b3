package passo.vm.mips;

import static passo.vm.mips.MipsRegisters.HI;
import static passo.vm.mips.MipsRegisters.LO;
import static passo.vm.mips.MipsRegisters.RA;
import static passo.vm.mips.MipsRegisters.ZERO;

import passo.vm.machine.Fault;
import passo.vm.machine.Input;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.registers.RegisterMachine;

/** Executes MIPS instructions. Its program counter is a position in the code, and only registers hold addresses. */
final class MipsMachine extends RegisterMachine<MipsMemory> {
    private static final int FIRST_GLOBAL_POINTER = 0x1000_8000;

    private final MipsProgram program;
    private final MipsInstruction[] code;
    private final Syscalls syscalls;

    MipsMachine(MipsProgram program, Input input, Output output) {
        super(
                MipsRegisters.SET,
                program.info(),
                firstRegisters(),
                program.data().copy(),
                program.main());
        this.program = program;
        this.code = program.code().toArray(new MipsInstruction[0]);
        this.syscalls = new Syscalls(this, input, output);
    }

    /** As SPIM's start-up code leaves them. */
    private static int[] firstRegisters() {
        int[] registers = new int[LO + 1];
        registers[MipsRegisters.V0] = 4;
        registers[MipsRegisters.A0] = 1;
        registers[MipsRegisters.GP] = FIRST_GLOBAL_POINTER;
        registers[MipsRegisters.SP] = MipsMemory.FIRST_STACK_POINTER;
        registers[RA] = MipsProgram.EXIT;
        return registers;
    }

    @Override
    protected Status execute() {
        if (pc() == code.length) {
            throw new Fault("mips-past-the-end");
        }
        MipsInstruction instruction = code[pc()];
        if (instruction.undefinedLabel() != null) {
            throw new Fault("mips-undefined-label", instruction.undefinedLabel());
        }
        MipsOpcode opcode = instruction.opcode();
        int a = register(instruction.rs());
        int b = secondOperand(instruction);
        switch (opcode.kind()) {
            case COMPUTE -> set(instruction.rd(), Alu.compute(opcode, a, b));
            case MULTIPLY, DIVIDE -> multiplyOrDivide(instruction);
            case MOVE_IF -> set(Alu.holds(opcode, b, 0) ? instruction.rd() : ZERO, a);
            case LOAD -> load(instruction);
            case STORE -> store(instruction);
            case BRANCH -> {
                if (Alu.holds(opcode, a, b)) {
                    return jump(instruction);
                }
                // A branch that links does so whether or not it is taken.
                set(instruction.rd(), MipsProgram.addressOf(pc() + 1));
            }
            case JUMP -> {
                return jump(instruction);
            }
            case BREAK -> throw new Fault("mips-break", b);
            case SYSCALL -> {
                Status status = syscalls.perform();
                if (status != Status.READY) {
                    return status;
                }
            }
        }
        goTo(pc() + 1);
        return Status.READY;
    }

    /** A finished run stays at its last instruction, so the status is still in {@code $a0}. */
    @Override
    public int getExitStatus() {
        boolean exitedWithStatus = status() == Status.FINISHED
                && code[pc()].opcode() == MipsOpcode.SYSCALL
                && register(MipsRegisters.V0) == Syscalls.EXIT_WITH_STATUS;
        return exitedWithStatus ? register(MipsRegisters.A0) : 0;
    }

    int secondOperand(MipsInstruction instruction) {
        return register(instruction.rt()) + instruction.immediate();
    }

    /** The address in memory that a load or a store uses. */
    int address(MipsInstruction instruction) {
        return register(instruction.rs()) + instruction.immediate();
    }

    /** The address in the code that a branch or a jump goes to. */
    int destination(MipsInstruction instruction) {
        boolean isJump = instruction.opcode().kind() == MipsOpcode.Kind.JUMP;
        return instruction.target() + (isJump ? register(instruction.rs()) : 0);
    }

    /** What is written to {@code $zero} is lost. */
    void set(int register, int value) {
        if (register != ZERO) {
            setRegister(register, value);
        }
    }

    /** A system call has handled that many bytes. */
    void handled(int bytes) {
        addEffort(bytes);
    }

    long hiAndLoAfter(MipsInstruction instruction) {
        long before = Alu.pair(register(HI), register(LO));
        return Alu.hiAndLo(instruction, register(instruction.rs()), secondOperand(instruction), before);
    }

    private void multiplyOrDivide(MipsInstruction instruction) {
        long pair = hiAndLoAfter(instruction);
        if (!Alu.hasNoResult(instruction.opcode(), secondOperand(instruction))) {
            set(HI, Alu.hi(pair));
            set(LO, (int) pair);
        }
        set(instruction.rd(), Alu.resultIn(pair, instruction.opcode()));
    }

    /** What a load puts in its register, or in the first of its two. */
    int loaded(MipsOpcode opcode, int address) {
        int value = memory().read(address, opcode.size());
        return switch (opcode) {
            case LBU -> value & 0xFF;
            case LHU -> value & 0xFFFF;
            default -> value;
        };
    }

    private void load(MipsInstruction instruction) {
        int address = address(instruction);
        memory().require(address, instruction.opcode().size());
        set(instruction.rd(), loaded(instruction.opcode(), address));
        if (instruction.opcode() == MipsOpcode.LD) {
            set(MipsRegisters.partnerOf(instruction.rd()), memory().word(address + Integer.BYTES));
        }
    }

    private void store(MipsInstruction instruction) {
        int address = address(instruction);
        int size = instruction.opcode().size();
        memory().require(address, size);
        memory().write(address, Math.min(size, Integer.BYTES), register(instruction.rt()));
        if (instruction.opcode() == MipsOpcode.SD) {
            memory().write(address + Integer.BYTES, Integer.BYTES, register(MipsRegisters.partnerOf(instruction.rt())));
        }
    }

    private Status jump(MipsInstruction instruction) {
        int address = destination(instruction);
        int next = program.pcOf(address);
        if (address == MipsProgram.EXIT) {
            return syscalls.exit();
        } else if (next < 0) {
            throw new Fault("mips-bad-jump", MipsMemory.hex(address));
        }
        if (instruction.opcode().links()) {
            set(instruction.rd(), MipsProgram.addressOf(pc() + 1));
            noteCall(next);
        } else if (mayReturn(instruction)) {
            notePossibleReturn(next);
        }
        goTo(next);
        return Status.READY;
    }

    /** Whether it jumps through a register without linking, as {@code jr $ra} does. */
    static boolean mayReturn(MipsInstruction instruction) {
        return instruction.opcode().kind() == MipsOpcode.Kind.JUMP
                && !instruction.opcode().links()
                && instruction.rs() != ZERO;
    }

    MipsProgram program() {
        return program;
    }
}
