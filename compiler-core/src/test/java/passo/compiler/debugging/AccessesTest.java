package passo.compiler.debugging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import passo.compiler.codegen.mvn.MvnBuild;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.testing.RandomSeeds;
import passo.vm.debug.Access;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.machine.Status;
import passo.vm.text.Span;

/** What the last step read and wrote, and the values beside the lines. */
class AccessesTest {
    private static final String SWAP = """
            int v[3];
            void swap(int a[], int i, int j) { int t;
                t = a[i];
                a[i] = a[j];
                a[j] = t; }
            int twice(int x) { return x + x; }
            void main(void) { int k;
                v[0] = 5; v[2] = 9;
                swap(v, 0, 2);
                k = twice(v[0]) + v[2];
                k = k + 1;
            }""";

    /** A written cell is followed by an exclamation mark. */
    private static String marks(ScriptedRun run) {
        List<String> marks = new ArrayList<>();
        for (Snapshot.Frame frame : run.snapshot().frames()) {
            for (Snapshot.Named named : frame.variables()) {
                named.cells().stream()
                        .filter(cell ->
                                cell.mark() != Snapshot.Mark.NONE && !(named.parameter() && named.array() != null))
                        .forEach(cell -> marks.add(named.name()
                                + (named.array() == null ? "" : named.array().indexOf(cell))
                                + (cell.changed() ? "!" : "")));
            }
        }
        return String.join(" ", marks);
    }

    private static String values(ScriptedRun run, int level) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(run.debugger
                        .snapshot(SnapshotDetail.DEFAULT.withValuesAt(level))
                        .lineValues())
                .forEach((line, accesses) -> text.append(accesses.stream()
                        .map(each -> each.name() + (each.kind() == Access.Kind.WRITE ? " ← " : " ") + each.value())
                        .collect(joining(", ", line + ": ", "\n"))));
        return text.toString();
    }

    @Test
    void readCellsAreMarkedApartFromWrittenOnes() {
        assertThat(marks(ScriptedRun.of("cminus", SWAP).to(5))).isEqualTo("v0! v2 i j");
    }

    @Test
    void steppingOverACallMarksAllThatItChanged() {
        ScriptedRun run = ScriptedRun.of("cminus", SWAP).to(9);
        run.snapshot();
        assertThat(marks(run.forward(Move.OVER))).isEqualTo("v0! v2!");
    }

    @Test
    void afterAStepBackTheMarksAgreeWithTheSentence() {
        ScriptedRun run = ScriptedRun.ofMain("int v[2]; int i; i = 0;\nwhile (i < 2) { v[i] = 7;\ni = i + 1; }")
                .to(3)
                .forward(Move.INTO);
        assertThat(marks(run)).isEqualTo("i!");
        assertThat(run.back(Move.INTO).narration(Wording.english())).isEqualTo("`v[0]` becomes 7");
        assertThat(marks(run)).isEqualTo("v0! i");
    }

    @ParameterizedTest
    @RandomSeeds(count = 10, from = 15)
    void aStepShowsTheSameFromEitherSide(long seed) {
        ScriptedRun run = new RandomPrograms(new Random(seed)).next();
        SnapshotDetail detail = SnapshotDetail.DEFAULT.withValuesAt(Integer.MAX_VALUE);
        Deque<Snapshot> seen = new ArrayDeque<>();
        while (seen.size() < 60 && run.forward(Move.INTO).debugger.status() == Status.READY) {
            seen.push(run.debugger.snapshot(detail));
        }
        for (Snapshot forward : seen) {
            run.debugger.goTo(forward.clock().now(), Cancellation.never());
            assertThat(run.debugger.snapshot(detail))
                    .extracting(Snapshot::frames, Snapshot::lineValues)
                    .containsExactly(forward.frames(), forward.lineValues());
        }
    }

    @Test
    void eachCallHasTheValuesOfItsOwnLines() {
        ScriptedRun run = ScriptedRun.of("cminus", SWAP).to(5);
        assertThat(values(run, 2)).isEqualTo("3: t ← 5, a[0] 5\n4: a[0] ← 9, a[2] 9\n");
        assertThat(values(run, 1)).isEqualTo("8: v[0] ← 5, v[2] ← 9\n");
        assertThat(values(run.to(12), 1)).endsWith("10: k ← 23, v[0] 9, twice(v[0]) 18, v[2] 5\n11: k ← 24\n");
        assertThat(run.snapshot().lineValues()).isEmpty();
    }

    @Test
    void aLineShowsItsLastPassUntilTheNextBegins() {
        ScriptedRun run = ScriptedRun.of(
                "grace",
                "program int i; int m[2][2];\nfor (i = 0; i < 2; i = i + 1) beginfor\nm[i][1] = 4;\nendfor end");
        assertThat(values(run.to(3).to(3), 0)).isEqualTo("2: i ← 1\n");
        assertThat(values(run.forward(Move.INTO), 0)).isEqualTo("3: m[1][1] ← 4\n");
    }

    @Test
    void aTextMarksTheCharactersThatItTook() {
        ScriptedRun run =
                ScriptedRun.of("l", "var char s[9];\ns = \"oi\";\nwriteln(s);").forward(Move.INTO);
        assertThat(marks(run)).isEqualTo("s0! s1! s2!");
        assertThat(values(run, 0)).isEqualTo("2: s ← \"oi\"\n");
    }

    @Test
    void assemblyAndCompiledCodeHaveThemToo() {
        ScriptedRun assembly = ScriptedRun.of("mvn", " LD a\n MM b\nend HM end\na K =4\nb K =0\n");
        assertThat(marks(assembly.forward(Move.INTO))).isEqualTo("a");
        assertThat(values(assembly.forward(Move.INTO), 0)).isEqualTo("1: a 4\n2: b ← 4\n");

        Analysis grace = (Analysis)
                ScriptedRun.of("grace", "program int v[2]; int i;\ni = 1; v[0] = 3;\nv[i] = v[i - 1];\noutput i; end")
                        .program;
        assertThat(marks(new ScriptedRun(MvnBuild.of(grace, Wording.english()).compileResult(), true).to(4)))
                .isEqualTo("v0 v1! i");
    }

    @Test
    void whyThisValueLandsWhereTheCellShowsIt() {
        ScriptedRun run =
                ScriptedRun.ofMain("int i; i = 39;\ni = i + 1;\nprintln(i);").to(4);
        Span statement = run.debugger
                .goPastLastWrite(run.debugger.evaluate("i", 1).address(), Cancellation.never())
                .orElseThrow();
        assertThat(run.program.source().text(statement)).isEqualTo("i = i + 1;");
        assertThat(run.value("i")).isEqualTo("40");
        assertThat(marks(run)).isEqualTo("i!");
    }
}
