package passo.vm.mvn;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Device;
import passo.vm.machine.Devices;
import passo.vm.machine.Fault;
import passo.vm.machine.Input;
import passo.vm.machine.Medium;
import passo.vm.machine.Output;

/** What {@code GD} and {@code PD} talk to: the keyboard, the monitor and attached files. Each moves two bytes. */
final class MvnDevices {
    private static final int KEYBOARD = 0x000;
    private static final int MONITOR = 0x100;

    private final Devices attached;
    private final Input input;
    private final Output output;
    private final Set<Medium> used = new HashSet<>();

    MvnDevices(Devices attached, Input input, Output output) {
        this.attached = attached;
        this.input = input;
        this.output = output;
    }

    static boolean isConsole(int number) {
        return number == KEYBOARD || number == MONITOR;
    }

    /** The next word; null if it has yet to be typed. */
    @Nullable
    Integer get(int number, MvnState state) {
        if (number == KEYBOARD) {
            String bytes = input.readBytes(2);
            return bytes == null ? null : MvnState.wordOf(bytes.charAt(0), bytes.charAt(1));
        }
        Device device = device(number);
        if (device.unreadable() != null) {
            throw new Fault(device.unreadable());
        }
        int position = state.readPositions.getOrDefault(number, 0);
        int written = device.rules().readsBack() ? state.bytesWritten.getOrDefault(device.medium(), 0) : 0;
        int high = device.medium().read(position, written);
        int low = device.medium().read(position + 1, written);
        int word = low >= 0 ? MvnState.wordOf(high, low) : incompleteWord(number, device, high);
        // Only bytes that were there are passed, so those that are appended later can still be read.
        state.readPositions.put(number, position + (high < 0 ? 0 : 1) + (low < 0 ? 0 : 1));
        return word;
    }

    /** The high byte is -1 if that is missing too. */
    private static int incompleteWord(int number, Device device, int high) {
        return switch (device.rules().pastTheEnd()) {
            case ONES -> MvnState.wordOf(high < 0 ? 0xFF : high, 0xFF);
            case ZERO -> 0;
            case FAILS -> {
                if (high < 0) {
                    throw new Fault("mvn-device-ended", MvnOpcode.operandHex(number));
                }
                yield MvnState.wordOf(high, 0);
            }
        };
    }

    void put(int number, int word, MvnState state) {
        int high = MvnState.highByte(word);
        int low = MvnState.lowByte(word);
        if (number == MONITOR) {
            output.write(high);
            output.write(low);
            return;
        }
        Device device = device(number);
        if (device.unwritable() != null) {
            throw new Fault(device.unwritable());
        }
        Medium medium = device.medium();
        int written = state.bytesWritten.getOrDefault(medium, 0);
        if (!Medium.hasRoomAt(written)) {
            throw new Fault("mvn-device-full", MvnOpcode.operandHex(number), Medium.MAX_MEGABYTES);
        }
        medium.write(written, high, device.rules().appends());
        medium.write(written + 1, low, device.rules().appends());
        state.bytesWritten.put(medium, written + 2);
        used.add(medium);
    }

    void halt(MvnState state) {
        output.endOfBytes();
        used.forEach(medium -> medium.endAt(state.bytesWritten.getOrDefault(medium, 0)));
    }

    private Device device(int number) {
        Device device = attached.at(number);
        if (device == null) {
            String name = MvnOpcode.operandHex(number);
            throw new DiskList().covers(number)
                    ? new Fault("mvn-disk", name, MvnState.lowByte(number))
                    : new Fault(isConsole(number) ? "mvn-device-way" : "mvn-device", name);
        }
        return device;
    }
}
