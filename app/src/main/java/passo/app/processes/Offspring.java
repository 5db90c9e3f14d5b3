package passo.app.processes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds the processes that one has started, even after their parent has died and the system has given them another.
 * Linux tells enough in {@code /proc} to know them at any time. Elsewhere they must be noted while the parent lives.
 */
final class Offspring {
    static final boolean HAS_PROC = new File("/proc/self/environ").exists();

    private static final int MOST_LISTINGS = 5;
    private static final int MOST_WAITS = 200;
    private static final Duration WAIT = Duration.ofNanos(250_000);

    private final long root;
    private final Launch launch;

    /** A handle knows when its process began, so it never stands for a later one that got the same number. */
    private final Optional<ProcessHandle> rootHandle;

    private final Set<ProcessHandle> noted = ConcurrentHashMap.newKeySet();

    Offspring(long root, Launch launch) {
        this.root = root;
        this.launch = launch;
        this.rootHandle = ProcessHandle.of(root);
    }

    void noteDescendants() {
        if (!HAS_PROC) {
            rootHandle
                    .filter(ProcessHandle::isAlive)
                    .ifPresent(alive -> alive.descendants().forEach(noted::add));
        }
    }

    List<ProcessHandle> running() {
        noteDescendants();
        return HAS_PROC
                ? searchProc()
                : noted.stream().filter(ProcessHandle::isAlive).toList();
    }

    /** A process may start another and end between the listing and the look at it, so the list is made again. */
    private List<ProcessHandle> searchProc() {
        Set<Long> seen = new HashSet<>();
        Set<String> family = new HashSet<>();
        List<ProcessHandle> found = new ArrayList<>();
        for (int listings = 0; listings < MOST_LISTINGS && found.isEmpty(); listings++) {
            List<Long> fresh = youngerThanRoot().stream().filter(seen::add).toList();
            if (fresh.isEmpty()) {
                break;
            }
            for (long pid : fresh) {
                if (belongs(pid, family)) {
                    family.add(String.valueOf(pid));
                    ProcessHandle.of(pid).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private boolean belongs(long pid, Set<String> family) {
        // "1234 (a name) S 1200 1234 …" gives the state, the parent and the process group after the name.
        String stat = read("/proc/" + pid + "/stat");
        String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 4);
        boolean running = fields.length == 4 && !fields[0].equals("Z");
        return running && (family.contains(fields[1]) || fields[2].equals(String.valueOf(root)) || isMarked(pid));
    }

    /** Numbers are handed out in rising order, so nearly all can be skipped, unless they have started over. */
    private List<Long> youngerThanRoot() {
        String load = read("/proc/loadavg").strip();
        String latest = load.substring(load.lastIndexOf(' ') + 1);
        long first = !latest.isEmpty() && Long.parseLong(latest) >= root ? root : 0;
        List<Long> pids = new ArrayList<>();
        for (String name : requireNonNullElse(new File("/proc").list(), new String[0])) {
            if (Character.isDigit(name.charAt(0)) && Long.parseLong(name) >= first) {
                pids.add(Long.parseLong(name));
            }
        }
        return pids;
    }

    /** One that has left the group still has the variable or, if it cleared its environment, the output. */
    private boolean isMarked(long pid) {
        return environmentOf(pid).contains(Launch.MARK_VARIABLE + "=" + launch.mark() + "\0")
                || hasOpen(pid, 1, launch.output())
                || hasOpen(pid, 2, launch.errors());
    }

    /** For a moment, while it replaces its program with another, a process has no environment. */
    private static String environmentOf(long pid) {
        String folder = "/proc/" + pid;
        String environment = read(folder + "/environ");
        for (int waits = 0; waits < MOST_WAITS && environment.isEmpty() && isBusy(folder); waits++) {
            LockSupport.parkNanos(WAIT.toNanos());
            environment = read(folder + "/environ");
        }
        return environment.isEmpty() ? read(folder + "/environ") : environment;
    }

    /** Another user's process keeps its environment to itself, and there is no use in waiting for that. */
    private static boolean isBusy(String folder) {
        return new File(folder, "exe").exists() && read(folder + "/stat").matches("(?s).*\\) [RD] [^)]*");
    }

    private static boolean hasOpen(long pid, int descriptor, Path file) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + pid + "/fd/" + descriptor))
                    .equals(file);
        } catch (IOException closedOrAnotherUsers) {
            return false;
        }
    }

    private static String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException goneOrAnotherUsers) {
            return "";
        }
    }
}
