package passo.app;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AotTrainingTest {
    @TempDir
    Path directory;

    @Test
    void everyTrainingCommandExitsWithItsExpectedStatus() throws IOException {
        AotTraining.writePrograms(directory);
        assertThatCode(() -> AotTraining.runCommands(directory)).doesNotThrowAnyException();
    }

    @Test
    void aFailingTrainingCommandIsNamed() throws IOException {
        AotTraining.writePrograms(directory);
        Files.delete(directory.resolve("gcd.cm"));
        assertThatIllegalStateException()
                .isThrownBy(() -> AotTraining.runCommands(directory))
                .withMessageContaining("passo run gcd.cm exited with status 2");
    }
}
