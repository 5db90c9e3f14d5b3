package passo.vm.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import passo.vm.text.Message;

/** Where a program's console goes. */
public interface Output {
    void print(String text);

    /**
     * Prints the first bytes of the array, which are all ASCII and not NUL. They are already what a UTF-8 stream wants,
     * so an output that leads to one overrides this, and saves making a string only to encode it again.
     */
    default void printAscii(byte[] characters, int length) {
        print(new String(characters, 0, length, ISO_8859_1));
    }

    /**
     * How many more characters it takes. An output with a limit ends the run, by throwing, at the print that passes it.
     */
    default int room() {
        return Integer.MAX_VALUE;
    }

    /** One byte, from a machine that prints bytes rather than text. Unless overridden, it is taken as Latin-1. */
    default void write(int octet) {
        print(String.valueOf((char) octet));
    }

    /** A machine that prints bytes has halted, so a character that is still incomplete will stay so. */
    default void endOfBytes() {}

    /** The program has run for a slice. What is being held back should now be shown, if it has waited long. */
    default void catchUp() {}

    /** The program has begun to read this line. */
    default void echo(String line) {}

    /** The input just echoed was of no use, and more is being asked for. */
    default void reject(Message reason) {}
}
