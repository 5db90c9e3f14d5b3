package passo.app.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import passo.vm.machine.MachineModel;

/** The files that the user has attached to a machine's printers and disks. */
public final class DeviceFiles {
    private final Map<Integer, Path> paths = new ConcurrentHashMap<>();

    public void attach(int number, Path file) {
        paths.put(number, file);
    }

    public List<Path> getAttachedFiles() {
        return List.copyOf(paths.values());
    }

    /**
     * Opens the devices of a run whose writes are saved: those attached here, then those listed beside the program.
     *
     * @param modules the program's files, the main one first; empty if that has never been saved
     * @param guard has the command's inputs, {@code modules} among them, and its other outputs
     */
    public OpenDevices open(MachineModel machine, List<Path> modules, OutputGuard guard) {
        return new OpenDevices(Map.copyOf(paths), machine, modules, new DeviceBuffers(guard, true, List.of()));
    }

    /**
     * Opens the devices of a run whose writes stay in memory.
     *
     * @param hiddenFiles files that a device list may not open, such as the expected outputs of tests
     */
    public OpenDevices openInMemory(
            MachineModel machine, List<Path> modules, OutputGuard guard, List<Path> hiddenFiles) {
        return new OpenDevices(Map.copyOf(paths), machine, modules, new DeviceBuffers(guard, false, hiddenFiles));
    }
}
