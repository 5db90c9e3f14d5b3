package passo.app.windows;

import static java.lang.foreign.ValueLayout.JAVA_CHAR;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static passo.app.windows.Win32.NULL;
import static passo.app.windows.Win32.callKernel32;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * Windows services that the JDK does not expose. On other systems each method has a default, and links no native code.
 */
public final class Windows {
    public static final boolean IS_THIS_SYSTEM = File.separatorChar == '\\';

    private Windows() {}

    /**
     * The arguments as they were typed. Those that Java hands to {@code main} have been through the system's code page,
     * which turns {@code Łukasz.cm} into {@code Lukasz.cm}, the name of another file.
     */
    public static String[] typedArguments(Class<?> mainClass, String[] fromJava) {
        if (!IS_THIS_SYSTEM || fromJava.length == 0) {
            return fromJava;
        }
        List<String> words = CommandLine.splitArguments(getCommandLine());
        // A package's launcher is followed by Passo's arguments alone. java.exe has its own before the main class.
        int last = System.getProperty("jpackage.app-path") != null ? 0 : words.indexOf(mainClass.getName());
        return last < 0 ? fromJava : words.subList(last + 1, words.size()).toArray(String[]::new);
    }

    private static String getCommandLine() {
        long address = callKernel32("GetCommandLineW").value();
        int length = (int) callKernel32("lstrlenW", address).value();
        return decodeUtf16(MemorySegment.ofAddress(address).reinterpret(JAVA_CHAR.byteSize() * length), length);
    }

    /** Standard input in UTF-8: the console if it is one, and otherwise the pipe or file as it is. */
    public static InputStream standardInput(InputStream plain) {
        if (!IS_THIS_SYSTEM) {
            return plain;
        }
        long handle = callKernel32("GetStdHandle", Win32.STD_INPUT_HANDLE).value();
        return getConsoleMode(handle).isPresent() ? new ConsoleInput(() -> readConsole(handle)) : plain;
    }

    public static OutputStream standardOutput(OutputStream plain) {
        return IS_THIS_SYSTEM ? openOutput(Win32.STD_OUTPUT_HANDLE, plain) : plain;
    }

    public static OutputStream standardError(OutputStream plain) {
        return IS_THIS_SYSTEM ? openOutput(Win32.STD_ERROR_HANDLE, plain) : plain;
    }

    /** Each stream is tested separately, since {@code passo run a.l < input.txt} still prints to the console. */
    private static OutputStream openOutput(int streamId, OutputStream plain) {
        long handle = callKernel32("GetStdHandle", streamId).value();
        OptionalInt mode = getConsoleMode(handle);
        if (mode.isEmpty()) {
            return plain;
        }
        // Without this mode the console prints the escape sequences of `export --format ansi` literally.
        callKernel32("SetConsoleMode", handle, mode.getAsInt() | Win32.ENABLE_VIRTUAL_TERMINAL_PROCESSING);
        return new ConsoleOutput(text -> writeConsole(handle, text));
    }

    /** Returns empty if {@code handle} is not a console. */
    private static OptionalInt getConsoleMode(long handle) {
        return queryInt("GetConsoleMode", handle);
    }

    /** Calls a {@code BOOL function(argument, DWORD *output)}, and returns its output, or empty if it fails. */
    private static OptionalInt queryInt(String functionName, long argument) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment output = arena.allocate(JAVA_INT);
            return callKernel32(functionName, argument, output.address()).isTrue()
                    ? OptionalInt.of(output.get(JAVA_INT, 0))
                    : OptionalInt.empty();
        }
    }

    private static String readConsole(long handle) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            int capacity = ConsoleOutput.LONGEST_PIECE;
            MemorySegment buffer = arena.allocate(JAVA_CHAR, capacity);
            MemorySegment count = arena.allocate(JAVA_INT);
            callOrThrow("ReadConsoleW", handle, buffer.address(), capacity, count.address(), NULL);
            return decodeUtf16(buffer, count.get(JAVA_INT, 0));
        }
    }

    private static void writeConsole(long handle, String text) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocateFrom(text, UTF_16LE);
            MemorySegment count = arena.allocate(JAVA_INT);
            callOrThrow("WriteConsoleW", handle, buffer.address(), text.length(), count.address(), NULL);
        }
    }

    /** Preserves an unpaired surrogate, whose other half may arrive with the next read. */
    private static String decodeUtf16(MemorySegment buffer, int length) {
        char[] characters = new char[length];
        MemorySegment.copy(buffer, JAVA_CHAR, 0, characters, 0, length);
        return new String(characters);
    }

    private static void callOrThrow(String functionName, long... arguments) throws IOException {
        Win32.Result result = callKernel32(functionName, arguments);
        if (!result.isTrue()) {
            throw new IOException(functionName + " failed with Windows error " + result.lastError());
        }
    }

    /**
     * Whether some program has the file open, which keeps others from replacing it and may keep them from reading it.
     * Java reports that as a denied permission, or in a sentence in the system's language.
     */
    public static boolean isHeldOpen(Path file) {
        if (!IS_THIS_SYSTEM) {
            return false;
        }
        try (Arena arena = Arena.ofConfined()) {
            long name = arena.allocateFrom(file.toAbsolutePath().toString(), UTF_16LE)
                    .address();
            int shareMode = 0;
            Win32.Result result = callKernel32(
                    "CreateFileW", name, Win32.GENERIC_READ, shareMode, NULL, Win32.OPEN_EXISTING, 0, NULL);
            if (result.value() == Win32.INVALID_HANDLE_VALUE) {
                return result.lastError() == Win32.ERROR_SHARING_VIOLATION;
            }
            callKernel32("CloseHandle", result.value());
            return false;
        }
    }

    /**
     * Only the program that the user has just started may bring a window to the front, unless it passes that right on.
     */
    public static void letAnotherWindowComeForward() {
        if (IS_THIS_SYSTEM) {
            Win32.callUser32("AllowSetForegroundWindow", Win32.ASFW_ANY);
        }
    }

    /** A process started after this ends at once if it crashes or lacks a DLL, with no dialog for someone to close. */
    public static void spareChildrenErrorDialogs() {
        if (IS_THIS_SYSTEM) {
            callKernel32("SetErrorMode", Win32.SEM_FAILCRITICALERRORS | Win32.SEM_NOGPFAULTERRORBOX);
        }
    }

    /** Tells apart the people who use one account at once, through Remote Desktop. */
    public static int sessionId() {
        return IS_THIS_SYSTEM
                ? queryInt("ProcessIdToSessionId", ProcessHandle.current().pid())
                        .orElse(0)
                : 0;
    }
}
