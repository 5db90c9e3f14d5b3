package passo.vm.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;

/** Replays a stretch of a run, and writes a row of the {@link TraceTable} for each statement in it. */
final class TraceRecorder {
    private static final int MAX_COLUMNS = 60;

    /** A statement that has begun, with what was true then. */
    private record Begun(int pc, int level, String call, Map<String, String> values, long written) {}

    private final Timeline timeline;
    private final DebugTarget target;
    private final Machine machine;
    private final Set<String> columns = new LinkedHashSet<>();
    private final List<TraceTable.Row> rows = new ArrayList<>();
    private final Map<Long, String> headingsByCall = new HashMap<>();
    private final List<Access> writes = new ArrayList<>();
    private @Nullable Begun running;

    /** The variables of the running statement's call, kept if that call has returned and they are gone. */
    private @Nullable List<TraceTable.Value> atReturn;

    TraceRecorder(Timeline timeline) {
        this.timeline = timeline;
        this.target = timeline.target();
        this.machine = target.machine();
    }

    void replay(long first, long end) {
        BitSet stops = target.stops().of(StepSize.STATEMENT);
        timeline.goTo(first);
        while (machine.steps() < end && machine.status() == Status.READY) {
            if (stops.get(machine.pc())) {
                finishRow();
                running = new Begun(
                        machine.pc(),
                        machine.depth(),
                        heading(),
                        textsOf(getTracedValues(machine.depth())),
                        timeline.console().written());
            }
            if (running != null && atReturn == null && running.level() == machine.depth() && isAboutToReturn()) {
                atReturn = getTracedValues(running.level());
            }
            Access access = target.observeStep();
            if (access != null && access.kind() == Access.Kind.WRITE) {
                writes.add(access);
            }
        }
        if (stops.get(machine.pc()) || machine.status() == Status.FINISHED) {
            finishRow();
        }
    }

    /** A local that hides another of the same function gets a column of its own, as in {@code main:x.2}. */
    private List<TraceTable.Value> getTracedValues(int level) {
        Map<String, Integer> occurrences = new HashMap<>();
        List<TraceTable.Value> values = new ArrayList<>();
        for (TraceTable.Value value : target.tracedValues(level)) {
            int occurrence = occurrences.merge(value.column(), 1, Integer::sum);
            values.add(
                    occurrence == 1
                            ? value
                            : new TraceTable.Value(value.column() + "." + occurrence, value.text(), value.elements()));
        }
        return values;
    }

    private boolean isAboutToReturn() {
        CallTree.Reader calls = target.calls();
        return calls.candidates().catches(machine.pc(), machine.depth()) && !calls.isCall() && calls.result() != null;
    }

    /** A call keeps one name in all its rows, even if it assigns to a parameter. */
    private String heading() {
        if (machine.depth() == 0) {
            return "";
        }
        return headingsByCall.computeIfAbsent(machine.entryStepAt(machine.depth()), call -> {
            List<Snapshot.Frame> frames = target.frames(new SnapshotDetail(1, Map.of()));
            return frames.get(frames.size() - 1).call();
        });
    }

    private void finishRow() {
        Begun statement = running;
        if (statement != null) {
            List<TraceTable.Value> after =
                    atReturn != null ? atReturn : getTracedValues(Math.min(statement.level(), machine.depth()));
            rows.add(rowOf(statement, after));
        }
        atReturn = null;
        writes.clear();
    }

    private TraceTable.Row rowOf(Begun statement, List<TraceTable.Value> after) {
        Map<String, String> values = textsOf(after);
        Map<String, String> elementsWritten = elementsWritten(after);
        Set<String> changed = new HashSet<>(elementsWritten.keySet());
        values.forEach((column, text) -> {
            if (!text.equals(statement.values().getOrDefault(column, "?"))) {
                changed.add(column);
            }
        });
        return new TraceTable.Row(
                timeline.now(),
                statement.call(),
                target.lineAt(statement.pc()),
                target.source().quote(target.statementAt(statement.pc())),
                values,
                changed,
                elementsWritten,
                timeline.console().since(statement.written()));
    }

    private Map<String, String> textsOf(List<TraceTable.Value> values) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (TraceTable.Value value : values) {
            if (columns.size() < MAX_COLUMNS || columns.contains(value.column())) {
                columns.add(value.column());
                texts.put(value.column(), value.text());
            }
        }
        return texts;
    }

    /** An array may have two columns, its own and a parameter's, so a write is matched by its address. */
    private Map<String, String> elementsWritten(List<TraceTable.Value> values) {
        Map<String, String> written = new HashMap<>();
        for (Access write : writes) {
            int subscript = write.name().indexOf('[');
            for (TraceTable.Value value : values) {
                if (subscript >= 0
                        && value.elements() != null
                        && value.elements()
                                .contains(requireNonNull(write.place()).address())) {
                    written.merge(
                            value.column(),
                            write.name().substring(subscript) + " ← " + write.value(),
                            (first, second) -> first + ", " + second);
                }
            }
        }
        return written;
    }

    List<String> columns() {
        return List.copyOf(columns);
    }

    List<TraceTable.Row> rows() {
        return List.copyOf(rows);
    }
}
