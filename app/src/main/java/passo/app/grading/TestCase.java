package passo.app.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.app.files.Bytes;
import passo.app.files.TextFile;
import passo.app.files.UserException;

/**
 * An input and the output that it should give.
 *
 * @param inputFile the content of {@code NAME.in}, if that file exists
 */
public record TestCase(String name, Optional<Bytes> inputFile, String expected) {
    private static final int MAX_MEGABYTES = 32;

    public String getInputText() {
        return inputFile.orElse(Bytes.NONE).text();
    }

    /**
     * Lists the files in natural order, without directories or hidden files such as the {@code ._NAME} that macOS adds.
     * A dangling symbolic link is listed, so that reading it reports the error.
     */
    public static List<Path> filesIn(Path folder) {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .filter(file -> Files.isRegularFile(file) || (Files.isSymbolicLink(file) && !Files.exists(file)))
                    .sorted(Comparator.comparing(TestCase::inCountingOrder))
                    .toList();
        } catch (IOException failure) {
            throw Files.isRegularFile(folder)
                    ? new UserException("grade.no-tests", folder)
                    : new UserException("file.unreadable", folder, UserException.causeOf(failure));
        }
    }

    /** So that test 2 comes before test 10. */
    private static String inCountingOrder(Path file) {
        return Pattern.compile("[0-9]{1,9}")
                .matcher(file.getFileName().toString())
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    /** Throws a {@link UserException} for a file that cannot be read, or is too large for a test. */
    public static Bytes bytesOf(Path file) {
        return new Bytes(TextFile.bytesOf(file, MAX_MEGABYTES));
    }
}
