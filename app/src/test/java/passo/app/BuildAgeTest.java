package passo.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildAgeTest {
    @TempDir
    Path clone;

    private void write(String name, int minutesFromNow) throws IOException {
        Files.createDirectories(clone.resolve(name).getParent());
        Files.setLastModifiedTime(
                Files.writeString(clone.resolve(name), ""),
                FileTime.from(Instant.now().plusSeconds(60L * minutesFromNow)));
    }

    @ParameterizedTest
    @CsvSource({
        "vm/src/main/java/A.java, true",
        "vm/pom.xml, true",
        "docs/students.md, true",
        "installers/jvm.options, true",
        "vm/src/test/java/A.java, false",
        "notes.txt, false"
    })
    void onlyAnInputOfTheJarOrTheAotCacheMakesABuildStale(String changed, boolean stale) throws IOException {
        write(changed, 0);
        assertThat(BuildAge.isStale(clone)).isTrue();
        write("app/target/built", 1);
        assertThat(BuildAge.isStale(clone)).isFalse();
        write(changed, 2);
        assertThat(BuildAge.isStale(clone)).isEqualTo(stale);
    }
}
