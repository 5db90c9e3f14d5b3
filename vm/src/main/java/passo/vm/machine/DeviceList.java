package passo.vm.machine;

import java.util.Optional;

/**
 * A file beside a program that says which files its devices stand for. The machine gives the format, and the app reads
 * the disk.
 */
public interface DeviceList {
    /**
     * One device.
     *
     * @param file as it was written, relative to the list's folder
     */
    record Entry(String file, boolean reads, boolean writes, Device.Rules rules) {}

    String fileName();

    /** Whether a list can have that device at all. */
    boolean covers(int number);

    /** The device as programs write it. */
    String nameOf(int number);

    /** What a list with that text says of a device. */
    Optional<Entry> find(String text, int number);
}
