package passo.vm.debug;

import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Traps;

/**
 * The table that students fill in by hand (teste de mesa): a row for each statement run, a column for each variable.
 *
 * @param complete false if earlier statements were left out
 */
public record TraceTable(List<String> columns, List<Row> rows, boolean complete) {
    /**
     * A variable as its column shows it.
     *
     * @param elements the addresses of an array's elements; null for any other variable
     */
    public record Value(
            String column, String text, @Nullable MemoryRange elements) {}

    /**
     * One statement, and after it the variables of the call that ran it.
     *
     * @param step where the statement has just run
     * @param call that call with its arguments; empty at the top level
     * @param values by column; a variable that is not in scope is missing
     * @param elementsWritten for an array's column, what the statement stored in it, as in {@code [57] ← 3}
     */
    public record Row(
            long step,
            String call,
            int line,
            String statement,
            Map<String, String> values,
            Set<String> changed,
            Map<String, String> elementsWritten,
            String output) {}

    /** A column of a function's variable is {@code function:name}, but the name alone heads it if no other has it. */
    public List<String> headings() {
        List<String> names = columns.stream().map(TraceTable::nameOf).toList();
        return columns.stream()
                .map(column -> Collections.frequency(names, nameOf(column)) == 1 ? nameOf(column) : column)
                .toList();
    }

    private static String nameOf(String column) {
        return column.substring(column.indexOf(':') + 1);
    }

    static TraceTable endingNow(Timeline timeline, DebugTarget target, int rows) {
        long present = timeline.now();
        StopCondition statement = StopCondition.at(Traps.at(target.stops().of(StepSize.STATEMENT)));

        Deque<Long> starts = timeline.latest(rows + 1, statement, timeline::now, 0);
        boolean complete = starts.size() <= rows;
        if (!complete) {
            starts.removeFirst();
        }
        TraceRecorder recorder = new TraceRecorder(timeline);
        recorder.replay(starts.isEmpty() ? present : starts.getFirst(), present);
        return new TraceTable(recorder.columns(), recorder.rows(), complete);
    }
}
