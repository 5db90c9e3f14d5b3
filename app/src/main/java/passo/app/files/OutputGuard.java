package passo.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import passo.vm.text.Message;

/**
 * The only way to write to a user's path. One guard serves one command: it knows the command's inputs and outputs, and
 * rejects an output that is the same file as any of them, however the two paths are spelled.
 *
 * <pre>{@code
 * new OutputGuard(List.of(source)).addOutput(path, Overwrite.NEVER).write(bytes);
 * }</pre>
 */
public final class OutputGuard {
    private final List<Path> inputs;
    private final List<Path> deviceFiles = new CopyOnWriteArrayList<>();
    private final List<OutputFile> outputs = new CopyOnWriteArrayList<>();

    /** The paths in {@code inputs} need not exist. */
    public OutputGuard(Collection<Path> inputs) {
        this.inputs = new CopyOnWriteArrayList<>(inputs);
    }

    /** Protects {@code path} from every later write, also by an output that was added before. */
    public void addInput(Path path) {
        inputs.add(path);
    }

    /**
     * Declares an output without writing it, so that a command can fail before it does any work. The checks are
     * repeated at each write.
     *
     * @throws UserException if {@code path} is an input, another output, or a file that {@code overwrite} protects
     */
    public OutputFile addOutput(Path path, Overwrite overwrite) {
        OutputFile output = new OutputFile(this, path, overwrite, false);
        checkOutput(output);
        outputs.add(output);
        return output;
    }

    /** Declares an input that only {@link #addDeviceOutput} may replace. */
    void addDeviceFile(Path path) {
        deviceFiles.add(path);
    }

    /** Declares that a device may rewrite {@code path}, which was passed to {@link #addDeviceFile}. */
    OutputFile addDeviceOutput(Path path, Overwrite overwrite) {
        OutputFile output = new OutputFile(this, path, overwrite, true);
        checkOutput(output);
        return output;
    }

    /** Creates {@code directory} and its missing parents. Throws {@link UserException} if that fails. */
    public static void createDirectories(Path directory) {
        if (Files.isRegularFile(directory)) {
            throw new UserException("file.unwritable", directory, Message.of("file.cause.not-a-directory"));
        }
        try {
            Files.createDirectories(directory);
        } catch (IOException failure) {
            throw new UserException("file.unwritable", directory, UserException.causeOf(failure));
        }
    }

    void checkOutput(OutputFile output) {
        Path path = output.getPath();
        // Writing to a terminal, a pipe or /dev/null replaces nothing.
        if (!FileIdentity.isSpecialFile(path)) {
            for (Path input : inputs) {
                if (FileIdentity.isSameFile(path, input)) {
                    throw new UserException("file.output-is-input", path, input);
                }
            }
            for (Path deviceFile : deviceFiles) {
                if (!output.isDeviceOutput() && FileIdentity.isSameFile(path, deviceFile)) {
                    throw new UserException("file.output-is-device", path, deviceFile);
                }
            }
            for (OutputFile other : outputs) {
                if (!other.equals(output) && FileIdentity.isSameFile(path, other.getPath())) {
                    throw new UserException("file.duplicate-output", path, other.getPath());
                }
            }
        }
        output.checkOverwrite();
    }
}
