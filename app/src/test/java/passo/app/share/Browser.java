package passo.app.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chromium without a window. A test that needs it is skipped, and says so, if it is not installed. */
final class Browser {
    private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");

    private Browser() {}

    /**
     * Opens a page from a file, and gives what a script returns in it.
     *
     * @param fragment what follows the file's name in the address, such as {@code #3}
     * @param script the body of a function
     */
    static JsonElement ask(Path directory, String html, String fragment, String script)
            throws IOException, InterruptedException {
        Path page = writePage(directory.resolve("page.html"), html, "document.body", script);
        return readAnswers(directory, page.toUri() + fragment, 1).getFirst();
    }

    /** Returns what {@code script} returns in each of {@code pages}. They are frames, so Chromium starts only once. */
    static List<JsonElement> askEach(Path directory, List<String> pages, String script)
            throws IOException, InterruptedException {
        StringBuilder frames = new StringBuilder();
        for (int index = 0; index < pages.size(); index++) {
            Path page = writePage(directory.resolve(index + ".html"), pages.get(index), "frameElement", script);
            frames.append("<iframe width=800 height=600 src='%s'></iframe>".formatted(page.getFileName()));
        }
        Path parent = Files.writeString(directory.resolve("frames.html"), frames);
        return readAnswers(directory, parent.toUri().toString(), pages.size());
    }

    /** {@code element} is a JavaScript expression for the element in which the script's result is stored. */
    private static Path writePage(Path file, String html, String element, String script) throws IOException {
        String probe = "<script>%s.dataset.answer = encodeURIComponent(JSON.stringify((() => {%s})()));</script>"
                .formatted(element, script);
        return Files.writeString(file, html.replace("</body>", probe + "</body>"));
    }

    private static List<JsonElement> readAnswers(Path directory, String url, int expectedCount)
            throws IOException, InterruptedException {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(each -> Path.of(each, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            System.err.println("Skipped: the exported page is tested in Chromium, which is not installed.");
        }
        assumeTrue(program.isPresent(), "Chromium is not installed");
        List<String> command = new ArrayList<>(List.of(
                program.get().toString(),
                "--headless",
                "--disable-gpu",
                "--allow-file-access-from-files",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(directory, "profile"),
                "--dump-dom",
                url));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root otherwise, which is how a container runs the tests.
            command.add(1, "--no-sandbox");
        }
        Path log = directory.resolve("browser.log");
        Process browser =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        String document = new String(browser.getInputStream().readAllBytes(), UTF_8);
        browser.waitFor();
        List<JsonElement> answers = ANSWER.matcher(document)
                .results()
                .map(answer -> JsonParser.parseString(URLDecoder.decode(answer.group(1), UTF_8)))
                .toList();
        assertThat(answers.size())
                .as(() -> "The script gave no answer: " + contentOf(log.toFile()))
                .isEqualTo(expectedCount);
        return answers;
    }
}
