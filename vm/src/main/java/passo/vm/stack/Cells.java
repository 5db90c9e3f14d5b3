package passo.vm.stack;

/**
 * What the 64 bits of a cell mean.
 *
 * <pre>
 *                                    high half     low half
 * integer, char, truth, string     | its sign    | the number        |
 * real                             | the bits of an IEEE double      |
 * array                            | length      | address           |
 * variable not yet assigned        | 7FF4 0000   | its initial value |
 * missing result                   | 7FF5 0000   | 0                 |
 * </pre>
 *
 * Read as reals, the last two are signalling NaNs. No arithmetic produces those, so they differ from every value.
 */
public final class Cells {
    /** What a function hands back when it ends without a {@code return}. */
    public static final long NOTHING = 0x7FF5_0000_0000_0000L;

    private static final int UNASSIGNED_MARK = 0x7FF4_0000;

    private Cells() {}

    /** A variable that was declared but not assigned. The debugger sees the mark, and the program the value. */
    public static long unassigned(int initialValue) {
        return ofHalves(UNASSIGNED_MARK, initialValue);
    }

    public static boolean isUnassigned(long cell) {
        return highHalf(cell) == UNASSIGNED_MARK;
    }

    public static boolean isNothing(long cell) {
        return cell == NOTHING;
    }

    /** What the program reads from a variable: its cell without the mark. */
    public static long value(long cell) {
        return isUnassigned(cell) ? (int) cell : cell;
    }

    public static double real(long value) {
        return Double.longBitsToDouble(value);
    }

    public static long ofReal(double real) {
        return Double.doubleToRawLongBits(real);
    }

    public static long ofTruth(boolean truth) {
        return truth ? 1 : 0;
    }

    /** A char is one byte, whether the language counts it from 0 or from -128. */
    public static char character(long cell) {
        return (char) Byte.toUnsignedInt((byte) cell);
    }

    public static long array(int address, int length) {
        return ofHalves(length, address);
    }

    public static int address(long array) {
        return (int) array;
    }

    public static int length(long array) {
        return highHalf(array);
    }

    private static long ofHalves(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    private static int highHalf(long cell) {
        return (int) (cell >>> 32);
    }
}
