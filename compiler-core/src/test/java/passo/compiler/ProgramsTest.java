package passo.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.testing.ProgramCase;
import passo.compiler.testing.ProgramCase.Finding;
import passo.compiler.testing.ProgramCase.RuntimeError;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** Holds every case to what it says of itself, on the stack VM. */
class ProgramsTest {
    private static final long MAX_STEPS = 50_000_000;
    private static final int MAX_OUTPUT = 100_000;

    @ParameterizedTest(name = "{0}")
    @MethodSource({"passo.compiler.testing.ProgramCase#all", "passo.compiler.testing.ProgramCase#atTheLimits"})
    void doesWhatItsCaseExpects(ProgramCase expected) {
        CompileResult result = expected.dialect().analyse(expected.source());
        assertThat(result.diagnostics())
                .as(expected.name())
                .map(found -> finding(found, result.source()))
                .isEqualTo(expected.findings());
        expected.sections()
                .forEach((heading, text) -> assertThat(section(heading, expected, result))
                        .as(expected.name() + ", " + heading)
                        .isEqualTo(text));
        if (expected.compiles()) {
            runs(expected, result);
        }
    }

    /** The dialect is detected, so one addition to a strict program must not change what the rest of it does. */
    @Test
    void strictCMinusProgramsBehaveTheSameInTheRelaxedDialect() {
        Dialect relaxed = Dialects.withId("cminus-relaxed").orElseThrow();
        assertThat(ProgramCase.all())
                .filteredOn(program -> program.dialect().id().equals("cminus") && program.compiles())
                .filteredOn(program -> !program.source().contains("//*"))
                .hasSizeGreaterThan(10)
                .allSatisfy(program -> runs(program, relaxed.analyse(program.source())));
    }

    private static String section(String heading, ProgramCase expected, CompileResult result) {
        if (heading.startsWith("course")) {
            Analysis analysis = (Analysis) result;
            CourseFormats course = analysis.language().course();
            CourseFormats.Submission submission = analysis.asSubmission("case.in");
            return switch (heading) {
                case "course tokens" -> course.tokens(submission).orElseThrow();
                case "course ast" -> course.ast(submission).orElseThrow().replaceAll("\\s", "");
                default -> course.check(submission, Wording.english()).orElseThrow();
            };
        }
        return heading.equals("mended") ? mended(result) : said(result);
    }

    private static String mended(CompileResult result) {
        StringBuilder text = new StringBuilder(result.source().text());
        result.diagnostics().stream()
                .map(Diagnostic::fix)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(fix -> -fix.span().start()))
                .forEach(fix -> text.replace(fix.span().start(), fix.span().end(), fix.replacement()));
        return text.toString();
    }

    private static String said(CompileResult result) {
        return Stream.of(Wording.english(), Wording.portuguese())
                .flatMap(wording -> result.diagnostics().stream().map(found -> wording.say(found.message()) + "\n"))
                .collect(Collectors.joining());
    }

    private static void runs(ProgramCase expected, CompileResult result) {
        CapturedRun run = CapturedRun.of(result.executable(), expected.input(), MAX_STEPS, MAX_OUTPUT);
        Message fault = run.machine().fault();
        int line = result.source().lineOf(run.machine().span().start());
        assertThat(fault == null ? null : new RuntimeError(line, fault.key()))
                .as(expected.name())
                .isEqualTo(expected.runtimeError());
        assertThat(run.output()).as(expected.name()).isEqualTo(expected.output());
        assertThat(run.machine().status()).as(expected.name()).isIn(Status.FINISHED, Status.FAILED);
    }

    private static Finding finding(Diagnostic found, SourceText source) {
        int start = found.span().start();
        String hint = found.hint() == null ? "" : found.hint().key();
        return new Finding(
                found.isError(),
                source.lineOf(start),
                source.columnOf(start),
                found.message().key(),
                hint);
    }
}
