package passo.vm.mips;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import passo.vm.registers.RegisterSet;

/** The names of the registers, and the numbers of those that have a part to play. */
public final class MipsRegisters {
    public static final int ZERO = 0;
    public static final int AT = 1;
    public static final int V0 = 2;
    public static final int A0 = 4;
    public static final int A1 = 5;
    public static final int GP = 28;
    public static final int SP = 29;
    public static final int FP = 30;
    public static final int RA = 31;

    /** The two halves of a product are numbered after the general registers, so that a move can name them. */
    public static final int HI = 32;

    public static final int LO = 33;

    private static final List<String> NAMES =
            List.of(("$zero $at $v0 $v1 $a0 $a1 $a2 $a3 $t0 $t1 $t2 $t3 $t4 $t5 $t6 $t7 "
                            + "$s0 $s1 $s2 $s3 $s4 $s5 $s6 $s7 $t8 $t9 $k0 $k1 $gp $sp $fp $ra hi lo")
                    .split(" "));

    static final RegisterSet SET = new RegisterSet(
            NAMES,
            numbers(),
            RegisterSet.NONE,
            SP,
            List.of(A0, A1, 6, 7),
            V0,
            List.of(SP, 16, 17, 18, 19, 20, 21, 22, 23, FP));

    private MipsRegisters() {}

    private static Map<String, Integer> numbers() {
        Map<String, Integer> numbers = new HashMap<>(Map.of("$s8", FP, "$kt0", 26, "$kt1", 27, "$hi", HI, "$lo", LO));
        for (int number = 0; number < NAMES.size(); number++) {
            numbers.put(NAMES.get(number), number);
            if (number <= RA) {
                numbers.put("$" + number, number);
            }
        }
        return numbers;
    }

    /** The general register that assembly calls by that name, such as {@code $t0} or {@code $8}. */
    public static OptionalInt named(String name) {
        Integer number = SET.numbers().get(name);
        return number == null || number > RA ? OptionalInt.empty() : OptionalInt.of(number);
    }

    /** The second register of the pair that {@code ld} and {@code sd} move. That of {@code $ra} is a dummy. */
    static int partnerOf(int register) {
        return register == RA ? ZERO : register + 1;
    }
}
