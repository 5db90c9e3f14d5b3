package passo.compiler.testing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.compiler.pipeline.Dialect;

/**
 * A program that carries what is expected of it, so that the same case runs on every target. The cases are in
 * {@code programs/DIALECT/TOPIC.cases}, in the notation of {@link CaseFile}.
 *
 * @param name the dialect, the topic and the case's own name
 * @param output all that it prints, up to its run-time error if it has one
 * @param findings every compile error and warning, in text order
 * @param sections the other expectations, by their heading
 */
public record ProgramCase(
        Dialect dialect,
        String name,
        String source,
        String input,
        String output,
        @Nullable RuntimeError runtimeError,
        List<Finding> findings,
        Map<String, String> sections) {

    /** The key is a whole message key, such as {@code runtime.index}. */
    public record RuntimeError(int line, String key) {}

    /** The hint is the key of the diagnostic's own hint, or empty. */
    public record Finding(boolean isError, int line, int column, String key, String hint) {}

    public static List<ProgramCase> all() {
        return CaseFile.readAll("/programs");
    }

    /** The very large and very deep programs on both sides of each limit. */
    public static List<ProgramCase> atTheLimits() {
        return CaseFile.readAll("/limits");
    }

    public boolean compiles() {
        return findings.stream().noneMatch(Finding::isError);
    }

    @Override
    public String toString() {
        return name;
    }
}
