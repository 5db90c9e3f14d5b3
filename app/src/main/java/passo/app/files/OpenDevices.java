package passo.app.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Device;
import passo.vm.machine.Devices;
import passo.vm.machine.MachineModel;

/**
 * The devices of one run, with the files behind them. The run writes in memory, and no file changes until the writes
 * are saved.
 */
public final class OpenDevices implements Devices {
    private final Optional<ListedDevices> listed;
    private final Map<Integer, Device> attached = new HashMap<>();
    private final DeviceBuffers buffers;

    OpenDevices(Map<Integer, Path> paths, MachineModel machine, List<Path> modules, DeviceBuffers buffers) {
        this.buffers = buffers;
        this.listed = modules.isEmpty() || machine.deviceList().isEmpty()
                ? Optional.empty()
                : Optional.of(new ListedDevices(machine.deviceList().get(), modules, buffers));
        for (Map.Entry<Integer, Path> attachment : new TreeMap<>(paths).entrySet()) {
            int number = attachment.getKey();
            Path file = attachment.getValue();
            Device.Rules rules =
                    listed.flatMap(list -> list.findWriteRules(number, file)).orElse(Device.Rules.ATTACHED);
            buffers.allowWrites(file, Overwrite.NAMED_BY_USER);
            attached.put(number, new Device(buffers.openBuffer(file), rules, null, null));
        }
    }

    @Override
    public @Nullable Device at(int number) {
        Device device = attached.get(number);
        return device != null || listed.isEmpty() ? device : listed.get().at(number);
    }

    /** The new content of each file that the run has written. Only the thread that runs the machine may ask. */
    public Map<OutputFile, byte[]> writes() {
        return buffers.collectWrites();
    }

    /**
     * A file that cannot be written does not keep the others from being saved; the first such failure is thrown at the
     * end.
     */
    public static void save(Map<OutputFile, byte[]> writes) {
        List<UserException> failures = new ArrayList<>();
        writes.forEach((output, content) -> {
            try {
                output.write(content);
            } catch (UserException failure) {
                failures.add(failure);
            }
        });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}
