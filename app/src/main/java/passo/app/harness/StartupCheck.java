package passo.app.harness;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.app.processes.Ending;
import passo.compiler.generator.TestProgram;
import passo.compiler.pipeline.Dialect;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;

/**
 * Collects evidence that the compiler works at all. A case that expects no result would otherwise be passed by a
 * compiler that does not start. It is thread-safe.
 */
final class StartupCheck {
    /** A shell's statuses for a command that is not executable or not found. */
    private static final Set<Integer> LAUNCH_FAILURE_STATUSES = Set.of(126, 127);

    /** Whether a valid source may have an empty result. */
    private final boolean allowsEmptyResult;

    private volatile boolean working;
    private volatile boolean launchFailed;
    private volatile boolean exitedNormally;
    private volatile @Nullable String firstMessages;

    StartupCheck(Emits emits) {
        this.allowsEmptyResult = emits == Emits.TEXT || emits == Emits.ERRORS;
    }

    /** Records a run that crashed or exceeded a limit, which is reported for its own case. */
    void recordAbnormalRun() {
        working = true;
    }

    void recordRun(Ending ending) {
        if (working) {
            return;
        }
        String messages = ending.errors();
        if (firstMessages == null && !messages.isBlank()) {
            firstMessages = messages;
        }
        if (!ending.output().text().isBlank()) {
            working = true;
        } else if (LAUNCH_FAILURE_STATUSES.contains(ending.status()) || CrashMessages.hasLaunchFailure(messages)) {
            launchFailed = true;
        } else if (ending.status() == 0 || messages.isBlank()) {
            exitedNormally = true;
            if (allowsEmptyResult) {
                working = true;
            }
        }
    }

    boolean isWorking() {
        return working;
    }

    String getFirstMessages() {
        String messages = firstMessages;
        return messages == null ? "" : messages;
    }

    /** @param hasValidSource whether any run should have succeeded */
    Optional<Failure> findFailure(boolean hasValidSource) {
        if (working || !(hasValidSource || launchFailed)) {
            return Optional.empty();
        }
        return Optional.of(
                exitedNormally && !launchFailed
                        ? Failure.ofStartup(Failure.Kind.NO_RESULT, "harness.no-result-at-all")
                        : Failure.ofStartup(
                                Failure.Kind.NOT_STARTED,
                                launchFailed ? "harness.not-started" : "harness.not-started-or-rejects"));
    }

    /** Returns the smallest valid programs, also without the print statement, whose name varies between courses. */
    static List<CompilerCase> createProbes(Dialect dialect) {
        return dialect.language().orElseThrow().editions().stream()
                .map(edition -> edition.writer(new Dice(0), new Brief(1, Set.of())))
                .flatMap(writer ->
                        Stream.of(writer.smallest("1"), writer.smallest("1").replace(writer.print("1"), "")))
                .distinct()
                .filter(source -> !dialect.analyse(source).hasErrors())
                .map(source -> CompilerCase.of("smallest", new TestProgram(source, ""), dialect))
                .toList();
    }
}
