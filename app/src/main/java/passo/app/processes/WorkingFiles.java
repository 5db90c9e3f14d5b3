package passo.app.processes;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lists the files that a compiler is likely to write: those near its working directory and its command's files. */
final class WorkingFiles {
    record Version(long size, FileTime modifiedTime) {}

    private static final int MAX_DEPTH = 3;
    private static final int MAX_ENTRY_COUNT = 2_000;

    private final List<Path> roots = new ArrayList<>();
    private final Set<Path> excludedFiles = ConcurrentHashMap.newKeySet();

    WorkingFiles(Path workingDirectory, List<String> words) {
        roots.add(workingDirectory.normalize());
        for (String word : words) {
            File file = ExpandedGlob.resolveWord(word, workingDirectory);
            if (file.isFile()) {
                roots.add(file.getParentFile().toPath().normalize());
            }
        }
    }

    void excludeFiles(Collection<Path> files) {
        files.forEach(file -> excludedFiles.add(file.toAbsolutePath().normalize()));
    }

    /** Searches breadth first, so the limits cut off the files that are farthest from a root. */
    Map<Path, Version> scanFiles() {
        Map<Path, Version> files = new HashMap<>();
        Set<Path> visited = new HashSet<>();
        List<Path> directories = roots;
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            List<Path> subdirectories = new ArrayList<>();
            for (Path directory : directories) {
                for (Path entry : listUnvisitedEntries(directory, visited)) {
                    addEntry(entry, files, subdirectories);
                }
            }
            directories = subdirectories;
        }
        return files;
    }

    private List<Path> listUnvisitedEntries(Path directory, Set<Path> visited) {
        List<Path> entries = new ArrayList<>();
        if (visited.size() >= MAX_ENTRY_COUNT) {
            return entries;
        }
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
            for (Path entry : stream) {
                if (visited.size() >= MAX_ENTRY_COUNT) {
                    break;
                } else if (!excludedFiles.contains(entry) && visited.add(entry)) {
                    entries.add(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException _) {
            // The directory is unreadable, or was deleted during the scan.
        }
        return entries;
    }

    private static void addEntry(Path entry, Map<Path, Version> files, List<Path> subdirectories) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(entry, BasicFileAttributes.class);
            String name = String.valueOf(entry.getFileName());
            if (attributes.isRegularFile()) {
                files.put(entry, new Version(attributes.size(), attributes.lastModifiedTime()));
            } else if (attributes.isDirectory() && !name.startsWith(".") && !ScratchFolder.isScratchName(name)) {
                subdirectories.add(entry);
            }
        } catch (IOException _) {
            // The entry is a dangling link, or was deleted during the scan.
        }
    }
}
