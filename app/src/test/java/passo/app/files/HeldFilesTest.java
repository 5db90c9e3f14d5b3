package passo.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import passo.compiler.diagnostic.Wording;

class HeldFilesTest {
    private static final Path FILE = Path.of("a.cm");

    private int refusals;

    /** Windows says just this when another program holds the file that is to be replaced. */
    private String attempt() throws IOException {
        if (refusals-- > 0) {
            throw new AccessDeniedException("a.cm");
        }
        return "done";
    }

    private String causeWith(HeldFiles files) {
        refusals = Integer.MAX_VALUE;
        IOException failure = catchThrowableOfType(IOException.class, () -> files.retry(this::attempt, FILE));
        return Wording.english().say(UserException.causeOf(failure));
    }

    @Test
    void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
        refusals = 3;
        assertThat(new HeldFiles(file -> true, Duration.ofMinutes(1)).retry(this::attempt, FILE))
                .isEqualTo("done");
    }

    @Test
    void soIsOneThatWasLetGoJustAfterTheRefusal() throws IOException {
        refusals = 1;
        assertThat(new HeldFiles(file -> false, Duration.ZERO).retry(this::attempt, FILE))
                .isEqualTo("done");
    }

    @Test
    void theMessageNamesTheTrueCause() {
        assertThat(causeWith(new HeldFiles(FILE::equals, Duration.ZERO))).isEqualTo("another program has it open");
        assertThat(causeWith(new HeldFiles(file -> false, Duration.ofDays(1)))).isEqualTo("permission is denied");
    }
}
