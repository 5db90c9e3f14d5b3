package passo.app.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Medium;

/** The in-memory content of each device file of one run. Devices on the same file share one buffer. */
final class DeviceBuffers {
    private static final class Entry {
        private final Path path;
        private final Medium buffer;
        private @Nullable OutputFile output;

        Entry(Path path) {
            this.path = path;
            this.buffer = new Medium(Files.exists(path) ? TextFile.bytesOf(path, Medium.MAX_MEGABYTES) : new byte[0]);
        }
    }

    private final OutputGuard guard;
    private final boolean savesWrites;
    private final List<Path> hiddenFiles;
    private final List<Entry> entries = new ArrayList<>();

    DeviceBuffers(OutputGuard guard, boolean savesWrites, List<Path> hiddenFiles) {
        this.guard = guard;
        this.savesWrites = savesWrites;
        this.hiddenFiles = hiddenFiles;
    }

    void protectInput(Path file) {
        guard.addInput(file);
    }

    boolean isHidden(Path file) {
        return hiddenFiles.stream().anyMatch(hidden -> FileIdentity.isSameFile(file, hidden));
    }

    /** Returns the buffer of {@code file}, which no other output of the command may then replace. */
    synchronized Medium openBuffer(Path file) {
        return findOrCreateEntry(file).buffer;
    }

    /** Lets the run's writes be saved to {@code file}. Throws {@link UserException} if the guard rejects that. */
    synchronized void allowWrites(Path file, Overwrite overwrite) {
        Entry entry = findOrCreateEntry(file);
        if (!savesWrites) {
            return;
        }
        if (entry.output == null) {
            entry.output = guard.addDeviceOutput(entry.path, overwrite);
        } else if (overwrite != Overwrite.NAMED_BY_USER) {
            // Attaching a file to one device does not let the device list write to it through another.
            new OutputGuard(List.of()).addOutput(file, overwrite);
        }
    }

    synchronized Map<OutputFile, byte[]> collectWrites() {
        Map<OutputFile, byte[]> writes = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (entry.output != null && entry.buffer.isWritten()) {
                writes.put(entry.output, entry.buffer.content());
            }
        }
        return writes;
    }

    private Entry findOrCreateEntry(Path file) {
        for (Entry entry : entries) {
            if (FileIdentity.isSameFile(entry.path, file)) {
                return entry;
            }
        }
        Entry entry = new Entry(file);
        entries.add(entry);
        guard.addDeviceFile(file);
        return entry;
    }
}
