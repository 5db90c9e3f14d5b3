package passo.vm.machine;

import java.util.Arrays;

/**
 * The bytes of a file during one run: those that it had, and those written since. Two devices on one file share it.
 *
 * <p>How much has been written is part of the machine's state, and so goes back when the machine does. The bytes beyond
 * that stay here, for when it jumps forward again.
 */
public final class Medium {
    /** Keeps an endless writing loop from filling the memory. */
    public static final int MAX_MEGABYTES = 16;

    private final byte[] original;
    private byte[] written = new byte[64];
    private int length;

    /** Whether what is written follows the original bytes or replaces them. The first write decides. */
    private boolean appended;

    public Medium(byte[] original) {
        this.original = original.clone();
    }

    /** The same file as it was before the run. */
    Medium pristine() {
        return new Medium(original);
    }

    /** The byte, from 0 to 255, at a position of the file once that many bytes have been written; -1 past its end. */
    public int read(int position, int bytesWritten) {
        int kept = bytesWritten == 0 || appended ? original.length : 0;
        if (position < kept) {
            return Byte.toUnsignedInt(original[position]);
        }
        return position - kept < bytesWritten ? Byte.toUnsignedInt(written[position - kept]) : -1;
    }

    public static boolean hasRoomAt(int position) {
        return position < MAX_MEGABYTES << 20;
    }

    /** Writes the byte that comes after {@code bytesWritten} others. It is now the last. */
    public void write(int bytesWritten, int octet, boolean appends) {
        if (bytesWritten == 0) {
            appended = appends;
        } else if (bytesWritten == written.length) {
            written = Arrays.copyOf(written, 2 * written.length);
        }
        written[bytesWritten] = (byte) octet;
        length = bytesWritten + 1;
    }

    /** The run has jumped to a step at which that many bytes had been written. */
    public void reach(int bytesWritten) {
        length = Math.max(length, bytesWritten);
    }

    /** The run has ended with that many bytes written, whatever it wrote before on other input. */
    public void endAt(int bytesWritten) {
        length = bytesWritten;
    }

    public boolean isWritten() {
        return length > 0;
    }

    /** What the file should now hold. */
    public byte[] content() {
        int kept = length == 0 || appended ? original.length : 0;
        byte[] content = Arrays.copyOf(original, kept + length);
        System.arraycopy(written, 0, content, kept, length);
        return content;
    }
}
