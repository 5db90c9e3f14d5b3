package passo.compiler;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import passo.compiler.codegen.RandomSources;
import passo.compiler.codegen.RandomSources.Source;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;
import passo.compiler.testing.ProgramCase;
import passo.compiler.testing.Slip;
import passo.vm.text.SourceText;

/**
 * One slip should give one error, within a line of the slip or naming a line that is. The figures of
 * {@code docs/errors.md} are what this prints with {@code -Dslips.programs=300 -Dslips.report=true}, which also lists
 * the misses.
 */
class SlipsTest {
    private static final long SEED = Long.getLong("slips.seed", 1);
    private static final double AIM = 0.95;
    private static final int GENERATED_BY_EACH_WRITER = Integer.getInteger("slips.programs", 60);
    private static final int SLIPS_IN_EACH_WRITTEN_PROGRAM = 10;
    private static final Pattern NAMED_LINE = Pattern.compile("(?i)\\bline (\\d+)");

    /** The errors of a program that no longer compiles. */
    private record Outcome(Slip slip, SourceText source, List<Diagnostic> errors) {
        static Outcome of(Slip slip) {
            CompileResult result = slip.dialect().analyse(slip.text());
            return new Outcome(
                    slip,
                    result.source(),
                    result.diagnostics().stream().filter(Diagnostic::isError).toList());
        }

        boolean isRight() {
            IntStream named =
                    NAMED_LINE.matcher(said(errors.get(0))).results().mapToInt(line -> Integer.parseInt(line.group(1)));
            return errors.size() == 1 && named.anyMatch(line -> Math.abs(line - slip.line()) <= 1);
        }

        String said(Diagnostic error) {
            return "line " + source.lineOf(error.span().start()) + ": "
                    + Wording.english().say(error.message()) + " "
                    + Wording.english().hint(error);
        }

        @Override
        public String toString() {
            return errors.stream()
                    .limit(3)
                    .map(this::said)
                    .collect(joining(
                            "\n    ",
                            slip.dialect().id() + ", line " + slip.line() + ", " + slip.change() + ": "
                                    + SourceText.shorten(
                                            source.text(source.line(Math.min(slip.line(), source.lineCount())))
                                                    .strip(),
                                            100)
                                    + "\n    ",
                            ""));
        }
    }

    @Test
    void inGeneratedPrograms() {
        List<Source> programs = RandomSources.ofEveryLanguage(GENERATED_BY_EACH_WRITER).stream()
                .map(SlipsTest::indented)
                .toList();
        assertThat(programs.stream().distinct()).hasSizeGreaterThanOrEqualTo(2_000 * GENERATED_BY_EACH_WRITER / 300);
        measure("generated", programs, 1);
    }

    /** These are fewer, but they look like a student's, with short lines and many declarations. */
    @Test
    void inTheExamplesAndTheCases() throws IOException {
        List<Source> programs = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../resources/src/main/resources/passo/examples"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String text = Files.readString(file);
                Dialects.withId(file.getParent().getFileName().toString())
                        .ifPresent(dialect -> programs.add(new Source(dialect, text)));
            }
        }
        ProgramCase.all().forEach(program -> programs.add(new Source(program.dialect(), program.source())));
        programs.removeIf(program -> program.text().lines().count() < 5
                || program.dialect().analyse(program.text()).hasErrors());
        measure("written", programs, SLIPS_IN_EACH_WRITTEN_PROGRAM);
    }

    private static void measure(String kind, List<Source> programs, int slipsEach) {
        Random random = new Random(SEED);
        List<Slip> slips = new ArrayList<>();
        for (Source program : programs) {
            for (int i = 0; i < slipsEach; i++) {
                slips.add(Slip.in(program.dialect(), program.text(), random));
            }
        }
        List<Outcome> broken = slips.parallelStream()
                .map(Outcome::of)
                .filter(outcome -> !outcome.errors().isEmpty())
                .toList();
        List<Outcome> misses =
                broken.stream().filter(outcome -> !outcome.isRight()).toList();
        if (Boolean.getBoolean("slips.report")) {
            misses.forEach(System.out::println);
            System.out.printf("%d %s programs: %s%n", programs.size(), kind, share(broken));
            broken.stream()
                    .collect(groupingBy(outcome -> outcome.slip().dialect().id(), TreeMap::new, Collectors.toList()))
                    .forEach((id, outcomes) -> System.out.printf("  %s: %s%n", id, share(outcomes)));
        }
        assertThat(broken).hasSizeGreaterThan(slips.size() / 2);
        assertThat(misses.size())
                .as("misses such as %s", misses.stream().limit(5).toList())
                .isLessThanOrEqualTo((int) ((1 - AIM) * broken.size()));
    }

    private static String share(List<Outcome> broken) {
        long right = broken.stream().filter(Outcome::isRight).count();
        return String.format(
                Locale.ROOT, "%d of %d right, %.1f%%", right, broken.size(), 100.0 * right / broken.size());
    }

    /** The writers do not indent, and a student does. */
    private static Source indented(Source program) {
        return new Source(program.dialect(), program.dialect().indentation().applyTo(program.text()));
    }
}
