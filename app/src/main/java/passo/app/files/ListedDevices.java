package passo.app.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Device;
import passo.vm.machine.DeviceList;
import passo.vm.machine.Devices;
import passo.vm.machine.Medium;
import passo.vm.text.Message;

/**
 * The devices that a list beside the main file names, each looked up when it is first used. The list comes with a
 * program that someone else may have written, so it reaches no hidden file and none outside its directory, and modifies
 * no existing file but an earlier run's output.
 *
 * <p>Every answer is kept, refusals too, so a replay sees what the run saw. A run ahead asks from another thread.
 */
final class ListedDevices implements Devices {
    private final DeviceList list;
    private final List<Path> modules;
    private final Path folder;
    private final Map<Integer, Optional<Device>> answers = new HashMap<>();
    private final DeviceBuffers buffers;

    ListedDevices(DeviceList list, List<Path> modules, DeviceBuffers buffers) {
        this.list = list;
        this.modules = modules;
        this.buffers = buffers;
        this.folder = requireNonNull(modules.get(0).toAbsolutePath().getParent());
        buffers.protectInput(folder.resolve(list.fileName()));
    }

    @Override
    public synchronized @Nullable Device at(int number) {
        return list.covers(number)
                ? answers.computeIfAbsent(number, this::lookUp).orElse(null)
                : null;
    }

    /**
     * Returns the rules of the line for device {@code number}, if that line writes to {@code attachedFile}. Attaching
     * that file is how a user permits the write, and a line that appends must then still append.
     */
    Optional<Device.Rules> findWriteRules(int number, Path attachedFile) {
        try {
            return findEntry(number)
                    .filter(entry -> entry.writes() && FileIdentity.isSameFile(resolvePath(entry), attachedFile))
                    .map(DeviceList.Entry::rules);
        } catch (UserException | InvalidPathException _) {
            // An attached device does not need the list.
            return Optional.empty();
        }
    }

    private Optional<DeviceList.Entry> findEntry(int number) {
        Path file = folder.resolve(list.fileName());
        return Files.isRegularFile(file) ? list.find(TextFile.read(file).text(), number) : Optional.empty();
    }

    /** A list that was written on Windows may have backslashes. */
    private Path resolvePath(DeviceList.Entry entry) {
        return folder.resolve(entry.file().replace('\\', '/'));
    }

    private Optional<Device> lookUp(int number) {
        try {
            return findEntry(number).map(entry -> open(number, entry));
        } catch (UserException | InvalidPathException failure) {
            return Optional.of(refused(refusal("runtime.listed-unusable", number, UserException.reasonFor(failure))));
        }
    }

    private Device open(int number, DeviceList.Entry entry) {
        try {
            Path file = FileIdentity.toRealPath(resolvePath(entry));
            if (!file.startsWith(folder.toRealPath())) {
                return refused(refusal("runtime.listed-outside", number, entry.file()));
            }
            if (isDotFile(folder.toRealPath().relativize(file))) {
                return refused(refusal("file.listed-hidden", number, entry.file()));
            }
            if (buffers.isHidden(file)) {
                return refused(refusal("file.listed-expected-output", number, entry.file()));
            }
            boolean mayBeCreated = entry.writes() && Files.notExists(file);
            if (mayBeCreated && !Files.isDirectory(requireNonNull(file.getParent()))) {
                throw new UserException("file.unwritable", entry.file(), Message.of("file.cause.no-folder"));
            } else if (!mayBeCreated && !Files.isRegularFile(file)) {
                // A pipe is refused too, since reading it could wait for ever.
                throw new UserException(
                        "file.unreadable",
                        entry.file(),
                        Message.of(Files.exists(file) ? "file.cause.not-a-file" : "file.cause.missing"));
            }
            Medium medium = buffers.openBuffer(file);
            Message unreadable = entry.reads() ? null : refusal("runtime.listed-write-only", number, entry.file());
            return new Device(medium, entry.rules(), unreadable, whyUnwritable(number, entry, file));
        } catch (IOException failure) {
            throw new UserException("file.unreadable", entry.file(), UserException.causeOf(failure));
        }
    }

    /** Creating {@code .profile} or a file under {@code .git} would be as harmful as replacing one. */
    private static boolean isDotFile(Path relativePath) {
        for (Path component : relativePath) {
            if (component.toString().startsWith(".")) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Message whyUnwritable(int number, DeviceList.Entry entry, Path file) {
        if (!entry.writes()) {
            return refusal("runtime.listed-read-only", number, entry.file());
        }
        if (modules.stream().anyMatch(module -> FileIdentity.isSameFile(file, module))) {
            return refusal("runtime.listed-module", number, entry.file());
        }
        try {
            buffers.allowWrites(file, Overwrite.OWN_DEVICE_OUTPUT);
            return null;
        } catch (UserException rejection) {
            return rejection.reason().key().equals("file.not-device-output")
                    ? refusal("file.listed-exists", number, entry.file())
                    : refusal("runtime.listed-unusable", number, rejection.reason());
        }
    }

    private Message refusal(String key, int number, Object detail) {
        return Message.of(key, list.nameOf(number), list.fileName(), detail);
    }

    private static Device refused(Message reason) {
        return new Device(new Medium(new byte[0]), Device.Rules.ATTACHED, reason, reason);
    }
}
