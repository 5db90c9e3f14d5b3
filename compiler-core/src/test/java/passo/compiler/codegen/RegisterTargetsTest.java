package passo.compiler.codegen;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Target;
import passo.compiler.testing.ProgramCase;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/**
 * C-minus must do on the TM, on Passo's MIPS and on SPIM what it does on the VM. {@code -Dpasso.random=N} tries N
 * random programs of each dialect.
 */
class RegisterTargetsTest {
    private static final int COUNT = Integer.getInteger("passo.random", 30);
    private static final long MAX_STEPS = 50_000_000;

    /** SPIM runs about a million instructions a second. */
    private static final long MOST_STEPS_ON_SPIM = 300_000;

    private static final Set<String> MACHINE_TOO_SMALL = Set.of(
            "tm.code-too-large",
            "tm.data-too-large",
            "runtime.tm-stack-full",
            "mips.globals-too-large",
            "mips.record-too-large",
            "runtime.mips-stack-full");

    /** Where a machine's code cannot say as much as the VM, it has a message of its own. */
    private static final Map<String, Set<String>> STANDS_FOR = Map.of(
            "runtime.compiled-index", Set.of("runtime.index", "runtime.index-of-empty"),
            "runtime.compiled-no-value", Set.of("runtime.no-value"),
            "runtime.compiled-input",
                    Set.of("runtime.input-ended", "runtime.not-an-integer", "runtime.input-out-of-range"));

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void randomProgramsAgreeEverywhere() {
        List<Sample> samples = RandomSources.samples("cminus", RandomSources.USUAL, COUNT);
        assertThat(samples.stream().filter(this::agreesOnMipsAndSpim))
                .hasSameSizeAs(samples)
                .hasSizeGreaterThan(COUNT / 2);
        assertThat(samples.stream().filter(sample -> agrees(sample, Target.TM).isPresent()))
                .as("those that fit the TM")
                .hasSizeGreaterThan(COUNT / 4);
    }

    @Test
    void shortRandomProgramsAgreeOnTheTm() {
        List<Sample> samples = RandomSources.samples("cminus", RandomSources.SHORT, 3 * COUNT);
        assertThat(samples.stream().filter(sample -> agrees(sample, Target.TM).isPresent()))
                .hasSizeGreaterThan(2 * COUNT);
    }

    @Test
    void theProjectsOwnCasesAgreeEverywhere() {
        List<Sample> samples = ProgramCase.all().stream()
                .filter(expected ->
                        expected.compiles() && expected.dialect().id().startsWith("cminus"))
                .map(Sample::of)
                .toList();
        assertThat(samples.stream().filter(this::agreesOnMipsAndSpim)).hasSizeGreaterThan(samples.size() / 2);
        assertThat(samples.stream().filter(sample -> agrees(sample, Target.TM).isPresent()))
                .hasSizeGreaterThan(samples.size() / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2147483647 -2147483648",
                "-2147483648 2147483647",
                "-2147483648 -1",
                "2000000000 -2000000000",
                "0 0",
                "+7\n\n\t-2",
                "5",
                "5 x",
                "5 2147483648",
                "5 -2147483649",
                "5 99999999999",
                "5 -",
                "5 6x",
                "007 3"
            })
    void theExtremesCompareDivideAndReadAsOnTheVm(String input) {
        Sample sample = Sample.of("cminus-relaxed", """
            void main(void) {
              int a = input(), b = input();
              println(a < b); println(a >= b); println(a == b); println(a > 5); println(-a); println(!a || b && a);
              println(a - b); println(a * b); println(a / b); println(a % b);
            }""", input);
        assertThat(agreesOnMipsAndSpim(sample)).isTrue();
        assertThat(agrees(sample, Target.TM)).isPresent();
    }

    @Test
    void namesTextsAndLargeArraysThatSpimWouldStumbleOn() {
        Sample sample = Sample.of("cminus-relaxed", """
            int b[40000], add; /* ação */
            int div(int j[], int t1) { int L1[12000]; L1[11999] = j[t1]; return L1[11999] + L1[0]; }
            void main(void) {
              b[39999] = 7; add = div(b, 39999); // três
              println(add); println("é # \\\\n ; \\"x\\""); println("a\\tb # ;"); putchar(233); putchar('a');
            }""");
        assertThat(agreesOnMipsAndSpim(sample)).isTrue();
        assertThat(sample.code(Target.MIPS).text()).matches("[ -~\n]*");
    }

    @Test
    void whatAMachineCannotDoIsNamedWhereItIsWritten() {
        assertThat(refusal(Target.MIPS, "void main(void) {\nfloat x; }"))
                .isEqualTo("2: Passo's MIPS has no floating point, so a `float` cannot be compiled for it");
        assertThat(refusal(Target.TM, "void main(void) {\n\nprintln(1.5); }"))
                .startsWith("3: the TM has no floating point");
        assertThat(refusal(Target.TM, "void main(void) { println(\"hi\"); }"))
                .startsWith("1: the TM prints only integers");
        assertThat(refusal(Target.TM, "int a[500];\nint b[600];\nvoid main(void) {}"))
                .isEqualTo("2: with `b` the program needs 1102 cells of data, and the TM has 1024");
        assertThat(refusal(Target.TM, "void main(void) {" + "println(1);".repeat(600) + "}"))
                .isEqualTo(
                        "1: on the TM this program needs 1211 instructions, and the machine has 1024 cells for code");
        assertThat(refusal(Target.MIPS, "void main(void) { int a[3000000]; }"))
                .contains("the stack of Passo's MIPS has 8 MiB");
    }

    @Test
    void theTmsStackStopsShortOfTheGlobals() {
        Sample sample = Sample.of("cminus", """
            int g[100];
            void down(int n) { if (g[99] != 7) println(n); if (n > 0) down(n - 1); }
            void main(void) { g[99] = 7; down(1000); }""");
        CapturedRun run = CapturedRun.of(compiled(sample, Target.TM).executable(), "", MAX_STEPS, Sample.MAX_OUTPUT);
        assertThat(run.output()).isEmpty();
        assertThat(requireNonNull(run.machine().fault()).key()).isEqualTo("runtime.tm-stack-full");
        assertThat(run.machine().depth()).isBetween(300, 308);
    }

    /** Louden's loader takes no tab and no line of more than 120 characters, and reads a sign as part of a number. */
    @Test
    void tmCodeKeepsToWhatLoudensLoaderReads() {
        Sample sample = Sample.of(
                "cminus", "void main(void) {\tint %1$s; /* é */ %1$s = %1$s - 1; }".formatted("n".repeat(150)));
        for (Wording wording : List.of(Wording.english(), Wording.portuguese())) {
            assertThat(Target.TM.generate(sample.analysis(), "", wording).text().lines())
                    .allMatch(line -> line.length() < 119)
                    .allMatch(line ->
                            line.matches("|\\*[ -~]*| *\\d+: [A-Z]+ +\\d,(\\d,\\d|-?\\d+\\(\\d\\))( +\\w[ -~]*)?"));
        }
    }

    private static String refusal(Target target, String source) {
        Sample sample = Sample.of("cminus-relaxed", source);
        Diagnostic error = sample.code(target).errors().get(0);
        return sample.analysis().source().lineOf(error.span().start()) + ": "
                + Wording.english().say(error.message());
    }

    private static CompileResult compiled(Sample sample, Target target) {
        return target.compileToDebug(sample.analysis(), Wording.english());
    }

    /** Fails unless the run is as on the VM. Empty if the machine cannot take the program. */
    private static Optional<CapturedRun> agrees(Sample sample, Target target) {
        CompileResult compiled = compiled(sample, target);
        if (compiled.hasErrors()) {
            String key = compiled.firstError().orElseThrow().message().key();
            assertThat(MACHINE_TOO_SMALL.contains(key)
                            || key.equals("machine.no-reals")
                            || key.equals("tm.only-integers"))
                    .as(key)
                    .isTrue();
            return Optional.empty();
        }
        CapturedRun run = CapturedRun.of(compiled.executable(), sample.input(), MAX_STEPS, Sample.MAX_OUTPUT);
        Message fault = run.machine().fault();
        if (fault != null && MACHINE_TOO_SMALL.contains(fault.key())) {
            return Optional.empty();
        }
        assertSameOutput(sample, run.output());
        if (sample.fault() == null) {
            assertThat(run.machine().status()).as(sample.describe()).isEqualTo(Status.FINISHED);
        } else {
            assertThat(fault).as(sample.describe()).isNotNull();
            assertThat(STANDS_FOR.getOrDefault(fault.key(), Set.of(fault.key())))
                    .as(sample.describe())
                    .contains(sample.fault().key());
            assertThat(compiled.source().lineOf(run.machine().span().start()))
                    .as(sample.describe())
                    .isEqualTo(sample.faultLine());
        }
        return Optional.of(run);
    }

    /** MIPS has no other stream for the words of a run-time error, so they follow the output. */
    private static void assertSameOutput(Sample sample, String output) {
        String own = sample.fault() == null ? output : output.replaceFirst("(?s)runtime error: .*", "");
        assertThat(own).as(sample.describe()).isEqualTo(sample.onVm().output());
    }

    private boolean agreesOnMipsAndSpim(Sample sample) {
        Optional<CapturedRun> run = agrees(sample, Target.MIPS);
        if (run.isPresent() && run.get().machine().steps() <= MOST_STEPS_ON_SPIM) {
            Behaviour spim =
                    OutsideTools.runOnSpim(sample.code(Target.MIPS).text(), sample.input(), folder.resolve("program"));
            assertSameOutput(sample, spim.output());
            assertThat(spim.status())
                    .as(sample.describe())
                    .isEqualTo(sample.onVm().status());
            assertThat(spim.error()).as(sample.describe()).doesNotContain("spim:");
        }
        return run.isPresent();
    }
}
