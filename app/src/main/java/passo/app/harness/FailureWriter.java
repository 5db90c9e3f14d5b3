package passo.app.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import passo.app.files.Bytes;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.files.UserException;
import passo.app.grading.TestCase;
import passo.vm.text.Message;

/** Writes failures as cases that can be run again. It only creates files, and never replaces one. */
public final class FailureWriter {
    private static final String NOT_SHRUNK = "not-shrunk";

    /** The case names in use in each directory, in lower case because a file system may ignore case. */
    private final Map<Path, Set<String>> usedNames = new HashMap<>();

    private final List<Message> notices = new ArrayList<>();

    private FailureWriter() {}

    /** Creates {@code directory}, so that an unusable one is rejected before the tests run. */
    public static void prepareDirectory(Path directory, Plan plan) {
        try {
            if (plan.cases() instanceof Plan.InFolder tests
                    && Files.exists(directory)
                    && Files.exists(tests.folder())
                    && Files.isSameFile(directory, tests.folder())) {
                throw new UserException("harness.keeps-over-tests", directory);
            }
        } catch (IOException failure) {
            throw new UserException("file.unwritable", directory, UserException.causeOf(failure));
        }
        OutputGuard.createDirectories(directory);
    }

    /** Returns a notice for each case that got another name because its own was in use. */
    public static List<Message> writeFailures(TestReport report, Path directory) {
        FailureWriter writer = new FailureWriter();
        for (Finding finding : report.findings()) {
            if (isWritable(finding)) {
                boolean wasReached = finding.shrinking() != Finding.Shrinking.NOT_REACHED;
                writer.writeCase(finding.outcome(), wasReached ? directory : directory.resolve(NOT_SHRUNK));
            }
        }
        return List.copyOf(writer.notices);
    }

    /** Whether {@code finding} has a source that reproduces it. */
    public static boolean isWritable(Finding finding) {
        Failure failure = finding.outcome().failure();
        return failure != null && failure.kind() != Failure.Kind.UNREADABLE && !failure.isAtStartup();
    }

    /** Any file with the case's name is a conflict: an unrelated {@code NAME.out} would become its expected output. */
    private void writeCase(Outcome outcome, Path directory) {
        CompilerCase test = outcome.test();
        Map<String, Bytes> contents = new HashMap<>(Map.of("stdin", test.input(), "expected", outcome.expected()));
        contents.put(getSourceExtension(test), test.source());
        Set<String> names = usedNames.computeIfAbsent(directory, FailureWriter::listCaseNames);
        String name = test.name();
        for (int suffix = 2; !isAlreadyWritten(directory, name, contents); suffix++) {
            if (names.add(name.toLowerCase(Locale.ROOT))) {
                OutputGuard guard = new OutputGuard(List.of());
                for (Map.Entry<String, Bytes> file : contents.entrySet()) {
                    guard.addOutput(directory.resolve(name + "." + file.getKey()), Overwrite.NEVER)
                            .write(file.getValue().toArray());
                }
                break;
            }
            name = test.name() + "-" + suffix;
        }
        if (!name.equals(test.name())) {
            notices.add(Message.of("harness.kept-as", test.name(), name, directory));
        }
    }

    private static boolean isAlreadyWritten(Path directory, String name, Map<String, Bytes> contents) {
        return contents.entrySet().stream().allMatch(entry -> {
            Path file = directory.resolve(name + "." + entry.getKey());
            return Files.isRegularFile(file)
                    && Files.isReadable(file)
                    && file.toFile().length() == entry.getValue().length()
                    && TestCase.bytesOf(file).equals(entry.getValue());
        });
    }

    private static Set<String> listCaseNames(Path directory) {
        OutputGuard.createDirectories(directory);
        try (Stream<Path> entries = Files.list(directory)) {
            return new HashSet<>(
                    entries.map(entry -> CaseFolder.getCaseName(entry).toLowerCase(Locale.ROOT))
                            .toList());
        } catch (IOException failure) {
            throw new UserException("file.unwritable", directory, UserException.causeOf(failure));
        }
    }

    /** A source under {@code entrada} has no extension beyond its case's name. */
    private static String getSourceExtension(CompilerCase test) {
        if (test.dialect() != null) {
            return test.dialect().extensions().getFirst();
        }
        String suffix = test.fileName()
                .substring(Math.min(test.name().length(), test.fileName().length()));
        return suffix.startsWith(".") ? suffix.substring(1) : "in";
    }
}
