package passo.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.Main;

class LargeReportTest {
    private static final int HEAP_BYTES = 32 << 20;

    @TempDir
    Path directory;

    /** Each of 80 states has 80 items, and each item has 80 lookaheads of 70 characters. */
    @ParameterizedTest
    @ValueSource(strings = {"dot", "text"})
    void reportLargerThanTheHeapIsWritten(String format) throws IOException, InterruptedException {
        Path grammar = Files.writeString(
                directory.resolve("wide.bnf"),
                IntStream.range(0, 80)
                        .mapToObj(index -> " | E " + "o".repeat(70) + index + " E")
                        .collect(joining("", "E -> n", "")));
        Path report = directory.resolve("report");
        Path errors = directory.resolve("errors");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_BYTES,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "grammar",
                        grammar.toString(),
                        "--method=lalr",
                        "--format=" + format)
                .redirectOutput(report.toFile())
                .redirectError(errors.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(Files.size(report)).isGreaterThan(HEAP_BYTES);
    }
}
