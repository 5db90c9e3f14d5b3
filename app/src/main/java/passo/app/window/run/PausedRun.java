package passo.app.window.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.IndexMarkers;
import passo.vm.debug.Snapshot;
import passo.vm.debug.Warning;
import passo.vm.debug.WatchValue;
import passo.vm.text.Message;

/**
 * All that the window shows of a run that stands still.
 *
 * @param level the call whose card is chosen, in which the watches were evaluated
 * @param markers for an array's address, the variables that index it
 * @param notice why it stopped here, if that needs saying
 */
public record PausedRun(
        Snapshot snapshot,
        int level,
        Map<Integer, List<IndexMarkers.Marker>> markers,
        List<WatchValue> watches,
        List<Stop> stops,
        List<Warning> warnings,
        boolean atBreakpoint,
        @Nullable Message notice) {
    /** A breakpoint or, with line zero, a watchpoint, as the run has it. */
    public record Stop(int number, int line, String expression, long hits) {}

    /** The variables that index the array. */
    public List<IndexMarkers.Marker> markersOf(Snapshot.Array array) {
        return markers.getOrDefault(array.address(), List.of());
    }
}
