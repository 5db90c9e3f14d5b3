package passo.app.window.views;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Gives the arrows from array parameters to their arrays a lane each in a margin, so that no two cross. */
final class ArrowLanes {
    private static final int LANES = 3;

    /** It leaves at one height and arrives at another. */
    record Arrow(double from, double to) {
        double length() {
            return Math.abs(to - from);
        }

        boolean passes(double height) {
            return Math.min(from, to) < height && height < Math.max(from, to);
        }
    }

    private ArrowLanes() {}

    /**
     * Lane 0 is next to the cards. Arrows to one array share a lane and merge. One that would have to cross another is
     * left out, since its parameter names the array anyway; of two such, the earlier in the list is drawn.
     */
    static Map<Arrow, Integer> of(List<Arrow> wanted) {
        List<Arrow> chosen = new ArrayList<>();
        for (Arrow arrow : wanted) {
            chosen.add(arrow);
            if (lanesFor(chosen).isEmpty()) {
                chosen.remove(chosen.size() - 1);
            }
        }
        return lanesFor(chosen);
    }

    /** Empty if they cannot all be drawn. */
    private static Map<Arrow, Integer> lanesFor(List<Arrow> arrows) {
        List<List<Arrow>> bundles =
                new ArrayList<>(arrows.stream().collect(groupingBy(Arrow::to)).values());
        bundles.sort(Comparator.comparingDouble(bundle -> extentOf(bundle).length()));
        Map<Arrow, Integer> lanes = new LinkedHashMap<>();
        for (List<Arrow> bundle : bundles) {
            int lane = 0;
            for (Map.Entry<Arrow, Integer> inner : lanes.entrySet()) {
                // A longer bundle goes round a shorter one, so none of its ends may lie within the shorter's reach.
                if (bundle.stream()
                        .anyMatch(arrow -> inner.getKey().passes(arrow.from())
                                || inner.getKey().passes(arrow.to()))) {
                    return Map.of();
                }
                lane = extentOf(bundle).passes(inner.getKey().to()) ? Math.max(lane, inner.getValue() + 1) : lane;
            }
            if (lane == LANES) {
                return Map.of();
            }
            for (Arrow arrow : bundle) {
                lanes.put(arrow, lane);
            }
        }
        return Collections.unmodifiableMap(lanes);
    }

    private static Arrow extentOf(List<Arrow> bundle) {
        DoubleSummaryStatistics ends = bundle.stream()
                .flatMapToDouble(arrow -> DoubleStream.of(arrow.from(), arrow.to()))
                .summaryStatistics();
        return new Arrow(ends.getMin(), ends.getMax());
    }
}
