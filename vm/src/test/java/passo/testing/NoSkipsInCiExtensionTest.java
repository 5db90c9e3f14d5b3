package passo.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static passo.testing.NoSkipsInCiExtension.convertSkip;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class NoSkipsInCiExtensionTest {
    private final Throwable skip = new TestAbortedException("spim is not on the PATH");

    @Test
    void skipInCiBecomesAFailureThatNamesTheTool() {
        assertThat(convertSkip(skip, Map.of("CI", "true")))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("spim is not on the PATH");
    }

    @Test
    void skipOutsideCiAndOtherExceptionsAreUnchanged() {
        Throwable failure = new IllegalStateException();
        assertThat(convertSkip(skip, Map.of())).isSameAs(skip);
        assertThat(convertSkip(failure, Map.of("CI", "true"))).isSameAs(failure);
    }
}
