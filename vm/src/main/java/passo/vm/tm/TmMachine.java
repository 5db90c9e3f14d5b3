package passo.vm.tm;

import static passo.vm.tm.TmProgram.CELLS;
import static passo.vm.tm.TmProgram.PC;

import java.util.List;
import java.util.stream.Collectors;
import passo.vm.machine.Fault;
import passo.vm.machine.Input;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.machine.TypedIntegers;
import passo.vm.registers.RegisterMachine;
import passo.vm.registers.RegisterSet;

/** Executes the TM's instructions. Register 7 is the program counter, so whatever writes it is a jump. */
final class TmMachine extends RegisterMachine<TmMemory> {
    private static final List<String> NAMES = List.of("r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7");
    private static final RegisterSet REGISTERS = new RegisterSet(
            NAMES,
            NAMES.stream().collect(Collectors.toMap(name -> name, NAMES::indexOf)),
            PC,
            RegisterSet.NONE,
            List.of(),
            0,
            List.of());

    private final TmProgram program;
    private final Input input;
    private final Output output;

    TmMachine(TmProgram program, Input input, Output output) {
        super(REGISTERS, program.info(), new int[TmProgram.REGISTERS], new TmMemory(), 0);
        this.program = program;
        this.input = input;
        this.output = output;
    }

    @Override
    protected Status execute() {
        if (pc() == CELLS) {
            throw new Fault("tm-code-address", CELLS, CELLS - 1);
        }
        TmInstruction instruction = program.code().get(pc());
        int r = instruction.r();
        switch (instruction.opcode()) {
            case HALT -> {
                return Status.FINISHED;
            }
            case IN -> {
                Integer number =
                        input.read(false, item -> fitFor(r, (int) TypedIntegers.parse(item, Integer.MAX_VALUE)));
                if (number == null) {
                    return Status.WAITING;
                }
                put(instruction, number);
            }
            case OUT -> {
                output.print(operand(r) + "\n");
                goTo(pc() + 1);
            }
            case ST -> {
                memory().write(dataAddress(instruction), operand(r));
                goTo(pc() + 1);
            }
            case ADD, SUB, MUL, DIV, LD, LDA, LDC -> put(instruction, fitFor(r, result(instruction)));
            case JLT, JLE, JGT, JGE, JEQ, JNE -> {
                if (isTaken(instruction)) {
                    jump(instruction, fitFor(PC, address(instruction)));
                } else {
                    goTo(pc() + 1);
                }
            }
        }
        return Status.READY;
    }

    /** A register as an instruction sees it. By then the program counter has moved on to the next. */
    int operand(int number) {
        return number == PC ? pc() + 1 : register(number);
    }

    @Override
    public int register(int number) {
        return number == PC ? pc() : super.register(number);
    }

    /** What Louden calls a: the displacement plus register s. */
    int address(TmInstruction instruction) {
        return instruction.d() + operand(instruction.s());
    }

    private int dataAddress(TmInstruction instruction) {
        int address = address(instruction);
        if (!memory().has(address)) {
            throw new Fault(
                    "tm-data-address", address, CELLS - 1, instruction.d(), instruction.s(), operand(instruction.s()));
        }
        return address;
    }

    /** The value that an instruction computes or loads. It changes nothing. */
    int result(TmInstruction instruction) {
        int s = operand(instruction.s());
        int t = operand(instruction.t());
        if (instruction.opcode() == TmOpcode.DIV && t == 0) {
            throw new Fault("division-by-zero", s);
        }
        return switch (instruction.opcode()) {
            case ADD -> s + t;
            case SUB -> s - t;
            case MUL -> s * t;
            case DIV -> s / t;
            case LD -> memory().word(dataAddress(instruction));
            case LDA -> address(instruction);
            case LDC -> instruction.d();
            default -> throw new IllegalArgumentException(instruction.opcode() + " computes nothing");
        };
    }

    boolean isTaken(TmInstruction jump) {
        int r = operand(jump.r());
        return switch (jump.opcode()) {
            case JLT -> r < 0;
            case JLE -> r <= 0;
            case JGT -> r > 0;
            case JGE -> r >= 0;
            case JEQ -> r == 0;
            case JNE -> r != 0;
            default -> throw new IllegalArgumentException(jump.opcode() + " tests nothing");
        };
    }

    /** A jump out of the code fails at the jump itself, where the student can see what went wrong. */
    private static int fitFor(int register, int value) {
        if (register == PC && (value < 0 || value >= CELLS)) {
            throw new Fault("tm-code-address", value, CELLS - 1);
        }
        return value;
    }

    private void put(TmInstruction instruction, int value) {
        if (instruction.r() == PC) {
            jump(instruction, value);
        } else {
            setRegister(instruction.r(), value);
            goTo(pc() + 1);
        }
    }

    private void jump(TmInstruction instruction, int target) {
        if (program.isCall(pc())) {
            noteCall(target);
        } else if (instruction.jumpsIndirectly()) {
            notePossibleReturn(target);
        }
        goTo(target);
    }

    TmProgram program() {
        return program;
    }
}
