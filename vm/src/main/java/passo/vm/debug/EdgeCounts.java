package passo.vm.debug;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;

/**
 * How often control has passed from one watched instruction to the next within a call.
 *
 * @param complete false if the run is so long that only its last stretch was counted
 */
public record EdgeCounts(Map<Way, Long> counts, boolean complete) {
    private static final long LONGEST_STRETCH = 3_000_000;

    public record Way(int from, int to) {}

    static EdgeCounts endingNow(Timeline timeline, BitSet watched) {
        long present = timeline.now();
        Machine machine = timeline.machine();
        Map<Way, Long> counts = new HashMap<>();
        Map<Integer, long[]> lastByDepth = new HashMap<>();
        Runnable arrive = () -> {
            long call = machine.entryStepAt(machine.depth());
            long[] last = lastByDepth.put(machine.depth(), new long[] {call, machine.pc()});
            if (last != null && last[0] == call) {
                counts.merge(new Way((int) last[1], machine.pc()), 1L, Long::sum);
            }
        };
        timeline.scan(Math.max(0, present - LONGEST_STRETCH), present, StopCondition.at(Traps.at(watched)), arrive);
        if (watched.get(machine.pc())) {
            arrive.run();
        }
        return new EdgeCounts(counts, present <= LONGEST_STRETCH);
    }
}
