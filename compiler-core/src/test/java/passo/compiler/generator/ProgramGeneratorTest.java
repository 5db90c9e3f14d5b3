package passo.compiler.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.defined.Trial;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.Language;
import passo.compiler.lexer.Lexicon;
import passo.compiler.outline.ParseOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;

class ProgramGeneratorTest {
    private static final int COUNT = 200;
    private static final Demands VALID = new Demands(true, Demands.Mistakes.NONE, null);
    private static final Map<String, List<TestProgram>> PROGRAMS = new ConcurrentHashMap<>();

    static List<String> languages() {
        return Dialects.languageIds();
    }

    static Language language(String id) {
        return Dialects.withId(id).flatMap(Dialect::language).orElseThrow();
    }

    /** The first twenty and then every third, which is enough and keeps the test quick. */
    static List<TestProgram> generate(String id, Demands demands, int count) {
        ProgramGenerator generator = new ProgramGenerator(language(id).editions(), 1, demands);
        return IntStream.rangeClosed(1, count)
                .filter(number -> number <= 20 || number % 3 == 0)
                .parallel()
                .mapToObj(generator::program)
                .toList();
    }

    private static List<TestProgram> valid(String id) {
        return PROGRAMS.computeIfAbsent(id, unused -> generate(id, VALID, COUNT));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyProgramIsFairAndPrintsSomething(String id) {
        for (TestProgram program : valid(id)) {
            Analysis analysis = Analysis.of(language(id), program.text());
            assertThat(analysis.firstError()).as(program.text()).isEmpty();
            assertThat(Trial.of(analysis, program.input()).objection())
                    .as(program.text())
                    .isNull();
            CapturedRun run = CapturedRun.of(analysis.executable(), program.input(), 1_000_000, 100_000);
            assertThat(run.machine().status()).as(program.text()).isEqualTo(Status.FINISHED);
            assertThat(run.output()).as(program.text()).isNotEmpty();
        }
    }

    /** A repair hides a writer's slip, so the drafts are checked too. */
    @ParameterizedTest
    @MethodSource("languages")
    void theDraftsCompile(String id) {
        for (int seed = 0; seed < 40; seed++) {
            Brief brief = new Brief(1 + seed % 10, Set.of(Brief.Trait.READS_INPUT, Brief.Trait.USES_REALS));
            String draft = language(id).writer(new Dice(seed), brief).program();
            assertThat(Analysis.of(language(id), draft).firstError()).as(draft).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void theProgramsUseEveryRuleAndEveryKeywordAndSymbol(String id) {
        Map<Language, Set<String>> unused = new HashMap<>();
        for (TestProgram program : valid(id)) {
            Analysis analysis = Analysis.of(language(id), program.text());
            Set<String> left = unused.computeIfAbsent(analysis.language(), ProgramGeneratorTest::constructsOf);
            ParseOutline.of(analysis).visit((node, depth) -> left.remove(node.label()));
        }
        assertThat(unused).hasSize(id.equals("fase2") ? 2 : 1);
        assertThat(unused.values()).allSatisfy(left -> assertThat(left).isEmpty());
    }

    private static Set<String> constructsOf(Language edition) {
        Set<String> all = new HashSet<>(edition.grammar().submachines().ruleNames());
        Lexicon lexicon = edition.grammar().lexicon();
        IntStream.range(0, lexicon.size()).filter(lexicon::isFixed).forEach(type -> all.add(lexicon.name(type)));
        // No program is a watch, and Fase reserves these words without using them.
        all.removeAll(Set.of("watch", "elif", "in", "notin"));
        return all;
    }

    @ParameterizedTest
    @MethodSource("languages")
    void theyGrowFromSmallToLarge(String id) {
        assertThat(averageLines(valid(id).subList(0, 10))).isLessThan(30);
        assertThat(averageLines(valid(id).subList(65, 75))).isGreaterThan(60);
    }

    private static double averageLines(List<TestProgram> programs) {
        return programs.stream()
                .mapToLong(program -> program.text().lines().count())
                .average()
                .orElseThrow();
    }

    @Test
    void theSeedDecidesEverything() {
        assertThat(generate("scurry", VALID, 20))
                .isEqualTo(valid("scurry").subList(0, 20))
                .doesNotHaveDuplicates();
        assertThat(new ProgramGenerator(List.of(language("scurry")), 2, VALID).program(1))
                .isNotIn(valid("scurry"));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void oneProgramInFourHasExactlyOneMistake(String id) {
        ProgramGenerator generator =
                new ProgramGenerator(language(id).editions(), 1, new Demands(true, Demands.Mistakes.ANY, null));
        Set<Diagnostic.Phase> phases = new HashSet<>();
        for (int number = 4; number <= 80; number += 4) {
            assertThat(Analysis.of(language(id), generator.program(number).text())
                            .diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .singleElement()
                    .satisfies(error -> phases.add(error.phase()));
        }
        assertThat(phases).containsExactlyInAnyOrder(Diagnostic.Phase.values());
    }

    @Test
    void withNoWayToGiveInputNothingIsRead() {
        assertThat(valid("l")).anyMatch(program -> !program.input().isEmpty());
        assertThat(generate("l", new Demands(false, Demands.Mistakes.NONE, null), 60))
                .noneMatch(program -> program.text().contains("readln"));
    }

    @ParameterizedTest
    @CsvSource({"cminus, tm", "cminus-relaxed, tm", "cminus-relaxed, mips", "grace, mvn-asm"})
    void theProgramsForAMachineRunOnIt(String id, String machine) {
        Target target = Target.withId(machine).orElseThrow();
        ProgramGenerator generator =
                new ProgramGenerator(language(id).editions(), 1, new Demands(true, Demands.Mistakes.NONE, target));
        for (int number = 1; number <= COUNT; number += 17) {
            TestProgram program = generator.program(number);
            Analysis analysis = Analysis.of(language(id), program.text());
            CompileResult built = target.compileToDebug(analysis, Wording.english());
            assertThat(CapturedRun.of(built.executable(), program.input(), 10_000_000, 100_000)
                            .output()
                            .replace("\0", ""))
                    .as(program.text())
                    .isEqualTo(CapturedRun.of(analysis.executable(), program.input(), 1_000_000, 100_000)
                            .output());
        }
    }
}
