package passo.vm.stack;

import passo.vm.bytecode.Opcode;
import passo.vm.machine.Fault;

/** The arithmetic that takes more than one of Java's operators: wrapping, faults, powers and reals. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Keeps the low bits of an integer. Shifting them to the top and back copies their sign into the others. */
    public static long wrap(long value, int bits) {
        int unused = Long.SIZE - bits;
        return (value << unused) >> unused;
    }

    static long quotient(long dividend, long divisor) {
        requireDivisor(dividend, divisor);
        return dividend / divisor;
    }

    static long remainder(long dividend, long divisor) {
        requireDivisor(dividend, divisor);
        return dividend % divisor;
    }

    private static void requireDivisor(long dividend, long divisor) {
        if (divisor == 0) {
            throw new Fault("division-by-zero", dividend);
        }
    }

    /** By repeated squaring, so that a huge exponent takes no time. Overflow leaves the low bits right. */
    static long power(long base, long exponent) {
        if (exponent < 0) {
            throw new Fault("negative-exponent", base, exponent);
        }
        long result = 1;
        long square = base;
        for (long rest = exponent; rest > 0; rest /= 2) {
            if (rest % 2 == 1) {
                result *= square;
            }
            square *= square;
        }
        return result;
    }

    /** Drops the fraction, so -2.7 gives -2. C leaves the result open if it does not fit; here that is a fault. */
    static long wholePart(double real, int bits) {
        long whole = (long) real;
        if (Double.isNaN(real) || whole != wrap(whole, bits)) {
            throw new Fault("real-too-large", Reals.print(real));
        }
        return whole;
    }

    /** As C's {@code pow}, which gives 1 in two cases where Java's gives NaN. */
    public static double realPower(double x, double y) {
        return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
    }

    /** The cell that an operator on two reals leaves. */
    public static long onReals(Opcode opcode, long left, long right) {
        double x = Cells.real(left);
        double y = Cells.real(right);
        return switch (opcode) {
            case FADD -> Cells.ofReal(x + y);
            case FSUB -> Cells.ofReal(x - y);
            case FMUL -> Cells.ofReal(x * y);
            case FDIV -> Cells.ofReal(x / y);
            case FMOD -> Cells.ofReal(x % y);
            case FPOW -> Cells.ofReal(realPower(x, y));
            case FEQ -> Cells.ofTruth(x == y);
            case FNE -> Cells.ofTruth(x != y);
            case FLT -> Cells.ofTruth(x < y);
            case FLE -> Cells.ofTruth(x <= y);
            case FGT -> Cells.ofTruth(x > y);
            case FGE -> Cells.ofTruth(x >= y);
            default -> throw new IllegalArgumentException(opcode + " is not an operator on two reals");
        };
    }
}
