package passo.vm.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.stream.IntStream;

/**
 * Turns the bytes that a machine prints into text: UTF-8 where they are that, and Windows-1252 otherwise. A zero byte
 * does not break a character, because a machine that prints two bytes at a time pads a single one with zero.
 */
public final class ByteDecoder {
    /** The first bytes of a UTF-8 character whose rest has not come yet, a {@code char} for each byte. */
    private String waiting;

    public ByteDecoder() {
        this("");
    }

    /** Goes on from where another decoder had those bytes {@link #waiting}. */
    public ByteDecoder(String waiting) {
        this.waiting = waiting;
    }

    public String waiting() {
        return waiting;
    }

    /** The text that this byte completes, which may be empty. */
    public String decode(int next) {
        if (next == 0) {
            return "\0";
        }
        if (!waiting.isEmpty() && isContinuation(next)) {
            waiting += (char) next;
            boolean complete = waiting.length() == lengthAnnouncedBy(waiting.charAt(0));
            return complete ? new String(takeWaitingBytes(), UTF_8) : "";
        }
        String notUtf8 = finish();
        if (lengthAnnouncedBy(next) > 1) {
            waiting = String.valueOf((char) next);
            return notUtf8;
        }
        return notUtf8 + (next < 0x80 ? String.valueOf((char) next) : decodeWindows1252((byte) next));
    }

    /** Returns the bytes of an incomplete UTF-8 sequence, decoded as Windows-1252, and discards them. */
    public String finish() {
        return waiting.isEmpty() ? "" : decodeWindows1252(takeWaitingBytes());
    }

    private byte[] takeWaitingBytes() {
        byte[] bytes = waiting.getBytes(ISO_8859_1);
        waiting = "";
        return bytes;
    }

    private static String decodeWindows1252(byte... bytes) {
        return new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isContinuation(int next) {
        return next >= 0x80 && next <= 0xBF;
    }

    /** In UTF-8 the first byte of a character says how many it has. */
    private static int lengthAnnouncedBy(int first) {
        if (first < 0xC2 || first > 0xF4) {
            return 1;
        } else if (first < 0xE0) {
            return 2;
        }
        return first < 0xF0 ? 3 : 4;
    }

    /** The text of bytes that are all at hand. */
    public static String textOf(IntStream octets) {
        ByteDecoder decoder = new ByteDecoder();
        return octets.mapToObj(decoder::decode).collect(joining()) + decoder.finish();
    }
}
