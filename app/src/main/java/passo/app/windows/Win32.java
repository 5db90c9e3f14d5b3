package passo.app.windows;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout.PathElement;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * Calls Win32 functions by name. This class is initialized by the first call, which happens only on Windows.
 *
 * <p>Linking generates classes for each distinct function descriptor, which is slow, so all calls share one downcall
 * handle. The 64-bit Windows ABI allows that: each integer, handle or pointer occupies one 64-bit argument slot, and
 * the caller releases the stack, so a function ignores surplus arguments.
 */
final class Win32 {
    static final long NULL = 0;
    static final int FALSE = 0;
    static final int STD_INPUT_HANDLE = -10;
    static final int STD_OUTPUT_HANDLE = -11;
    static final int STD_ERROR_HANDLE = -12;
    static final int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4;
    static final int GENERIC_READ = 0x8000_0000;
    static final int OPEN_EXISTING = 3;
    static final int ERROR_SHARING_VIOLATION = 32;
    static final int SEM_FAILCRITICALERRORS = 1;
    static final int SEM_NOGPFAULTERRORBOX = 2;
    static final int PROCESS_TERMINATE = 1;
    static final int PROCESS_SET_QUOTA = 0x100;
    static final int JOB_OBJECT_BASIC_ACCOUNTING_INFORMATION = 1;
    static final int JOB_OBJECT_EXTENDED_LIMIT_INFORMATION = 9;
    static final int JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION = 0x400;
    static final int JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE = 0x2000;
    static final int ASFW_ANY = -1;
    static final long INVALID_HANDLE_VALUE = -1;

    /** The parameter count of {@code CreateFileW}. */
    private static final int MAX_ARGUMENT_COUNT = 7;

    private static final MethodHandle DOWNCALL = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.of(
                            JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.captureCallState("GetLastError"));
    private static final long LAST_ERROR_OFFSET =
            Linker.Option.captureStateLayout().byteOffset(PathElement.groupElement("GetLastError"));
    private static final SymbolLookup KERNEL32 = SymbolLookup.libraryLookup("kernel32", Arena.global());

    /** The return register, all of which is valid only for a handle or a pointer, and {@code GetLastError()}. */
    record Result(long value, int lastError) {
        /** Returns the value of a function whose return type is {@code BOOL}, which has 32 bits. */
        boolean isTrue() {
            return (int) value != FALSE;
        }
    }

    private Win32() {}

    static Result callKernel32(String functionName, long... arguments) {
        return callFunction(KERNEL32.findOrThrow(functionName), arguments);
    }

    static Result callUser32(String functionName, long... arguments) {
        return callFunction(SymbolLookup.libraryLookup("user32", Arena.global()).findOrThrow(functionName), arguments);
    }

    private static Result callFunction(MemorySegment function, long[] arguments) {
        long[] slots = Arrays.copyOf(arguments, MAX_ARGUMENT_COUNT);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment state = arena.allocate(Linker.Option.captureStateLayout());
            long value = (long) DOWNCALL.invokeExact(
                    function, state, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6]);
            return new Result(value, state.get(JAVA_INT, LAST_ERROR_OFFSET));
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new AssertionError("A downcall threw a checked exception", checked);
        }
    }
}
