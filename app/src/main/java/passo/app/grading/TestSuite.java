package passo.app.grading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.vm.text.Message;

/**
 * The test cases in a directory: each {@code NAME.out}, with {@code NAME.in} if there is one. A case whose files are
 * defective is skipped, so that no program fails because of it.
 *
 * @param expectedFiles every file of expected output, which a program under test must not read
 */
public record TestSuite(List<TestCase> tests, List<SkippedCase> skipped, List<Path> expectedFiles) {
    /** A case that is not run and counts for no program. */
    public record SkippedCase(String name, Message reason) {}

    /** Notepad appends {@code .txt}, and Windows then hides it. */
    private static final Pattern TEST_FILE = Pattern.compile("(?is)(?<name>.+?)\\.(?<role>in|out)(\\.txt)*");

    private static final Pattern POSSIBLE_INPUT =
            Pattern.compile("(?is)(?<name>.+?)\\.(txt|inp|input|stdin|dat|ent|entrada)(\\.txt)?");

    /** The suffix that a file manager or a browser gives to a duplicate: {@code t1 (2)}, {@code t1 - Copy}. */
    private static final Pattern DUPLICATE_NAME =
            Pattern.compile("(?is)(?<name>.+?)( ?\\([0-9]+\\)|( -)? \\(?(copy|c[oó]pia).*)");

    /** The magic numbers of ELF, Mach-O and PE. An MVN program's expected output may be any other binary data. */
    private static final Pattern EXECUTABLE =
            Pattern.compile("(?s)\\x7FELF|[\\xCE\\xCF]\\xFA\\xED\\xFE|\\xCA\\xFE\\xBA\\xBE\\x00|MZ.{58}..\\x00\\x00");

    private static final int MAGIC_BYTES = 64;

    /** The files that have one case's name. */
    private record CaseFiles(String name, List<Path> inputs, List<Path> outputs) {}

    /** Throws a {@link UserException} if {@code directory} cannot be read or has no case that can be run. */
    public static TestSuite load(Path directory) {
        List<Path> files = TestCase.filesIn(directory);
        Map<String, CaseFiles> cases = groupByName(files);
        List<TestCase> tests = new ArrayList<>();
        List<SkippedCase> skipped = new ArrayList<>();
        List<Path> expectedFiles = new ArrayList<>();
        for (CaseFiles found : cases.values()) {
            expectedFiles.addAll(found.outputs());
            findDefect(found, cases, files)
                    .ifPresentOrElse(
                            reason -> skipped.add(new SkippedCase(found.name(), reason)),
                            () -> tests.add(readCase(found)));
        }
        if (tests.isEmpty()) {
            throw skipped.isEmpty()
                    ? new UserException("grade.no-tests", directory)
                    : new UserException(
                            "grade.all-skipped", directory, skipped.getFirst().reason());
        }
        return new TestSuite(List.copyOf(tests), List.copyOf(skipped), List.copyOf(expectedFiles));
    }

    private static Map<String, CaseFiles> groupByName(List<Path> files) {
        Map<String, CaseFiles> cases = new LinkedHashMap<>();
        for (Path file : files) {
            Matcher match = TEST_FILE.matcher(getFileName(file));
            if (match.matches()) {
                CaseFiles found = cases.computeIfAbsent(
                        match.group("name"), name -> new CaseFiles(name, new ArrayList<>(), new ArrayList<>()));
                (match.group("role").equalsIgnoreCase("in") ? found.inputs() : found.outputs()).add(file);
            }
        }
        // `T1.in` belongs to `t1.out`, unless there is a `T1.out` or a `t1.in`.
        cases.values().removeIf(orphan -> orphan.outputs().isEmpty() && moveInputs(orphan, cases));
        return cases;
    }

    private static boolean moveInputs(CaseFiles orphan, Map<String, CaseFiles> cases) {
        for (CaseFiles other : cases.values()) {
            if (other.inputs().isEmpty() && isSameName(orphan.name(), other.name())) {
                return other.inputs().addAll(orphan.inputs());
            }
        }
        return false;
    }

    private static Optional<Message> findDefect(CaseFiles found, Map<String, CaseFiles> cases, List<Path> files) {
        if (found.outputs().isEmpty()) {
            return Optional.of(
                    Message.of("grade.unpaired", getFileName(found.inputs().getFirst()), found.name()));
        }
        Path output = found.outputs().getFirst();
        if (isExecutable(output, found)) {
            return Optional.of(Message.of("grade.binary-output", getFileName(output)));
        }
        return findConflict(found.outputs())
                .or(() -> findConflict(found.inputs()))
                .or(() -> found.inputs().isEmpty() ? findMisnamedInput(found, cases, files) : Optional.empty());
    }

    private static boolean isExecutable(Path output, CaseFiles found) {
        Bytes content = TestCase.bytesOf(output);
        boolean isBinaryAOut = getFileName(output).equals("a.out")
                && found.inputs().isEmpty()
                && content.text().indexOf('\0') >= 0;
        return isBinaryAOut || hasExecutableHeader(content);
    }

    public static boolean hasExecutableHeader(Bytes content) {
        return EXECUTABLE
                .matcher(new String(content.first(MAGIC_BYTES).toArray(), ISO_8859_1))
                .lookingAt();
    }

    private static Optional<Message> findConflict(List<Path> alternatives) {
        return alternatives.stream()
                .skip(1)
                .filter(other -> !readText(other).equals(readText(alternatives.getFirst())))
                .findFirst()
                .map(other -> Message.of(
                        "grade.conflicting-files", getFileName(alternatives.getFirst()), getFileName(other)));
    }

    /** For a case without input: finds a file that was probably meant to be its input. */
    private static Optional<Message> findMisnamedInput(
            CaseFiles found, Map<String, CaseFiles> cases, List<Path> files) {
        Matcher duplicate = DUPLICATE_NAME.matcher(found.name());
        CaseFiles original = duplicate.matches() ? cases.get(duplicate.group("name")) : null;
        List<Path> candidates = new ArrayList<>(original == null ? List.of() : original.inputs());
        for (Path file : files) {
            Matcher match = POSSIBLE_INPUT.matcher(getFileName(file));
            if (match.matches() && isSameName(match.group("name"), found.name())) {
                candidates.add(file);
            }
        }
        return candidates.stream()
                .findFirst()
                .map(file -> Message.of("grade.misnamed-input", found.name(), getFileName(file)));
    }

    private static TestCase readCase(CaseFiles found) {
        Optional<Bytes> input = found.inputs().stream().findFirst().map(TestCase::bytesOf);
        return new TestCase(
                found.name(),
                input,
                TestCase.bytesOf(found.outputs().getFirst()).text());
    }

    private static String readText(Path file) {
        return TestCase.bytesOf(file).text().stripTrailing();
    }

    private static boolean isSameName(String first, String second) {
        return first.strip().toLowerCase(Locale.ROOT).equals(second.strip().toLowerCase(Locale.ROOT));
    }

    /** In NFC, because macOS stores accents as combining characters. */
    private static String getFileName(Path file) {
        return Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC);
    }
}
