package passo.testing;

import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * Turns a failed assumption into a test failure when the environment variable {@code CI} is set, so that a missing
 * oracle or tool cannot pass as a skip. The root pom registers it for the tests of every module. A test that does not
 * apply to a platform uses an annotation such as {@code @DisabledOnOs}, which is not affected.
 */
public final class NoSkipsInCiExtension
        implements TestExecutionExceptionHandler, LifecycleMethodExecutionExceptionHandler {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw convertSkip(thrown, System.getenv());
    }

    @Override
    public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        handleTestExecutionException(context, thrown);
    }

    @Override
    public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        handleTestExecutionException(context, thrown);
    }

    /** Returns a failure if {@code thrown} is a skip and {@code environment} has {@code CI}, or else {@code thrown}. */
    static Throwable convertSkip(Throwable thrown, Map<String, String> environment) {
        return thrown instanceof TestAbortedException && environment.containsKey("CI")
                ? new AssertionError("CI is set, so this test may not be skipped: " + thrown.getMessage(), thrown)
                : thrown;
    }
}
