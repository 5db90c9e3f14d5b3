package passo.app.processes;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import passo.app.windows.JobObject;
import passo.app.windows.Windows;

/** A process with all that it has started. */
final class ProcessTree implements AutoCloseable {
    private final Process process;
    private final Offspring offspring;

    /** On Windows, unless native code is forbidden. */
    private final Optional<JobObject> job;

    private volatile boolean mayBeAlive = true;

    ProcessTree(Launch launch) throws IOException {
        Windows.spareChildrenErrorDialogs();
        process = createBuilder(launch, Windows.IS_THIS_SYSTEM).start();
        job = JobObject.around(process.pid());
        offspring = new Offspring(process.pid(), launch);
    }

    static ProcessBuilder createBuilder(Launch launch, boolean isWindows) {
        // On Windows appendTo opens the file with the right to append only, and Cygwin and MSYS2 need full write
        // access.
        // Elsewhere it keeps the streams consistent when a script reopens /dev/stdout.
        Function<File, Redirect> redirect = isWindows ? Redirect::to : Redirect::appendTo;
        ProcessBuilder builder = new ProcessBuilder(
                        isWindows ? WindowsArguments.quoteCommand(launch.command()) : launch.command())
                .directory(launch.directory().toFile())
                .redirectInput(launch.input().toFile())
                .redirectOutput(redirect.apply(launch.output().toFile()))
                .redirectError(redirect.apply(launch.errors().toFile()));
        builder.environment().put(Launch.MARK_VARIABLE, launch.mark());
        if (!isWindows) {
            builder.environment().put("PWD", launch.directory().toString());
        }
        return builder;
    }

    /** The first process's exit status, if it ends within that time. */
    OptionalInt awaitExit(Duration patience) throws InterruptedException {
        if (process.waitFor(patience.toNanos(), TimeUnit.NANOSECONDS)) {
            return OptionalInt.of(process.exitValue());
        }
        offspring.noteDescendants();
        return OptionalInt.empty();
    }

    /** Whether any process of the tree is still running. */
    boolean isAlive() {
        // The search is slow, and a tree that has died out cannot come back.
        mayBeAlive = mayBeAlive
                && (process.isAlive()
                        || job.filter(JobObject::hasProcesses).isPresent()
                        || !offspring.running().isEmpty());
        return mayBeAlive;
    }

    /** Kills all that are running. They may take a moment to die, and one may have just started another. */
    void kill() {
        List<ProcessHandle> running = offspring.running();
        job.ifPresent(JobObject::terminate);
        process.destroyForcibly();
        running.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        job.ifPresent(JobObject::close);
    }
}
