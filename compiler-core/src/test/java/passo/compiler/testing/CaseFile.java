package passo.compiler.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.testing.ProgramCase.Finding;
import passo.compiler.testing.ProgramCase.RuntimeError;
import passo.vm.text.SourceText;

/**
 * Reads files of cases. A case is a line {@code === name}, a program, and sections that each start with a line such as
 * {@code --- input} or {@code --- output}. Blank lines at the end of a case do not count. {@code --- mended} is the
 * program after every offered fix, {@code --- says} its messages in English and then in Portuguese, and {@code ---
 * course VERB} what the course's format gives.
 *
 * <p>A mark in the program stands just before the text that a message is about, and is no part of the program:
 * {@code ‹key›} for an error, {@code ‹key + hint›} for one with a hint of its own, {@code ‹warning key›}, and
 * {@code ‹runtime.key›} anywhere on the line where the run fails.
 *
 * <p>Anywhere, {@code ⟦A0⟧} is the character with that hexadecimal code, {@code ⟦3×text⟧} is the text three times, and
 * a line that ends in {@code ¬} has no line end.
 */
final class CaseFile {
    private static final Pattern MARK = Pattern.compile("‹(warning )?([\\w.-]+)(?: \\+ ([\\w.-]+))?›");
    private static final Pattern CODE = Pattern.compile("⟦(\\p{XDigit}+)⟧");
    private static final Pattern REPEAT = Pattern.compile("⟦(\\d+)×([^⟧]+)⟧");
    private static final Set<String> HEADINGS =
            Set.of("input", "output", "mended", "says", "course check", "course tokens", "course ast");

    private CaseFile() {}

    static List<ProgramCase> readAll(String folder) {
        try (Stream<Path> files = Files.walk(
                Path.of(requireNonNull(CaseFile.class.getResource(folder)).toURI()))) {
            List<ProgramCase> cases = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Dialect dialect = Dialects.withId(file.getParent().getFileName().toString())
                        .orElseThrow();
                String topic =
                        dialect.id() + "/" + file.getFileName().toString().replace(".cases", "");
                Stream.of(Files.readString(file).split("(?m)^=== "))
                        .skip(1)
                        .forEach(text -> cases.add(read(dialect, topic, text.replaceFirst("\n+\\z", "\n"))));
            }
            return cases;
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException(unreadable);
        }
    }

    private static ProgramCase read(Dialect dialect, String topic, String text) {
        List<String> parts = List.of(text.split("(?m)^--- "));
        String name = topic + ": " + heading(parts.get(0));
        Map<String, String> sections = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            if (!HEADINGS.contains(heading(part)) || sections.put(heading(part), body(part)) != null) {
                throw new IllegalArgumentException(name + " has an unknown or repeated section " + heading(part));
            }
        }

        String marked = body(parts.get(0));
        SourceText source = new SourceText(MARK.matcher(marked).replaceAll(""));
        List<Finding> findings = new ArrayList<>();
        RuntimeError runtimeError = null;
        int marksLength = 0;
        for (Matcher mark = MARK.matcher(marked);
                mark.find();
                marksLength += mark.group().length()) {
            int offset = mark.start() - marksLength;
            int line = source.lineOf(offset);
            if (mark.group(2).startsWith("runtime.")) {
                runtimeError = new RuntimeError(line, mark.group(2));
            } else {
                String hint = Objects.toString(mark.group(3), "");
                findings.add(new Finding(mark.group(1) == null, line, source.columnOf(offset), mark.group(2), hint));
            }
        }
        String input = Objects.toString(sections.remove("input"), "");
        String output = Objects.toString(sections.remove("output"), "");
        sections.computeIfPresent("course ast", (heading, tree) -> tree.replaceAll("\\s", ""));
        return new ProgramCase(dialect, name, source.text(), input, output, runtimeError, findings, sections);
    }

    private static String heading(String part) {
        return part.substring(0, part.indexOf('\n'));
    }

    private static String body(String part) {
        String repeated = REPEAT.matcher(part.substring(part.indexOf('\n') + 1).replace("¬\n", ""))
                .replaceAll(
                        repeat -> Matcher.quoteReplacement(repeat.group(2).repeat(Integer.parseInt(repeat.group(1)))));
        return CODE.matcher(repeated)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
