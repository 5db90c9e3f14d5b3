package passo.vm.machine;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/**
 * A file as a machine sees it, a printer or a disk say.
 *
 * @param unreadable the run-time error that a read is, if it is one; likewise {@code unwritable}
 */
public record Device(
        Medium medium,
        Rules rules,
        @Nullable Message unreadable,
        @Nullable Message unwritable) {
    /** What a read gives once the bytes have run out. */
    public enum PastTheEnd {
        /** A lone last byte is padded with zero, and the read after it is a run-time error. */
        FAILS,
        /** Each missing byte is FF. */
        ONES,
        /** A word that lacks any of its bytes is zero. */
        ZERO
    }

    /**
     * How a device treats its file.
     *
     * @param appends whether writes go after what the file held, rather than in its place
     * @param readsBack whether reads see what the run has written, rather than the file as it was
     */
    public record Rules(boolean appends, boolean readsBack, PastTheEnd pastTheEnd) {
        /** Reads see the file as it was, and what is written replaces that. */
        public static final Rules ATTACHED = new Rules(false, false, PastTheEnd.FAILS);
    }

    /** One that the user has attached to a file with that content. */
    public Device(byte[] content) {
        this(new Medium(content), Rules.ATTACHED, null, null);
    }
}
