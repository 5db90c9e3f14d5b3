package passo.app.processes;

import passo.app.files.Bytes;

/**
 * How a process ended, and what it had written by then.
 *
 * @param status its exit status; 128 plus the signal's number if a signal killed it; -1 if Passo had to stop it
 * @param output no longer than the limit
 * @param errors the start of standard error
 */
public record Ending(Kind kind, int status, Bytes output, String errors) {
    public enum Kind {
        /** By itself, with whatever status. */
        EXITED,
        /** Killed by a signal or, on Windows, by an exception that it did not handle. */
        CRASHED,
        TIMED_OUT,
        /** It wrote more than the limit. */
        FLOODED,
        /** It exited, but a process that it had started did not. */
        LEFT_CHILDREN
    }

    /** For one that {@link Kind#CRASHED}: {@code SIGSEGV}, or {@code access violation (0xC0000005)}. */
    public String crashName() {
        return Crashes.nameOf(status);
    }
}
