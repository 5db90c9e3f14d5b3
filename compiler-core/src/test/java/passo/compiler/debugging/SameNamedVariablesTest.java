package passo.compiler.debugging;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Target;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.TraceTable;
import passo.vm.machine.Status;

/** Every machine keeps variables of one name apart as the VM does: in watches, line values and the trace table. */
class SameNamedVariablesTest {
    private static final String GRACE = """
            program
            int x;
            function int byParameter(int x)
            beginfunction
              x = x + 20;
              return x;
            endfunction
            function int byLocal(int y)
            beginfunction
              x = x + y;
              int x;
              x = 300;
              return x;
            endfunction
            x = 1;
            output byParameter(2);
            output byLocal(3);
            output byLocal(4);
            output x;
            end
            """;

    private static final String C_MINUS = """
            int x;
            int byParameter(int x) {
              x = x + 20;
              return x;
            }
            void main(void) {
              x = 1;
              println(byParameter(2));
              { int x;
                x = 300;
                { int x;
                  x = 4000;
                  println(x);
                }
                println(x);
              }
              println(x);
            }
            """;

    @ParameterizedTest
    @EnumSource(names = {"MVN_ASSEMBLY", "TM", "MIPS"})
    void watchesAndLineValuesMatchTheVm(Target target) {
        Map<Integer, List<String>> expected = observeByLine(startOnVm(target));
        assertThat(expected).hasSizeGreaterThan(6);
        assertThat(observeByLine(startOnMachine(target))).containsAllEntriesOf(expected);
    }

    @ParameterizedTest
    @EnumSource(names = {"MVN_ASSEMBLY", "TM", "MIPS"})
    void traceTableMatchesTheVm(Target target) {
        TraceTable expected = traceToEnd(startOnVm(target));
        TraceTable actual = traceToEnd(startOnMachine(target));
        assertThat(actual.columns()).containsExactlyInAnyOrderElementsOf(expected.columns());
        assertThat(listAssignmentRows(actual)).isNotEmpty().isEqualTo(listAssignmentRows(expected));
    }

    @Test
    void hiddenLocalKeepsItsOwnTraceColumn() {
        assertThat(listAssignmentRows(traceToEnd(startOnVm(Target.TM))))
                .endsWith(Map.of("x", "1", "main:x", "300", "main:x.2", "4000"));
    }

    private static ScriptedRun startOnVm(Target target) {
        return target == Target.MVN_ASSEMBLY ? ScriptedRun.of("grace", GRACE) : ScriptedRun.of("cminus", C_MINUS);
    }

    private static ScriptedRun startOnMachine(Target target) {
        return new ScriptedRun(target.compileToDebug((Analysis) startOnVm(target).program, Wording.english()), true);
    }

    /** At each stop before a statement that uses {@code x}: the watch, and the values of {@code x} beside the code. */
    private static Map<Integer, List<String>> observeByLine(ScriptedRun run) {
        Map<Integer, List<String>> observations = new TreeMap<>();
        for (; run.debugger.status() == Status.READY; run.forward(Move.INTO)) {
            Snapshot snapshot = run.debugger.snapshot(SnapshotDetail.DEFAULT.withValuesAt(run.debugger.depth()));
            if (!run.next().matches("\\d+: (x =|return x|output x|println\\(x).*")) {
                continue;
            }
            List<String> seen = observations.computeIfAbsent(snapshot.line(), _ -> new ArrayList<>());
            // Only the VM marks a variable as unassigned.
            seen.add("watch " + run.value("x").replace("?", ""));
            new TreeMap<>(snapshot.lineValues())
                    .forEach((line, accesses) -> accesses.stream()
                            .filter(access -> access.name().equals("x"))
                            // Machine code also stores the zero with which a declaration starts its variable.
                            .filter(access -> !access.value().equals("0"))
                            .forEach(access -> seen.add("line " + line + " " + access.value())));
        }
        return observations;
    }

    private static TraceTable traceToEnd(ScriptedRun run) {
        return run.forward(Move.CONTINUE).debugger.traceTable(100);
    }

    private static List<Map<String, String>> listAssignmentRows(TraceTable table) {
        return table.rows().stream()
                .filter(row -> row.statement().startsWith("x ="))
                .map(row -> row.values().entrySet().stream()
                        .collect(
                                toMap(Map.Entry::getKey, cell -> cell.getValue().replace("?", "0"))))
                .toList();
    }
}
