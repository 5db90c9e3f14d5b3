package passo.vm.mips;

import static passo.vm.mips.MipsRegisters.A0;
import static passo.vm.mips.MipsRegisters.A1;
import static passo.vm.mips.MipsRegisters.V0;

import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.vm.machine.Fault;
import passo.vm.machine.Input;
import passo.vm.machine.Output;
import passo.vm.machine.Status;

/** The services that {@code syscall} asks of SPIM. {@code $v0} chooses one, and gets its result. */
final class Syscalls {
    static final int PRINT_INT = 1;
    static final int PRINT_STRING = 4;
    static final int READ_INT = 5;
    static final int READ_STRING = 8;
    static final int ALLOCATE = 9;
    static final int EXIT = 10;
    static final int PRINT_CHAR = 11;
    static final int READ_CHAR = 12;
    static final int EXIT_WITH_STATUS = 17;

    private static final Set<Integer> FOR_REALS = Set.of(2, 3, 6, 7);
    private static final Set<Integer> FOR_FILES = Set.of(13, 14, 15, 16);
    private static final Pattern LEADING_INTEGER = Pattern.compile("\\s*+([+-]?+)([0-9]*+)");

    /** Input without line ends must not be gathered for ever. */
    private static final int LONGEST_NUMBER_LINE = 1 << 16;

    private final MipsMachine machine;
    private final Input input;
    private final Output output;

    Syscalls(MipsMachine machine, Input input, Output output) {
        this.machine = machine;
        this.input = input;
        this.output = output;
    }

    Status perform() {
        int service = machine.register(V0);
        int argument = machine.register(A0);
        return switch (service) {
            case PRINT_INT -> print(Integer.toString(argument));
            case PRINT_STRING -> print(terminatedString(argument));
            case PRINT_CHAR -> print(String.valueOf((char) (argument & 0xFF)));
            case READ_INT -> read(LONGEST_NUMBER_LINE, line -> machine.set(V0, leadingInteger(line)));
            case READ_CHAR -> read(1, next -> machine.set(V0, next.isEmpty() ? '\n' : (byte) next.charAt(0)));
            case READ_STRING -> readString(argument, machine.register(A1));
            case ALLOCATE -> {
                machine.set(V0, machine.memory().allocate(argument));
                yield Status.READY;
            }
            case EXIT, EXIT_WITH_STATUS -> exit();
            default -> throw unknown(service);
        };
    }

    private static Fault unknown(int service) {
        if (FOR_REALS.contains(service)) {
            return new Fault("mips-real-syscall", service);
        }
        return new Fault(FOR_FILES.contains(service) ? "mips-file-syscall" : "mips-syscall", service);
    }

    Status exit() {
        output.endOfBytes();
        return Status.FINISHED;
    }

    /** Here and below, each character of a string is one byte. */
    private Status print(String bytes) {
        machine.handled(bytes.length());
        for (int i = 0; i < bytes.length(); i++) {
            output.write(bytes.charAt(i));
        }
        return Status.READY;
    }

    private String terminatedString(int address) {
        String bytes = stringAt(machine.memory(), address, Integer.MAX_VALUE);
        machine.memory().requireAll(address, bytes.length() + 1);
        return bytes;
    }

    /** The bytes before the first zero, or before the memory ends. */
    static String stringAt(MipsMemory memory, int address, int most) {
        StringBuilder bytes = new StringBuilder();
        for (int at = address; bytes.length() < most && memory.read(at, 1) != 0; at++) {
            bytes.append((char) (memory.read(at, 1) & 0xFF));
        }
        return bytes.toString();
    }

    private Status readString(int address, int room) {
        if (room <= 0) {
            return Status.READY;
        }
        return read(Math.min(room - 1, MipsMemory.DATA_LIMIT - MipsMemory.DATA_START), line -> {
            machine.memory().requireAll(address, line.length() + 1);
            for (int i = 0; i <= line.length(); i++) {
                machine.memory().write(address + i, 1, i < line.length() ? line.charAt(i) : 0);
            }
        });
    }

    /** Reads at most that many bytes, through the first line end. If it must wait or fails, they all stay unread. */
    private Status read(int most, Consumer<String> use) {
        Input.Position start = input.position();
        StringBuilder line = new StringBuilder();
        String next = "";
        while (line.length() < most && !next.equals("\n") && !input.isExhausted()) {
            next = input.readBytes(1);
            if (next == null) {
                input.seek(start);
                return Status.WAITING;
            }
            line.append(next);
        }
        try {
            use.accept(line.toString());
        } catch (Fault failure) {
            input.seek(start);
            throw failure;
        }
        machine.handled(line.length());
        return Status.READY;
    }

    /** A line that starts with no number gives 0, and a number that is too large wraps. */
    private static int leadingInteger(String line) {
        Matcher number = LEADING_INTEGER.matcher(line);
        int value = 0;
        if (number.lookingAt()) {
            for (char digit : number.group(2).toCharArray()) {
                value = 10 * value + (digit - '0');
            }
        }
        return number.group(1).equals("-") ? -value : value;
    }
}
