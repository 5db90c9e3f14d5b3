package passo.app.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import passo.app.files.Bytes;

/**
 * Detects a result that was copied from a file left by an earlier case or build, as {@code cc $1; cat out.s} does when
 * {@code cc} fails. It never changes a file's name or content.
 *
 * <p>A file is a candidate if its content equals the result and the run did not write it. That may be a coincidence, so
 * the run is repeated. The result is stale if that run does not write the file either, and reads it. Since not every
 * file system records reads, it also suffices that the file was written after the first case started.
 */
final class StaleOutputDetector {
    interface Rerun {
        Bytes getResult() throws IOException, InterruptedException;
    }

    /** @param marked the file's attributes after {@link #markFile} */
    private record Candidate(Path path, BasicFileAttributes original, BasicFileAttributes marked) {}

    /** Older than any modification, so that {@code relatime} records the next read. */
    private static final FileTime UNREAD = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

    /** Twice the timestamp resolution of FAT. */
    private static final Duration TIMESTAMP_MARGIN = Duration.ofSeconds(4);

    private final WorkingFiles workingFiles;
    private final Instant creationTime = Instant.now();
    private final Lock lock = new ReentrantLock();
    private final Set<Integer> seenHashes = new HashSet<>();

    /** The hashes of the results that are known to come from no file. */
    private final Set<Integer> verifiedHashes = new HashSet<>();

    private volatile Map<Path, WorkingFiles.Version> initialFiles = Map.of();
    private Map<Path, WorkingFiles.Version> latestFiles = Map.of();
    private boolean initialized;

    StaleOutputDetector(WorkingFiles workingFiles) {
        this.workingFiles = workingFiles;
    }

    /** Must be called before each run. The first call lists the files that earlier builds have left. */
    void initialize() throws InterruptedException {
        lock.lockInterruptibly();
        try {
            if (!initialized) {
                initialFiles = workingFiles.scanFiles();
                latestFiles = initialFiles;
                initialized = true;
            }
        } finally {
            lock.unlock();
        }
    }

    Map<Path, WorkingFiles.Version> getInitialFiles() {
        return initialFiles;
    }

    /**
     * Returns the file that {@code result} was copied from, unless the run that began at {@code startTime} wrote it.
     */
    Optional<Path> findStaleFile(Bytes result, Instant startTime, Rerun rerun) throws InterruptedException {
        int hash = result.hashCode();
        lock.lockInterruptibly();
        try {
            if (result.length() == 0 || verifiedHashes.contains(hash)) {
                return Optional.empty();
            }
            // An earlier case's file can only repeat that case's result, so a new result needs no scan.
            boolean isRepeated = !seenHashes.add(hash);
            List<Path> matches = findMatches(result);
            if (isRepeated && !isAnyModifiedSince(matches, startTime)) {
                latestFiles = workingFiles.scanFiles();
                matches = findMatches(result);
            }
            if (matches.isEmpty() && isRepeated) {
                verifiedHashes.add(hash);
            }
            return matches.isEmpty() || isAnyModifiedSince(matches, startTime)
                    ? Optional.empty()
                    : confirmByRerun(matches, result, rerun);
        } catch (IOException _) {
            // A candidate changed during the check, or belongs to another user.
            return Optional.empty();
        } finally {
            lock.unlock();
        }
    }

    private List<Path> findMatches(Bytes result) {
        List<Path> matches = new ArrayList<>();
        latestFiles.forEach((path, version) -> {
            if (version.size() == result.length() && hasContent(path, result)) {
                matches.add(path);
            }
        });
        matches.sort(null);
        return matches;
    }

    private static boolean hasContent(Path file, Bytes content) {
        try {
            return ChildProcess.startOf(file, content.length() + 1).equals(content);
        } catch (IOException _) {
            return false;
        }
    }

    private static boolean isAnyModifiedSince(List<Path> files, Instant startTime) throws IOException {
        for (Path file : files) {
            Instant modifiedTime = Files.getLastModifiedTime(file).toInstant();
            if (modifiedTime.isAfter(startTime) && !modifiedTime.isAfter(Instant.now())) {
                return true;
            }
        }
        return false;
    }

    private Optional<Path> confirmByRerun(List<Path> matches, Bytes result, Rerun rerun)
            throws IOException, InterruptedException {
        List<Candidate> candidates = new ArrayList<>();
        try {
            for (Path file : matches) {
                candidates.add(markFile(file));
            }
            if (!rerun.getResult().equals(result) || !candidates.stream().allMatch(StaleOutputDetector::isUnmodified)) {
                return Optional.empty();
            }
            for (Candidate candidate : candidates) {
                FileTime accessTime = readAttributes(candidate.path()).lastAccessTime();
                if (!accessTime.equals(candidate.marked().lastAccessTime()) || isNewVersion(candidate)) {
                    return Optional.of(candidate.path());
                }
            }
            verifiedHashes.add(result.hashCode());
            return Optional.empty();
        } finally {
            for (Candidate candidate : candidates) {
                if (isUnmodified(candidate)) {
                    BasicFileAttributes original = candidate.original();
                    setTimes(candidate.path(), original.lastModifiedTime(), original.lastAccessTime());
                }
            }
        }
    }

    /** Sets the timestamps of {@code file} so that the next read and the next write both change them. */
    private static Candidate markFile(Path file) throws IOException {
        BasicFileAttributes original = readAttributes(file);
        FileTime latest = FileTime.from(Instant.now().minus(TIMESTAMP_MARGIN));
        setTimes(
                file, original.lastModifiedTime().compareTo(latest) > 0 ? latest : original.lastModifiedTime(), UNREAD);
        return new Candidate(file, original, readAttributes(file));
    }

    private static boolean isUnmodified(Candidate candidate) {
        return candidate.path().toFile().lastModified()
                == candidate.marked().lastModifiedTime().toMillis();
    }

    private boolean isNewVersion(Candidate candidate) {
        WorkingFiles.Version initial = initialFiles.get(candidate.path());
        FileTime modifiedTime = candidate.original().lastModifiedTime();
        return initial == null
                ? modifiedTime.toInstant().isAfter(creationTime)
                : initial.modifiedTime().toMillis() != modifiedTime.toMillis();
    }

    private static BasicFileAttributes readAttributes(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class);
    }

    private static void setTimes(Path file, FileTime modifiedTime, FileTime accessTime) throws IOException {
        Files.getFileAttributeView(file, BasicFileAttributeView.class).setTimes(modifiedTime, accessTime, null);
    }
}
