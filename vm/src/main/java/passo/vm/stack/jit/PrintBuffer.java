package passo.vm.stack.jit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import passo.vm.machine.Output;

/**
 * What compiled code has printed and not yet handed on. Making a string of each value, and passing it through the
 * console to a stream, would take several times as long as the rest of a printing loop.
 *
 * <p>Each {@code add} returns false, having added nothing, if its text cannot be held. The interpreter then prints it.
 */
final class PrintBuffer {
    private static final int LONGEST_INTEGER = "-2147483648".length();

    private final Output output;

    /** One byte for each character, which serves for all of Latin-1. */
    private final byte[] characters = new byte[32 * 1024];

    private int length;
    private int limit;
    private boolean allAscii = true;

    PrintBuffer(Output output) {
        this.output = output;
    }

    int length() {
        return length;
    }

    /** Lets the empty buffer take so many characters, but never one that the output would refuse. */
    void allow(long most) {
        limit = (int) Math.min(most, Math.min(characters.length, output.room()));
    }

    void flush() {
        int count = length;
        length = 0;
        if (!allAscii) {
            allAscii = true;
            output.print(new String(characters, 0, count, ISO_8859_1));
        } else if (count > 0) {
            output.printAscii(characters, count);
        }
    }

    boolean addNewline() {
        if (length >= limit) {
            return false;
        }
        characters[length++] = '\n';
        return true;
    }

    boolean add(int integer) {
        if (length + LONGEST_INTEGER > limit || integer == Integer.MIN_VALUE) {
            return false;
        }
        if (integer < 0) {
            characters[length++] = '-';
        }
        int rest = Math.abs(integer);
        // The digits come out last first, so they are counted beforehand.
        int at = length;
        for (long power = 10; power <= rest; power *= 10) {
            at++;
        }
        length = at + 1;
        do {
            characters[at--] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        return true;
    }

    boolean add(String text) {
        if (text.length() > limit - length) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character > 0xFF) {
                return false;
            }
            if (character == '\0' || character > 0x7F) {
                allAscii = false;
            }
            characters[length + i] = (byte) character;
        }
        length += text.length();
        return true;
    }
}
