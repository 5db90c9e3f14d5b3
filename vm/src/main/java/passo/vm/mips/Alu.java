package passo.vm.mips;

import passo.vm.machine.Fault;

/** The arithmetic and logic unit: what each instruction makes of its two operands. It changes nothing. */
final class Alu {
    private Alu() {}

    /** The result of an instruction that computes one word. */
    static int compute(MipsOpcode opcode, int a, int b) {
        return switch (opcode) {
            case ADD, ADDI -> exact((long) a + b, a, "+", b);
            case SUB -> exact((long) a - b, a, "-", b);
            case NEG -> exact(-(long) a, 0, "-", a);
            case ABS -> exact(Math.abs((long) a), 0, "-", a);
            // In a plain move one of the two operands is zero.
            case ADDU, ADDIU, LI, LA, MOVE, MFHI, MFLO, MTHI, MTLO, NOP -> a + b;
            case SUBU -> a - b;
            case NEGU -> -a;
            case AND, ANDI -> a & b;
            case OR, ORI -> a | b;
            case XOR, XORI -> a ^ b;
            case NOR, NOT -> ~(a | b);
            case SLL, SLLV -> a << b;
            case SRL, SRLV -> a >>> b;
            case SRA, SRAV -> a >> b;
            case ROL -> Integer.rotateLeft(a, b);
            case ROR -> Integer.rotateRight(a, b);
            case LUI -> b << Short.SIZE;
            case CLZ -> Integer.numberOfLeadingZeros(a);
            case CLO -> Integer.numberOfLeadingZeros(~a);
            default -> holds(opcode, a, b) ? 1 : 0;
        };
    }

    /** Whether the comparison of a branch, or of an instruction that sets a register to 1 or 0, is true. */
    static boolean holds(MipsOpcode opcode, int a, int b) {
        return switch (opcode) {
            case SEQ, BEQ, BEQZ, MOVZ -> a == b;
            case SNE, BNE, BNEZ, MOVN -> a != b;
            case SLT, SLTI, BLT, BLTZ, BLTZAL -> a < b;
            case SLE, BLE, BLEZ -> a <= b;
            case SGT, BGT, BGTZ -> a > b;
            case SGE, BGE, BGEZ, BGEZAL -> a >= b;
            case SLTU, SLTIU, BLTU -> Integer.compareUnsigned(a, b) < 0;
            case SLEU, BLEU -> Integer.compareUnsigned(a, b) <= 0;
            case SGTU, BGTU -> Integer.compareUnsigned(a, b) > 0;
            case SGEU, BGEU -> Integer.compareUnsigned(a, b) >= 0;
            default -> throw new IllegalArgumentException(opcode + " compares nothing");
        };
    }

    /**
     * What a multiplication or a division leaves in HI and LO, as the upper and lower halves of a long. A division puts
     * the remainder in HI and the quotient in LO. One that has no result leaves them as they were {@code before}.
     */
    static long hiAndLo(MipsInstruction instruction, int a, int b, long before) {
        MipsOpcode opcode = instruction.opcode();
        long x = opcode.isUnsigned() ? Integer.toUnsignedLong(a) : a;
        long y = opcode.isUnsigned() ? Integer.toUnsignedLong(b) : b;
        if (opcode.kind() == MipsOpcode.Kind.MULTIPLY) {
            return opcode == MipsOpcode.MULO ? exact(x * y, a, "*", b) : x * y;
        } else if (b == 0 && instruction.rd() != MipsRegisters.ZERO) {
            throw new Fault("division-by-zero", x);
        } else if (hasNoResult(opcode, b)) {
            return before;
        }
        return pair((int) (x % y), (int) (x / y));
    }

    /** Whether it is a division by zero. The one quotient that does not fit, of -2147483648 / -1, wraps around. */
    static boolean hasNoResult(MipsOpcode opcode, int b) {
        return opcode.kind() == MipsOpcode.Kind.DIVIDE && b == 0;
    }

    static long pair(int hi, int lo) {
        return ((long) hi << Integer.SIZE) | Integer.toUnsignedLong(lo);
    }

    static int hi(long pair) {
        return (int) (pair >> Integer.SIZE);
    }

    /** Which half a three-operand multiplication or division copies to its register. */
    static int resultIn(long pair, MipsOpcode opcode) {
        return opcode == MipsOpcode.REM || opcode == MipsOpcode.REMU ? hi(pair) : (int) pair;
    }

    private static int exact(long result, int a, String sign, int b) {
        if (result != (int) result) {
            throw new Fault("mips-overflow", a, sign, b, result);
        }
        return (int) result;
    }
}
