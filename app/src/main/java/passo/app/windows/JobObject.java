package passo.app.windows;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static passo.app.windows.Win32.NULL;
import static passo.app.windows.Win32.callKernel32;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/**
 * A Win32 job object, which contains a process and all its descendants. They are killed when the job is closed, which
 * Windows also does if Passo dies. A process that crashes exits at once, without an error dialog.
 */
public final class JobObject implements AutoCloseable {
    // In bytes, for JOBOBJECT_EXTENDED_LIMIT_INFORMATION and JOBOBJECT_BASIC_ACCOUNTING_INFORMATION.
    private static final int LIMITS_SIZE = 144;
    private static final int LIMIT_FLAGS_OFFSET = 16;
    private static final int ACCOUNTING_SIZE = 48;
    private static final int ACTIVE_PROCESSES_OFFSET = 40;

    private final long handle;

    private JobObject(long handle) {
        this.handle = handle;
    }

    /** Returns a job that contains the process. Empty on any other system, and if the process has already exited. */
    public static Optional<JobObject> around(long processId) {
        long handle = Windows.IS_THIS_SYSTEM
                ? callKernel32("CreateJobObjectW", NULL, NULL).value()
                : NULL;
        if (handle == NULL) {
            return Optional.empty();
        }
        JobObject job = new JobObject(handle);
        job.setLimitFlags(Win32.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | Win32.JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION);
        if (job.assignProcess(processId)) {
            return Optional.of(job);
        }
        job.close();
        return Optional.empty();
    }

    private void setLimitFlags(int flags) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment limits = arena.allocate(LIMITS_SIZE, Long.BYTES);
            limits.set(JAVA_INT, LIMIT_FLAGS_OFFSET, flags);
            int informationClass = Win32.JOB_OBJECT_EXTENDED_LIMIT_INFORMATION;
            callKernel32("SetInformationJobObject", handle, informationClass, limits.address(), LIMITS_SIZE);
        }
    }

    private boolean assignProcess(long processId) {
        int access = Win32.PROCESS_SET_QUOTA | Win32.PROCESS_TERMINATE;
        long process =
                callKernel32("OpenProcess", access, Win32.FALSE, processId).value();
        if (process == NULL) {
            return false;
        }
        boolean assigned =
                callKernel32("AssignProcessToJobObject", handle, process).isTrue();
        callKernel32("CloseHandle", process);
        return assigned;
    }

    public boolean hasProcesses() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment accounting = arena.allocate(ACCOUNTING_SIZE, Long.BYTES);
            int informationClass = Win32.JOB_OBJECT_BASIC_ACCOUNTING_INFORMATION;
            callKernel32(
                    "QueryInformationJobObject", handle, informationClass, accounting.address(), ACCOUNTING_SIZE, NULL);
            return accounting.get(JAVA_INT, ACTIVE_PROCESSES_OFFSET) > 0;
        }
    }

    public void terminate() {
        int exitCode = 1;
        callKernel32("TerminateJobObject", handle, exitCode);
    }

    @Override
    public void close() {
        callKernel32("CloseHandle", handle);
    }
}
