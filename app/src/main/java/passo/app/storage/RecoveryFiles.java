package passo.app.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import passo.app.files.HeldFiles;
import passo.app.files.PrivateFiles;
import passo.vm.text.Message;

/**
 * Keeps unsaved text on disk. Each running copy writes a file of its own and holds a lock beside it, so a file whose
 * lock can be taken has lost its owner.
 */
final class RecoveryFiles {
    private static final String SUFFIX = ".json";

    /**
     * Version 2 added {@link StoredTab#basedOn}, and version 3 {@link StoredTab#link}. Older files have their defaults.
     */
    private static final int VERSION = 3;

    record Unsaved(List<StoredTab> tabs) {
        Unsaved {
            tabs = List.copyOf(tabs);
        }
    }

    private final Path folder;
    private final Path own;
    private final Consumer<Message> notices;
    private final Map<Path, ProcessLock> locks = new HashMap<>();

    RecoveryFiles(Path folder, Consumer<Message> notices) {
        this.folder = folder;
        this.own = folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
        this.notices = notices;
    }

    /** The text that dead copies left. Their files stay until {@link #keep} has written it under this copy's name. */
    List<StoredTab> adoptOrphans() {
        PrivateFiles.restrictExistingFiles(folder, "*.json*");
        List<StoredTab> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path file : files) {
                if (lock(file)) {
                    Optional<Unsaved> unsaved = new VersionedFile<>(file, Unsaved.class, VERSION, notices).read();
                    unsaved.ifPresent(read -> found.addAll(read.tabs()));
                    if (unsaved.isEmpty()) {
                        unlock(file);
                    }
                }
            }
        } catch (IOException nothingToAdopt) {
            return found;
        }
        return found;
    }

    /** Replaces what is kept by these tabs, among which are the adopted ones that still matter. */
    void keep(List<StoredTab> tabs) throws IOException {
        if (!tabs.isEmpty()) {
            PrivateFiles.createDirectory(folder);
            lock(own);
            new VersionedFile<>(own, Unsaved.class, VERSION, notices).write(new Unsaved(tabs));
        }
        for (Path file : List.copyOf(locks.keySet())) {
            if (tabs.isEmpty() || !file.equals(own)) {
                HeldFiles.USUAL.delete(file);
                unlock(file);
            }
        }
    }

    private boolean lock(Path file) throws IOException {
        if (!locks.containsKey(file)) {
            ProcessLock.take(lockOf(file)).ifPresent(lock -> locks.put(file, lock));
        }
        return locks.containsKey(file);
    }

    private void unlock(Path file) throws IOException {
        requireNonNull(locks.remove(file)).close();
        HeldFiles.USUAL.delete(lockOf(file));
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".lock");
    }
}
