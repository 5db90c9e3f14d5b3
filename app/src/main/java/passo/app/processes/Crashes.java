package passo.app.processes;

import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.app.windows.Windows;

/** The exit statuses that stand for a crash, and their names. */
final class Crashes {
    /** Shells and Java report death by a signal as this plus the signal's number. */
    private static final int SIGNALLED = 128;

    /** The names of the signals from number 1 on. A {@code -} stands for one that never terminates a process. */
    private static final String LINUX_SIGNALS = "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM"
            + " STKFLT - - - - - - - XCPU XFSZ VTALRM PROF - IO PWR SYS";

    private static final String MAC_SIGNALS = "HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM"
            + " - - - - - - - - XCPU XFSZ VTALRM PROF - - USR1 USR2";

    private static final boolean IS_MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final List<String> SIGNALS = List.of((IS_MAC ? MAC_SIGNALS : LINUX_SIGNALS).split(" "));

    /** Linux's real-time signals follow the named ones. */
    private static final int MAX_SIGNAL = IS_MAC ? SIGNALS.size() : 64;

    private static final Map<Integer, String> WINDOWS_EXCEPTIONS = Map.of(
            0x8000_0003, "breakpoint",
            0xC000_0005, "access violation",
            0xC000_001D, "illegal instruction",
            0xC000_0094, "integer division by zero",
            0xC000_0095, "integer overflow",
            0xC000_00FD, "stack overflow",
            0xC000_0135, "DLL not found",
            0xC000_0374, "heap corruption",
            0xC000_0409, "abort or buffer overrun");

    /** The upper halves of Windows' own codes. That of {@code exit(-1)} is 0xFFFF, which is not among them. */
    private static final Set<Integer> WINDOWS_SEVERITIES = Set.of(0x8000, 0xC000);

    private Crashes() {}

    static boolean isOne(int status) {
        return Windows.IS_THIS_SYSTEM ? isWindowsException(status) : looksLikeSignal(status);
    }

    private static boolean isWindowsException(int status) {
        return WINDOWS_SEVERITIES.contains(status >>> Short.SIZE);
    }

    /** Java cannot tell {@code exit(139)} from SIGSEGV. That is also how a script reports a crash of what it ran. */
    private static boolean looksLikeSignal(int status) {
        int signal = status - SIGNALLED;
        return signal >= 1 && signal <= MAX_SIGNAL && !getSignalName(signal).equals("-");
    }

    static String nameOf(int status) {
        if (isWindowsException(status)) {
            return "%s (0x%08X)".formatted(WINDOWS_EXCEPTIONS.getOrDefault(status, "exception"), status);
        }
        return "SIG" + getSignalName(status - SIGNALLED);
    }

    private static String getSignalName(int signal) {
        return signal <= SIGNALS.size() ? SIGNALS.get(signal - 1) : String.valueOf(signal);
    }
}
