package passo.vm.machine;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What is true of a kind of machine, whichever program it runs. The verbs and the views ask this, and never which
 * machine they have. The defaults are those of a machine that reads text and has nothing attached.
 */
public interface MachineModel {
    /** A short word that tells this kind from the others, as in the message key {@code command.debug-on-mvn}. */
    String id();

    /** Whether its input is bytes, line ends included, rather than lines of text. */
    default boolean readsBytes() {
        return false;
    }

    /** How many bytes one instruction reads at once, if it {@link #readsBytes}. */
    default int bytesPerRead() {
        return 1;
    }

    /** Whether expressions are worked out on an operand stack, from which a half-done statement can be shown. */
    default boolean hasOperandStack() {
        return false;
    }

    /** Whether its registers and memory mean something to a student, and so are drawn. */
    default boolean showsRegistersAndMemory() {
        return false;
    }

    /** Whether {@link Machine#dump} has a format. */
    default boolean canDump() {
        return false;
    }

    /** Whether files can be attached to it as {@link Device}s. */
    default boolean hasDevices() {
        return false;
    }

    /** The number of the device that a user's word names, if a file can be attached there. */
    default OptionalInt deviceNumber(String name) {
        return OptionalInt.empty();
    }

    /** The file beside a program that attaches devices without being asked, if the machine has such a thing. */
    default Optional<DeviceList> deviceList() {
        return Optional.empty();
    }

    /** An instruction's address as the machine's listings write it. */
    default String address(int pc) {
        return Integer.toString(pc);
    }
}
