package passo.vm.mvn;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The sixteen instructions of the MVN, in the order of their codes. */
public enum MvnOpcode {
    JP("JP"),
    JZ("JZ"),
    JN("JN"),
    LV("LV"),
    AD("+"),
    SB("-"),
    ML("*"),
    DV("/"),
    LD("LD"),
    MM("MM"),
    SC("SC"),
    RS("RS"),
    HM("HM"),
    GD("GD"),
    PD("PD"),
    OS("OS");

    private static final List<MvnOpcode> BY_CODE = List.of(values());

    private final String symbol;

    MvnOpcode(String symbol) {
        this.symbol = symbol;
    }

    /** The instruction in the top four bits of a word. */
    public static MvnOpcode ofWord(int word) {
        return BY_CODE.get((word >> 12) & 0xF);
    }

    public static Optional<MvnOpcode> named(String mnemonic) {
        return BY_CODE.stream()
                .filter(opcode -> opcode.name().equalsIgnoreCase(mnemonic) || opcode.symbol.equals(mnemonic))
                .findFirst();
    }

    /** The spelling that every assembler of the course accepts. */
    public String symbol() {
        return symbol;
    }

    public int word(int operand) {
        return (BY_CODE.indexOf(this) << 12) | operand;
    }

    /** Four hexadecimal digits. */
    public static String hex(int word) {
        return HexFormat.of().withUpperCase().toHexDigits((short) word);
    }

    /** The three hexadecimal digits of an operand. */
    public static String operandHex(int operand) {
        return hex(operand).substring(1);
    }

    boolean writesAccumulator() {
        return switch (this) {
            case LV, AD, SB, ML, DV, LD, GD -> true;
            case JP, JZ, JN, MM, SC, RS, HM, PD, OS -> false;
        };
    }

    /** An operand as a signed number of twelve bits, so /FFF is -1. */
    static int signed(int operand) {
        return operand < 0x800 ? operand : operand - 0x1000;
    }

    /** The low twelve bits of a word. */
    static int operandOf(int word) {
        return word & 0xFFF;
    }
}
