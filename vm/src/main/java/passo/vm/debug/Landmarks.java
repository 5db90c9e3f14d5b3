package passo.vm.debug;

import java.util.ArrayList;
import java.util.List;

/** Moments of a run in their order, thinned as it grows so that an endless run keeps no more than a long one. */
final class Landmarks {
    private final int most;
    private final List<Tally> kept = new ArrayList<>();
    private long gap;
    private long nextWanted;

    Landmarks(int most, long firstGap) {
        this.most = most;
        this.gap = firstGap;
    }

    /** False while the step is too near the last one kept to be told apart from it. */
    boolean wants(long step) {
        return step >= nextWanted;
    }

    void add(Tally moment) {
        keep(moment);
        if (kept.size() > most) {
            gap = Math.max(2 * gap, 2 * (moment.step() - kept.get(0).step()) / most);
            List<Tally> all = List.copyOf(kept);
            kept.clear();
            nextWanted = 0;
            all.forEach(this::keep);
        }
    }

    private void keep(Tally moment) {
        if (wants(moment.step())) {
            kept.add(moment);
            nextWanted = moment.step() + gap;
        }
    }

    List<Tally> all() {
        return List.copyOf(kept);
    }
}
