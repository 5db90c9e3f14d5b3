package passo.app.harness;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import passo.app.grading.Comparison;
import passo.compiler.pipeline.Dialect;

/**
 * What to test a compiler on, and how.
 *
 * @param dialect null where each file is to tell its own
 * @param timeout for each process
 * @param jobs how many runs of the compiler may overlap
 * @param shrinks whether failures are shrunk, where their language is known
 */
public record Plan(
        Cases cases,
        @Nullable Dialect dialect,
        Emits emits,
        Comparison comparison,
        Duration timeout,
        int jobs,
        boolean shrinks) {
    public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(10);
    public static final int MOST_PROGRAMS = 100_000;

    /** Where the cases come from. */
    public sealed interface Cases {}

    public record InFolder(Path folder) implements Cases {}

    public record Generated(int count, long seed) implements Cases {}
}
