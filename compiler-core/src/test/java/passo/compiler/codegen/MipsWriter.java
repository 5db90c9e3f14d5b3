package passo.compiler.codegen;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import passo.vm.mips.MipsOpcode;

/**
 * Writes a random sequence of MIPS instructions, and then code that prints every register, HI, LO and the data. No
 * register is left holding an address in the code, since those differ between simulators.
 */
final class MipsWriter {
    private static final int INSTRUCTIONS = 60;
    private static final int DATA_WORDS = 8;

    /** All but those of the assembler, the kernel and the stack, which SPIM changes or sets up in its own way. */
    private static final int[] REGISTERS = IntStream.concat(IntStream.of(0, 28, 30, 31), IntStream.rangeClosed(2, 25))
            .toArray();

    private static final int[] EDGES = {
        0,
        1,
        -1,
        2,
        7,
        31,
        32,
        255,
        -128,
        32767,
        32768,
        -32768,
        -32769,
        65535,
        65536,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE
    };

    private static final Set<MipsOpcode> MAY_TRAP = EnumSet.of(
            MipsOpcode.ADD, MipsOpcode.ADDI, MipsOpcode.SUB, MipsOpcode.NEG, MipsOpcode.ABS, MipsOpcode.MULO);

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final Set<MipsOpcode> used;
    private int labels;

    /** The opcodes that it writes are added to {@code used}. */
    MipsWriter(Random random, Set<MipsOpcode> used) {
        this.random = random;
        this.used = used;
    }

    String program() {
        text.append(IntStream.range(0, DATA_WORDS)
                .mapToObj(i -> "" + value())
                .collect(joining(", ", ".data\ndata: .word ", "\n")));
        text.append("saved: .space 128\n.text\nmain:\n");
        IntStream.of(REGISTERS).forEach(register -> line("li $" + register + ", " + value()));
        for (int i = 0; i < INSTRUCTIONS; i++) {
            MipsOpcode opcode = MipsOpcode.values()[random.nextInt(MipsOpcode.values().length)];
            // Most programs should reach their end.
            if (opcode != MipsOpcode.BREAK
                    && opcode != MipsOpcode.SYSCALL
                    && (!MAY_TRAP.contains(opcode) || random.nextInt(3) == 0)) {
                used.add(opcode);
                instruction(opcode);
            }
        }
        IntStream.of(REGISTERS).forEach(register -> line("sw $" + register + ", saved+" + 4 * register));
        line("mfhi $t0; sw $t0, saved+104; mflo $t0; sw $t0, saved+108");
        line("li $t0, 0");
        line("show: lw $a0, data($t0); li $v0, 1; syscall; li $a0, 10; li $v0, 11; syscall");
        line("addiu $t0, 4; blt $t0, " + (4 * DATA_WORDS + 128) + ", show; li $v0, 10; syscall");
        return text.toString();
    }

    private void instruction(MipsOpcode opcode) {
        String name = opcode.mnemonic() + " ";
        if (opcode.kind() == MipsOpcode.Kind.DIVIDE) {
            // SPIM skips dividing 0x80000000 by -1, so the dividend is made odd. MipsEdgeOperandsTest has that case.
            String dividend = register();
            boolean hasDestination = opcode.syntax() == MipsOpcode.Syntax.THREE || random.nextBoolean();
            line("ori " + dividend + ", 1");
            line(name
                    + (hasDestination
                            ? register() + ", " + dividend + ", " + operand()
                            : dividend + ", " + register()));
            return;
        }
        switch (opcode.syntax()) {
            case ABBREVIABLE ->
                line(name + (random.nextInt(4) == 0 ? register() + ", " + immediate() : two() + ", " + operand()));
            case IMMEDIATE -> line(name + (random.nextBoolean() ? register() : two()) + ", " + half(opcode));
            case SHIFT -> line(name + two() + ", " + (random.nextBoolean() ? register() : random.nextInt(32)));
            // SPIM finds the overflow of mulo by reading its result back, which $0 does not keep.
            case THREE ->
                line(name + (opcode == MipsOpcode.MULO ? two().replaceFirst("^\\$0", "\\$4") : two()) + ", "
                        + (opcode.kind() == MipsOpcode.Kind.MOVE_IF ? register() : operand()));
            case TWO_OR_THREE, TWO_SOURCES, UNARY -> line(name + two());
            case ONE_REGISTER -> line(name + register());
            case CONSTANT ->
                line(name + register() + ", " + (opcode == MipsOpcode.LUI ? random.nextInt(65536) : value()));
            case ADDRESS -> transfer(opcode);
            case COMPARE_TWO -> skipping(name + register() + ", " + operand() + ", ");
            // MIPS leaves it open what a branch does that both tests $ra and writes it.
            case COMPARE_ZERO ->
                skipping(name + (opcode.links() ? register().replace("$31", "$4") : register()) + ", ");
            case LABEL, LABEL_OR_REGISTER -> jump(opcode);
            case CODE, NOTHING -> line(name);
        }
        if (opcode.links()) {
            line("li $ra, " + value());
        }
    }

    /** A pair must not reach the registers that are left alone, nor overwrite its own base. */
    private void transfer(MipsOpcode opcode) {
        int size = opcode.mnemonic().matches(".bu?") ? 1 : opcode.mnemonic().matches(".hu?") ? 2 : 4;
        int offset = size * random.nextInt(4 * (DATA_WORDS - 1) / size);
        String moved = opcode.mnemonic().endsWith("d") ? "$" + (2 + random.nextInt(22)) : register();
        if (random.nextBoolean()) {
            line(opcode.mnemonic() + " " + moved + ", data+" + offset);
        } else {
            line("la $25, data+16; " + opcode.mnemonic() + " " + moved + ", " + (offset - 16) + "($25)");
        }
    }

    private void jump(MipsOpcode opcode) {
        if (opcode == MipsOpcode.JR || opcode == MipsOpcode.JALR) {
            line("la $25, L" + ++labels + "; " + opcode.mnemonic() + " $25; li $t0, 99");
            line("L" + labels + ": li $25, " + value());
        } else {
            skipping(opcode.mnemonic() + " ");
        }
    }

    private void skipping(String branch) {
        line(branch + "L" + ++labels);
        line("xori " + register() + ", 0x55");
        line("L" + labels + ":");
    }

    private String two() {
        return register() + ", " + register();
    }

    private String register() {
        return "$" + REGISTERS[random.nextInt(REGISTERS.length)];
    }

    private String operand() {
        return random.nextInt(3) == 0 ? Integer.toString(immediate()) : register();
    }

    /**
     * SPIM expands a pseudo-instruction by negating its number or adding one to it, and goes wrong where that
     * overflows. It also treats a zero as a case apart. The manual lists these.
     */
    private int immediate() {
        int value = value();
        return value == 0 || value == -1 || value == Integer.MAX_VALUE || value == Integer.MIN_VALUE ? 3 : value;
    }

    private int half(MipsOpcode opcode) {
        return opcode.mnemonic().matches("andi|ori|xori") ? value() & 0xFFFF : (short) value();
    }

    private int value() {
        return switch (random.nextInt(4)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> random.nextInt();
            default -> random.nextInt(200) - 100;
        };
    }

    private void line(String statement) {
        text.append(statement).append('\n');
    }
}
