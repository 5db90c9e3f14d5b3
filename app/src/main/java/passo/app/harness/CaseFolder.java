package passo.app.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.app.files.Bytes;
import passo.app.files.TextFile;
import passo.app.grading.Comparison;
import passo.app.grading.TestCase;
import passo.app.grading.TestSuite;
import passo.app.processes.CompilerCommand;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

/** Finds the cases in a folder, in any of the ways in which courses lay them out. Nothing in it is ever run. */
final class CaseFolder {
    /**
     * The files of one case. They are read only when its turn comes.
     *
     * @param otherSource a file that may have been meant as the source, with {@code source} as its input
     */
    record Entry(
            String name,
            Path source,
            @Nullable Path input,
            @Nullable Path expected,
            @Nullable Path otherSource) {
        Stream<Path> getFiles() {
            return Stream.of(source, input, expected).filter(Objects::nonNull);
        }
    }

    private static final List<String> SOURCE_FOLDERS = List.of("entrada", "1.entrada");
    private static final List<String> INPUT_FOLDERS = List.of("3.entrada_execucao");
    private static final List<String> EXPECTED_FOLDERS = List.of("saida", "4.saida");

    private static final List<String> EXPECTED = List.of("out", "ora", "stdout", "expected");

    /** Notepad appends {@code .txt} to a name that already has an extension. */
    private static final Pattern APPENDED_TXT = Pattern.compile(Stream.of(
                    Stream.of("in", "stdin"),
                    EXPECTED.stream(),
                    Dialects.PROGRAMS.stream().flatMap(dialect -> dialect.extensions().stream()))
            .flatMap(extensions -> extensions)
            .collect(Collectors.joining("|", "(?i)(\\.(?:", "))(?:\\.txt)+$")));

    private CaseFolder() {}

    /** The dialect is the one that was asked for, if any. Its extensions come before the other languages'. */
    static List<Entry> entriesIn(Path folder, @Nullable Dialect dialect) {
        if (Files.isRegularFile(folder)) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        Map<String, List<Path>> inputs = byStem(filesUnder(folder, INPUT_FOLDERS));
        Map<String, List<Path>> expected = byStem(filesUnder(folder, EXPECTED_FOLDERS));
        for (Path source : filesUnder(folder, SOURCE_FOLDERS)) {
            entries.add(new Entry(nameOf(source), source, namesake(source, inputs), namesake(source, expected), null));
        }
        TestCase.filesIn(folder).stream()
                .collect(Collectors.groupingBy(CaseFolder::getCaseName, LinkedHashMap::new, Collectors.toList()))
                .forEach((stem, files) -> entryOf(stem, files, dialect).ifPresent(entries::add));
        return List.copyOf(entries);
    }

    private static Map<String, List<Path>> byStem(List<Path> files) {
        return files.stream()
                .collect(Collectors.groupingBy(CaseFolder::stemOf, LinkedHashMap::new, Collectors.toList()));
    }

    private static Optional<Entry> entryOf(String stem, List<Path> namesakes, @Nullable Dialect dialect) {
        Map<String, Path> files = new LinkedHashMap<>();
        namesakes.forEach(file -> files.put(extensionOf(file), file));
        Path expected = firstOf(files, EXPECTED.stream()).orElse(null);
        Stream<String> ofSources = Stream.concat(
                (dialect == null ? Dialects.PROGRAMS : List.of(dialect))
                        .stream().flatMap(each -> each.extensions().stream()),
                Stream.of("in"));
        List<Path> others = files.values().stream()
                .filter(file -> !EXPECTED.contains(extensionOf(file))
                        && !extensionOf(file).equals("stdin"))
                .toList();
        // A language that Passo has never met has its own extension, and is known by having an expected file.
        Optional<Path> source = firstOf(files, ofSources)
                .or(() -> expected != null && others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty());
        return source.map(found -> new Entry(
                stem,
                found,
                firstOf(files, Stream.of("stdin", "in"))
                        .filter(input -> !input.equals(found))
                        .orElse(null),
                expected,
                extensionOf(found).equals("in")
                        ? others.stream()
                                .filter(file -> !file.equals(found))
                                .findFirst()
                                .orElse(null)
                        : null));
    }

    private static Optional<Path> firstOf(Map<String, Path> files, Stream<String> extensions) {
        return extensions.map(files::get).filter(Objects::nonNull).findFirst();
    }

    private static List<Path> filesUnder(Path folder, List<String> subfolders) {
        return subfolders.stream()
                .map(folder::resolve)
                .filter(Files::isDirectory)
                .flatMap(subfolder -> TestCase.filesIn(subfolder).stream())
                .toList();
    }

    /** The file of the same name or, failing that, of the same name but for its extension. */
    private static @Nullable Path namesake(Path source, Map<String, List<Path>> byStem) {
        return byStem.getOrDefault(stemOf(source), List.of()).stream()
                .min(Comparator.comparing(file -> !nameOf(file).equals(nameOf(source))))
                .orElse(null);
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stemOf(Path file) {
        return nameOf(file).replaceFirst("\\.[^.]*$", "");
    }

    static String extensionOf(Path file) {
        return getIntendedName(file)
                .substring(getCaseName(file).length())
                .replace(".", "")
                .toLowerCase(Locale.ROOT);
    }

    static String getCaseName(Path file) {
        return getIntendedName(file).replaceFirst("\\.[^.]*$", "");
    }

    private static String getIntendedName(Path file) {
        return APPENDED_TXT.matcher(nameOf(file)).replaceFirst("$1");
    }

    /** Throws a {@link UserException} for a file that cannot be read. */
    static CompilerCase read(Entry entry, Plan plan, Consumer<Message> notices) {
        Bytes source = readWithoutBom(entry.source(), plan);
        String fileName = getIntendedName(entry.source());
        Bytes expected = null;
        if (entry.expected() != null) {
            expected = TestCase.bytesOf(entry.expected());
            if (TestSuite.hasExecutableHeader(expected)) {
                notices.accept(Message.of("grade.binary-output", nameOf(entry.expected())));
                expected = null;
            }
        }
        return new CompilerCase(
                entry.name(),
                CompilerCommand.safeName(fileName),
                source,
                entry.input() == null ? Bytes.NONE : readWithoutBom(entry.input(), plan),
                expected,
                Optional.ofNullable(plan.dialect())
                        .or(() -> languageOf(fileName, source, plan))
                        .orElse(null));
    }

    /** A file with a BOM is converted to UTF-8 without one, unless the comparison is of bytes. */
    private static Bytes readWithoutBom(Path file, Plan plan) {
        Bytes content = TestCase.bytesOf(file);
        TextFile decoded = TextFile.decode(content.toArray());
        return decoded.form().marked() && plan.comparison() != Comparison.EXACT ? Bytes.of(decoded.text()) : content;
    }

    /**
     * A broken text under a name such as {@code t1.in} may well be a right one in a language that Passo has never met,
     * so it is guessed at only for the formats, which are all of Passo's own languages.
     */
    private static Optional<Dialect> languageOf(String fileName, Bytes source, Plan plan) {
        if (plan.emits() == Emits.TEXT && !plan.shrinks()) {
            // Nothing would ask for it, and finding it takes longer than many a compiler does.
            return Optional.empty();
        }
        String text = source.text();
        Optional<Dialect> byExtension = Detection.byExtension(fileName);
        List<Dialect> candidates = byExtension.map(List::of).orElseGet(() -> Detection.candidates(fileName, text));
        return Optional.of(candidates.get(0))
                .filter(dialect -> candidates.size() == 1 && dialect.language().isPresent())
                .filter(dialect -> byExtension.isPresent() || plan.emits().isFrontEnd() || dialect.accepts(text));
    }
}
