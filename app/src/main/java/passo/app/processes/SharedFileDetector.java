package passo.app.processes;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Detects a file that a compiler's first two runs both write, and that concurrent runs would therefore corrupt. */
final class SharedFileDetector {
    private final WorkingFiles workingFiles;
    private @Nullable Map<Path, WorkingFiles.Version> afterFirstRun;
    private volatile boolean complete;

    SharedFileDetector(WorkingFiles workingFiles) {
        this.workingFiles = workingFiles;
    }

    boolean isComplete() {
        return complete;
    }

    /** Must be called after each run until {@link #isComplete}, and those runs must not overlap. */
    void sampleRun(Map<Path, WorkingFiles.Version> initialFiles, Consumer<Path> onSharedFile) {
        Map<Path, WorkingFiles.Version> current = workingFiles.scanFiles();
        if (afterFirstRun == null) {
            afterFirstRun = current;
            return;
        }
        afterFirstRun.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(initialFiles.get(entry.getKey())))
                .filter(entry -> !entry.getValue().equals(current.get(entry.getKey())))
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst()
                .ifPresent(onSharedFile);
        complete = true;
    }
}
