package passo.compiler.assembler.mips;

import static passo.vm.mips.MipsRegisters.HI;
import static passo.vm.mips.MipsRegisters.LO;
import static passo.vm.mips.MipsRegisters.RA;
import static passo.vm.mips.MipsRegisters.ZERO;

import org.jspecify.annotations.Nullable;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.mips.MipsInstruction;
import passo.vm.mips.MipsOpcode;
import passo.vm.mips.MipsRegisters;
import passo.vm.text.Message;

/** Reads the operands of one instruction into its fields. A label in it is filled in later, once all are known. */
final class InstructionReader {
    private static final int LONGEST_SHIFT = 31;
    private static final int LARGEST_HALF = 0xFFFF;

    private final MipsOpcode opcode;
    private final Operands operands;
    private final boolean mayUseAt;
    private int rd = ZERO;
    private int rs = ZERO;
    private int rt = ZERO;
    private int immediate;
    private @Nullable SourceToken label;

    /** Throws the first mistake among the operands. */
    InstructionReader(MipsOpcode opcode, Operands operands, boolean mayUseAt) {
        this.opcode = opcode;
        this.operands = operands;
        this.mayUseAt = mayUseAt;
        operands.expectLike(opcode.example());
        rd = opcode.links() ? RA : ZERO;
        readOperands();
        operands.expectEnd();
    }

    private void readOperands() {
        switch (opcode.syntax()) {
            case ABBREVIABLE, IMMEDIATE -> {
                // `add $t0, 4` is short for `add $t0, $t0, 4`.
                rd = register();
                rs = operands.isAtNumber() ? rd : register();
                if (opcode.syntax() == MipsOpcode.Syntax.IMMEDIATE) {
                    immediate = operands.sum();
                } else {
                    registerOrNumber();
                }
            }
            case SHIFT -> {
                destinationAndSource();
                if (operands.isAtNumber()) {
                    immediate = operands.within(0, LONGEST_SHIFT);
                } else {
                    registerOrNumber();
                }
            }
            case THREE -> {
                destinationAndSource();
                registerOrNumber();
            }
            case TWO_OR_THREE -> division();
            case TWO_SOURCES -> {
                rs = register();
                rt = register();
            }
            case UNARY -> destinationAndSource();
            case ONE_REGISTER -> moveOfHiOrLo();
            case CONSTANT -> {
                rd = register();
                immediate = opcode == MipsOpcode.LUI ? operands.within(0, LARGEST_HALF) : operands.sum();
            }
            case ADDRESS -> transfer();
            case COMPARE_TWO -> {
                rs = register();
                registerOrNumber();
                label = operands.label();
            }
            case COMPARE_ZERO -> {
                rs = register();
                label = operands.label();
            }
            case LABEL -> label = operands.label();
            case LABEL_OR_REGISTER -> jump();
            case CODE -> immediate = operands.isAtEnd() ? 0 : operands.sum();
            case NOTHING -> {}
        }
    }

    private int register() {
        int number = operands.register();
        if (number == MipsRegisters.AT && !mayUseAt) {
            throw new Operands.Mistake(operands.last(), Message.of("mips.reserved-at"));
        }
        return number;
    }

    private void destinationAndSource() {
        rd = register();
        rs = register();
    }

    private void registerOrNumber() {
        if (operands.isAtNumber()) {
            immediate = operands.sum();
        } else if (operands.isAtRegister()) {
            rt = register();
        } else {
            throw operands.wanted("register-or-number");
        }
    }

    /** With two operands the result goes only to HI and LO, which is the same as sending it to {@code $zero}. */
    private void division() {
        destinationAndSource();
        if (operands.isAtEnd()) {
            rt = rs;
            rs = rd;
            rd = ZERO;
        } else {
            registerOrNumber();
        }
    }

    private void moveOfHiOrLo() {
        int half = opcode == MipsOpcode.MFHI || opcode == MipsOpcode.MTHI ? HI : LO;
        boolean movesFrom = opcode == MipsOpcode.MFHI || opcode == MipsOpcode.MFLO;
        int other = register();
        rd = movesFrom ? other : half;
        rs = movesFrom ? half : other;
    }

    /** An address is {@code 8}, {@code label} or {@code label+4}, each with or without {@code ($t0)}, or that alone. */
    private void transfer() {
        if (opcode.kind() == MipsOpcode.Kind.STORE) {
            rt = register();
        } else {
            rd = register();
        }
        if (operands.isAtLabel()) {
            label = operands.label();
            immediate = operands.addend(true);
        } else if (operands.isAtNumber()) {
            immediate = operands.sum();
        } else if (!operands.peek(0).equals("(")) {
            throw operands.wanted(operands.isAt(TokenKind.KEYWORD) ? "label" : "address");
        }
        if (operands.skip("(")) {
            rs = register();
            if (!operands.skip(")")) {
                throw operands.wanted("parenthesis");
            }
        }
    }

    /** Of two registers, as in {@code jalr $t0, $t1}, the first gets the return address. */
    private void jump() {
        if (!operands.isAtRegister()) {
            label = operands.label();
            return;
        }
        rs = register();
        if (opcode.links() && !operands.isAtEnd()) {
            rd = rs;
            rs = register();
        }
    }

    @Nullable
    SourceToken label() {
        return label;
    }

    /**
     * The instruction, given the address of its label: 0 if it has none. {@code undefined} names one that is missing.
     */
    MipsInstruction resolved(int address, @Nullable String undefined) {
        return opcode.syntax() == MipsOpcode.Syntax.ADDRESS
                ? new MipsInstruction(opcode, rd, rs, rt, immediate + address, 0, undefined)
                : new MipsInstruction(opcode, rd, rs, rt, immediate, address, undefined);
    }
}
