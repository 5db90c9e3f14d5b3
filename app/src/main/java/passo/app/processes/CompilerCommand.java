package passo.app.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.vm.text.Message;

/** The command that starts a student's compiler. Every run has the user's own working directory. */
public final class CompilerCommand implements StudentCompiler {
    private static final String IN = "{in}";
    private static final String OUT = "{out}";

    private final List<String> words;
    private final Path workingDirectory;
    private final Path program;
    private final int jobCount;

    /** A run holds one of the {@code jobCount} permits, or all of them if it must run alone. */
    private final Semaphore permits;

    private final Lock admission = new ReentrantLock(true);
    private final WorkingFiles workingFiles;
    private final SharedFileDetector sharedFiles;
    private final StaleOutputDetector staleOutput;
    private final Set<Message> notices = new CopyOnWriteArraySet<>();
    private volatile boolean serial;

    /**
     * @param jobCount the maximum number of concurrent runs
     * @throws UserException if there is no such program, or if {@code words} names several compilers
     */
    public CompilerCommand(List<String> words, Path workingDirectory, int jobCount) {
        if (words.isEmpty()) {
            throw new UserException("process.no-command");
        }
        this.words = List.copyOf(words);
        this.workingDirectory = workingDirectory.toAbsolutePath();
        ExpandedGlob.rejectSeveralCompilers(words, this.workingDirectory);
        this.program = SearchPath.OF_THIS_PROCESS.locate(words.getFirst(), this.workingDirectory);
        this.jobCount = jobCount;
        this.permits = new Semaphore(jobCount);
        this.workingFiles = new WorkingFiles(this.workingDirectory, words);
        this.sharedFiles = new SharedFileDetector(workingFiles);
        this.staleOutput = new StaleOutputDetector(workingFiles);
    }

    /** The name under which the compiler sees a file: one that no shell, {@code cmd} included, would interpret. */
    public static String safeName(String fileName) {
        String safe = fileName.replaceAll("[^\\p{L}\\p{N}._-]", "_");
        return safe.matches("\\.*") ? "_" : safe;
    }

    @Override
    public boolean takesSourceOnStandardInput() {
        return !mentions(IN);
    }

    private boolean mentions(String placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder));
    }

    @Override
    public void declareCaseFiles(Collection<Path> files) {
        workingFiles.excludeFiles(files);
    }

    @Override
    public boolean isParallel() {
        return jobCount > 1 && !serial;
    }

    @Override
    public void setSerial(boolean serial) {
        this.serial = serial;
    }

    @Override
    public List<Message> getNotices() {
        return List.copyOf(notices);
    }

    @Override
    public Ending run(Job job, Limits limits) throws InterruptedException {
        try (ScratchFolder scratch = new ScratchFolder()) {
            int permitCount = acquirePermits();
            try {
                return runAndCheckFiles(job, limits, scratch.path());
            } finally {
                permits.release(permitCount);
            }
        } catch (IOException failure) {
            throw ChildProcess.cannotStart(words.getFirst(), failure);
        }
    }

    /** Returns the number of permits acquired: all of them, unless the detector has found no shared file. */
    private int acquirePermits() throws InterruptedException {
        // Threads queue here, so that each chooses its count after the runs ahead of it have been sampled.
        admission.lockInterruptibly();
        try {
            if (!sharedFiles.isComplete()) {
                permits.acquire(jobCount);
                permits.release(jobCount);
            }
            int permitCount = sharedFiles.isComplete() && isParallel() ? 1 : jobCount;
            permits.acquire(permitCount);
            return permitCount;
        } finally {
            admission.unlock();
        }
    }

    private Ending runAndCheckFiles(Job job, Limits limits, Path scratch) throws IOException, InterruptedException {
        staleOutput.initialize();
        Instant startTime = Instant.now();
        Ending ending = execute(job, limits, scratch);
        if (isParallel() && !sharedFiles.isComplete()) {
            sharedFiles.sampleRun(staleOutput.getInitialFiles(), file -> {
                serial = true;
                notices.add(Message.of("harness.shared-file", file));
            });
        }
        Optional<Path> staleFile = staleOutput.findStaleFile(ending.output(), startTime, () -> {
            try (ScratchFolder secondScratch = new ScratchFolder()) {
                return execute(job, limits, secondScratch.path()).output();
            }
        });
        staleFile.ifPresent(file -> notices.add(Message.of("harness.stale-output", file)));
        return staleFile.isEmpty() ? ending : new Ending(ending.kind(), ending.status(), Bytes.NONE, ending.errors());
    }

    private Ending execute(Job job, Limits limits, Path scratch) throws IOException, InterruptedException {
        Path in = scratch.resolve(safeName(job.sourceName()));
        Path out = scratch.resolve("result-" + safeName(job.resultName()));
        if (mentions(IN)) {
            Files.write(in, job.source().toArray());
        }
        List<String> command = new ArrayList<>(List.of(program.toString()));
        words.stream()
                .skip(1)
                .map(word -> word.replace(IN, in.toString()).replace(OUT, out.toString()))
                .forEach(command::add);
        Ending ending = ChildProcess.run(
                new Launch(command, workingDirectory, scratch),
                takesSourceOnStandardInput() ? job.source() : job.input(),
                limits,
                () -> out.toFile().length() > limits.outputBytes());
        if (!mentions(OUT)) {
            return ending;
        }
        // With {out}, both standard streams carry messages.
        return new Ending(
                ending.kind(),
                ending.status(),
                ChildProcess.startOf(out, limits.outputBytes()),
                ending.errors()
                        + ending.output().first(ChildProcess.KEPT_OF_ERRORS).text());
    }
}
