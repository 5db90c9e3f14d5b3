package passo.vm.machine;

import passo.vm.text.SourceText;

/** Reads an integer as a student types it: decimal digits, with or without a sign. */
public final class TypedIntegers {
    private static final int LONGEST_QUOTE = 40;

    private TypedIntegers() {}

    /** Throws a {@link Fault} if the item is no integer, or lies outside the range whose top is {@code largest}. */
    public static long parse(String item, long largest) {
        boolean negative = item.startsWith("-");
        int firstDigit = negative || item.startsWith("+") ? 1 : 0;
        if (item.length() == firstDigit) {
            throw malformed("not-an-integer", item);
        }
        long magnitude = 0;
        for (int at = firstDigit; at < item.length(); at++) {
            char digit = item.charAt(at);
            if (digit < '0' || digit > '9') {
                throw malformed("not-an-integer", item);
            }
            // Once out of range it grows no more, so no number of digits can overflow.
            magnitude = Math.min(10 * magnitude + (digit - '0'), largest + 2);
        }
        long value = negative ? -magnitude : magnitude;
        long smallest = -largest - 1;
        if (value < smallest || value > largest) {
            throw new Fault("input-out-of-range", SourceText.shorten(item, LONGEST_QUOTE), smallest, largest);
        }
        return value;
    }

    /** The fault of any item of input that is not what was asked for. */
    public static Fault malformed(String key, String item) {
        return item.isBlank() ? new Fault("blank-input") : new Fault(key, SourceText.shorten(item, LONGEST_QUOTE));
    }
}
