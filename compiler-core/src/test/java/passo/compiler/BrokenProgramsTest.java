package passo.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.testing.Mutations;
import passo.compiler.testing.ProgramCase;
import passo.vm.machine.CapturedRun;
import passo.vm.text.Span;

/** Whatever is done to a program, analysing it gives a result. For a longer search, set {@code -Dmutants=N}. */
class BrokenProgramsTest {
    private static final long SEED = 2019;
    private static final int MUTANTS = Integer.getInteger("mutants", 100);

    /** Each call of {@code getRecordComponents} returns new accessors, which are slow to link. */
    private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new HashMap<>();

    static Stream<String> dialects() {
        return Dialects.PROGRAMS.stream().map(Dialect::id);
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void mutantsGiveAResultWithinTheirText(String id) {
        Dialect dialect = Dialects.withId(id).orElseThrow();
        List<ProgramCase> programs = ProgramCase.all().stream()
                .filter(program -> Dialects.standardOf(program.dialect()).equals(Dialects.standardOf(dialect)))
                .toList();
        Random random = new Random(SEED);
        for (int i = 0; i < MUTANTS; i++) {
            ProgramCase program = programs.get(random.nextInt(programs.size()));
            String text = Mutations.of(program, programs.get(random.nextInt(programs.size())), random);
            assertThatCode(() -> examine(dialect, text, program.input()))
                    .as("%s", text)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void prefixesOfAProgramGiveAResult(String id) {
        ProgramCase program = ProgramCase.all().stream()
                .filter(candidate -> candidate.dialect().id().equals(id)
                        && candidate.source().length() < 400)
                .max(Comparator.comparingInt(candidate -> candidate.source().length()))
                .orElseThrow();
        int stride = Math.max(1, program.source().length() / MUTANTS);
        for (int length = 0; length < program.source().length(); length += stride) {
            String text = program.source().substring(0, length);
            assertThatCode(() -> examine(program.dialect(), text, ""))
                    .as("%s", text)
                    .doesNotThrowAnyException();
        }
    }

    private static void examine(Dialect dialect, String text, String input) {
        CompileResult result = dialect.analyse(text);
        assertThat(result.tokens().stream().map(token -> token.text(text)).collect(Collectors.joining()))
                .isEqualTo(text);
        List<Span> spans = new ArrayList<>();
        for (Diagnostic found : result.diagnostics()) {
            spans.add(found.span());
            spans.add(found.fix() == null ? found.span() : found.fix().span());
            assertThat(Wording.portuguese().say(found.message())
                            + Wording.english().hint(found))
                    .isNotBlank();
        }
        if (result instanceof Analysis analysis) {
            collectSpans(analysis.ast(), spans);
            analysis.symbols().forEach(symbol -> spans.add(symbol.declaration()));
            assertThat(analysis.bytecode() == null).isEqualTo(result.hasErrors());
            CourseFormats course = analysis.language().course();
            course.tokens(analysis.asSubmission("p"));
            course.ast(analysis.asSubmission("p"));
            course.check(analysis.asSubmission("p"), Wording.english());
        }
        if (!result.hasErrors()) {
            CapturedRun run = CapturedRun.of(result.executable(), input, 5_000, 5_000);
            spans.add(run.machine().span());
        }
        assertThat(spans)
                .allMatch(span -> 0 <= span.start() && span.start() <= span.end() && span.end() <= text.length());
    }

    /** The tree is made of records and lists, so this needs no case for each kind of node. */
    private static void collectSpans(@Nullable Object node, List<Span> spans) {
        if (node instanceof Span span) {
            spans.add(span);
        } else if (node instanceof List<?> children) {
            children.forEach(child -> collectSpans(child, spans));
        } else if (node instanceof Record) {
            for (RecordComponent part : COMPONENTS.computeIfAbsent(node.getClass(), Class::getRecordComponents)) {
                collectSpans(ReflectionSupport.invokeMethod(part.getAccessor(), node), spans);
            }
        }
    }
}
