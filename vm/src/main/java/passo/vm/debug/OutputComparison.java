package passo.vm.debug;

import passo.vm.machine.Machine;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;

/**
 * Compares what a run prints with what an earlier run had printed by some step. The earlier run is repeated only as far
 * as the comparison needs, so neither output is ever held whole.
 */
final class OutputComparison implements Output {
    private final Machine earlier;
    private final long end;
    private final StringBuilder expected = new StringBuilder();

    /** How much of {@link #expected} has been matched. */
    private int used;

    private long matched;
    private boolean differs;

    OutputComparison(Recipe recipe, long end) {
        // The text passes through a transcript, as the other run's does, so that bytes become the same characters.
        Transcript console = new Transcript();
        console.mirrorTo(expected::append);
        this.earlier = recipe.load(console);
        this.end = end;
    }

    @Override
    public void print(String text) {
        for (int i = 0; i < text.length() && !differs; i++) {
            differs = !expectsMore() || expected.charAt(used++) != text.charAt(i);
            matched += differs ? 0 : 1;
        }
    }

    /** Whether the earlier run printed more than has been matched. */
    boolean expectsMore() {
        while (used == expected.length() && earlier.steps() < end && earlier.status() == Status.READY) {
            expected.setLength(0);
            used = 0;
            earlier.run(end - earlier.steps(), Traps.NONE);
        }
        return used < expected.length();
    }

    boolean differs() {
        return differs;
    }

    /** How many characters were the same. */
    long matched() {
        return matched;
    }
}
