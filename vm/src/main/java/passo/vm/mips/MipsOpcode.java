package passo.vm.mips;

import java.util.Locale;

/** The instructions and pseudo-instructions. Each says what kind of work it does, and how its operands are written. */
public enum MipsOpcode {
    ADD(Kind.COMPUTE, Syntax.ABBREVIABLE, "+"),
    ADDU(Kind.COMPUTE, Syntax.ABBREVIABLE, "+"),
    ADDI(Kind.COMPUTE, Syntax.IMMEDIATE, "+"),
    ADDIU(Kind.COMPUTE, Syntax.IMMEDIATE, "+"),
    SUB(Kind.COMPUTE, Syntax.ABBREVIABLE, "-"),
    SUBU(Kind.COMPUTE, Syntax.ABBREVIABLE, "-"),
    AND(Kind.COMPUTE, Syntax.ABBREVIABLE, "&"),
    ANDI(Kind.COMPUTE, Syntax.IMMEDIATE, "&"),
    OR(Kind.COMPUTE, Syntax.ABBREVIABLE, "|"),
    ORI(Kind.COMPUTE, Syntax.IMMEDIATE, "|"),
    XOR(Kind.COMPUTE, Syntax.ABBREVIABLE, "^"),
    XORI(Kind.COMPUTE, Syntax.IMMEDIATE, "^"),
    NOR(Kind.COMPUTE, Syntax.ABBREVIABLE, "nor"),
    SLT(Kind.COMPUTE, Syntax.ABBREVIABLE, "<"),
    SLTU(Kind.COMPUTE, Syntax.ABBREVIABLE, "<"),
    SLTI(Kind.COMPUTE, Syntax.IMMEDIATE, "<"),
    SLTIU(Kind.COMPUTE, Syntax.IMMEDIATE, "<"),
    SLL(Kind.COMPUTE, Syntax.SHIFT, "<<"),
    SRL(Kind.COMPUTE, Syntax.SHIFT, ">>>"),
    SRA(Kind.COMPUTE, Syntax.SHIFT, ">>"),
    SLLV(Kind.COMPUTE, Syntax.SHIFT, "<<"),
    SRLV(Kind.COMPUTE, Syntax.SHIFT, ">>>"),
    SRAV(Kind.COMPUTE, Syntax.SHIFT, ">>"),
    ROL(Kind.COMPUTE, Syntax.SHIFT, "rol"),
    ROR(Kind.COMPUTE, Syntax.SHIFT, "ror"),
    MUL(Kind.MULTIPLY, Syntax.THREE, "*"),
    MULO(Kind.MULTIPLY, Syntax.THREE, "*"),
    DIV(Kind.DIVIDE, Syntax.TWO_OR_THREE, "/"),
    DIVU(Kind.DIVIDE, Syntax.TWO_OR_THREE, "/"),
    REM(Kind.DIVIDE, Syntax.THREE, "%"),
    REMU(Kind.DIVIDE, Syntax.THREE, "%"),
    SEQ(Kind.COMPUTE, Syntax.THREE, "=="),
    SNE(Kind.COMPUTE, Syntax.THREE, "!="),
    SGT(Kind.COMPUTE, Syntax.THREE, ">"),
    SGTU(Kind.COMPUTE, Syntax.THREE, ">"),
    SGE(Kind.COMPUTE, Syntax.THREE, ">="),
    SGEU(Kind.COMPUTE, Syntax.THREE, ">="),
    SLE(Kind.COMPUTE, Syntax.THREE, "<="),
    SLEU(Kind.COMPUTE, Syntax.THREE, "<="),
    LI(Kind.COMPUTE, Syntax.CONSTANT, ""),
    LA(Kind.COMPUTE, Syntax.ADDRESS, ""),
    LUI(Kind.COMPUTE, Syntax.CONSTANT, ""),
    MOVE(Kind.COMPUTE, Syntax.UNARY, ""),
    NEG(Kind.COMPUTE, Syntax.UNARY, ""),
    NEGU(Kind.COMPUTE, Syntax.UNARY, ""),
    NOT(Kind.COMPUTE, Syntax.UNARY, ""),
    ABS(Kind.COMPUTE, Syntax.UNARY, ""),
    MOVN(Kind.MOVE_IF, Syntax.THREE, "!="),
    MOVZ(Kind.MOVE_IF, Syntax.THREE, "=="),
    CLZ(Kind.COMPUTE, Syntax.UNARY, ""),
    CLO(Kind.COMPUTE, Syntax.UNARY, ""),
    MULT(Kind.MULTIPLY, Syntax.TWO_SOURCES, "*"),
    MULTU(Kind.MULTIPLY, Syntax.TWO_SOURCES, "*"),
    MFHI(Kind.COMPUTE, Syntax.ONE_REGISTER, ""),
    MFLO(Kind.COMPUTE, Syntax.ONE_REGISTER, ""),
    MTHI(Kind.COMPUTE, Syntax.ONE_REGISTER, ""),
    MTLO(Kind.COMPUTE, Syntax.ONE_REGISTER, ""),
    LW(Kind.LOAD, Syntax.ADDRESS, ""),
    LH(Kind.LOAD, Syntax.ADDRESS, ""),
    LHU(Kind.LOAD, Syntax.ADDRESS, ""),
    LB(Kind.LOAD, Syntax.ADDRESS, ""),
    LBU(Kind.LOAD, Syntax.ADDRESS, ""),
    LD(Kind.LOAD, Syntax.ADDRESS, ""),
    SW(Kind.STORE, Syntax.ADDRESS, ""),
    SH(Kind.STORE, Syntax.ADDRESS, ""),
    SB(Kind.STORE, Syntax.ADDRESS, ""),
    SD(Kind.STORE, Syntax.ADDRESS, ""),
    BEQ(Kind.BRANCH, Syntax.COMPARE_TWO, "=="),
    BNE(Kind.BRANCH, Syntax.COMPARE_TWO, "!="),
    BLT(Kind.BRANCH, Syntax.COMPARE_TWO, "<"),
    BLE(Kind.BRANCH, Syntax.COMPARE_TWO, "<="),
    BGT(Kind.BRANCH, Syntax.COMPARE_TWO, ">"),
    BGE(Kind.BRANCH, Syntax.COMPARE_TWO, ">="),
    BLTU(Kind.BRANCH, Syntax.COMPARE_TWO, "<"),
    BLEU(Kind.BRANCH, Syntax.COMPARE_TWO, "<="),
    BGTU(Kind.BRANCH, Syntax.COMPARE_TWO, ">"),
    BGEU(Kind.BRANCH, Syntax.COMPARE_TWO, ">="),
    BEQZ(Kind.BRANCH, Syntax.COMPARE_ZERO, "=="),
    BNEZ(Kind.BRANCH, Syntax.COMPARE_ZERO, "!="),
    BLTZ(Kind.BRANCH, Syntax.COMPARE_ZERO, "<"),
    BLEZ(Kind.BRANCH, Syntax.COMPARE_ZERO, "<="),
    BGTZ(Kind.BRANCH, Syntax.COMPARE_ZERO, ">"),
    BGEZ(Kind.BRANCH, Syntax.COMPARE_ZERO, ">="),
    BLTZAL(Kind.BRANCH, Syntax.COMPARE_ZERO, "<"),
    BGEZAL(Kind.BRANCH, Syntax.COMPARE_ZERO, ">="),
    B(Kind.JUMP, Syntax.LABEL, ""),
    BAL(Kind.JUMP, Syntax.LABEL, ""),
    J(Kind.JUMP, Syntax.LABEL_OR_REGISTER, ""),
    JAL(Kind.JUMP, Syntax.LABEL_OR_REGISTER, ""),
    JR(Kind.JUMP, Syntax.LABEL_OR_REGISTER, ""),
    JALR(Kind.JUMP, Syntax.LABEL_OR_REGISTER, ""),
    NOP(Kind.COMPUTE, Syntax.NOTHING, ""),
    BREAK(Kind.BREAK, Syntax.CODE, ""),
    SYSCALL(Kind.SYSCALL, Syntax.NOTHING, "");

    /** What the machine does with an instruction. */
    public enum Kind {
        COMPUTE,
        MULTIPLY,
        DIVIDE,
        MOVE_IF,
        LOAD,
        STORE,
        BRANCH,
        JUMP,
        BREAK,
        SYSCALL
    }

    /** The ways to write operands, each with an example. */
    public enum Syntax {
        /** The last may be a number, and then the middle one may be left out. */
        ABBREVIABLE("$t0, $t1, $t2"),
        /** The same, but the last must be a number. */
        IMMEDIATE("$t0, $t1, 4"),
        /** The last is a register or a number from 0 to 31. */
        SHIFT("$t0, $t1, 2"),
        /** The last may be a number. */
        THREE("$t0, $t1, $t2"),
        TWO_OR_THREE("$t0, $t1, $t2"),
        TWO_SOURCES("$t0, $t1"),
        UNARY("$t0, $t1"),
        ONE_REGISTER("$t0"),
        CONSTANT("$t0, 4"),
        ADDRESS("$t0, 4($sp)"),
        COMPARE_TWO("$t0, $t1, label"),
        COMPARE_ZERO("$t0, label"),
        LABEL("label"),
        LABEL_OR_REGISTER("label"),
        CODE("0"),
        NOTHING("");

        private final String example;

        Syntax(String example) {
            this.example = example;
        }
    }

    private final Kind kind;
    private final Syntax syntax;
    private final String sign;

    MipsOpcode(Kind kind, Syntax syntax, String sign) {
        this.kind = kind;
        this.syntax = syntax;
        this.sign = sign;
    }

    public String mnemonic() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Kind kind() {
        return kind;
    }

    public Syntax syntax() {
        return syntax;
    }

    /** A correct use of it, for a message. */
    public String example() {
        return (mnemonic() + " " + (this == JR || this == JALR ? "$ra" : syntax.example)).strip();
    }

    /** The operation or the comparison as a sentence writes it; empty unless it has two operands. */
    String sign() {
        return sign;
    }

    /** Whether it saves the address of the next instruction, as a call does. */
    public boolean links() {
        return this == JAL || this == JALR || this == BAL || this == BLTZAL || this == BGEZAL;
    }

    /** Whether its operands are taken as numbers from 0 to 4294967295. */
    boolean isUnsigned() {
        return switch (this) {
            case SLTU, SLTIU, SGTU, SGEU, SLEU, BLTU, BLEU, BGTU, BGEU, DIVU, REMU, MULTU -> true;
            default -> false;
        };
    }

    /** How many bytes a load or a store moves. */
    int size() {
        return switch (this) {
            case LB, LBU, SB -> 1;
            case LH, LHU, SH -> 2;
            case LD, SD -> 8;
            default -> 4;
        };
    }
}
