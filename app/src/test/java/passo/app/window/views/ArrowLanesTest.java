package passo.app.window.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArrowLanesTest {
    @Test
    void arrowsToOneArrayShareALaneAndALongerOneGoesRound() {
        List<ArrowLanes.Arrow> arrows =
                List.of(new ArrowLanes.Arrow(1, 9), new ArrowLanes.Arrow(2, 5), new ArrowLanes.Arrow(3, 5));
        assertThat(arrows.stream().map(ArrowLanes.of(arrows)::get)).containsExactly(1, 0, 0);
    }

    static LongStream generateSeeds() {
        return new Random(22).longs(300);
    }

    @ParameterizedTest
    @MethodSource("generateSeeds")
    void noTwoArrowsCross(long seed) {
        Random random = new Random(seed);
        List<ArrowLanes.Arrow> wanted = random.ints(0, 20)
                .distinct()
                .limit(6)
                .mapToObj(from -> new ArrowLanes.Arrow(from, 5 * random.nextInt(4) + 0.5))
                .toList();
        Map<ArrowLanes.Arrow, Integer> lanes = ArrowLanes.of(wanted);
        assertThat(lanes).containsKey(wanted.get(0));
        // An arrow's two ends run across every lane that is nearer to the cards than its own.
        lanes.forEach((outer, outerLane) -> lanes.forEach((inner, innerLane) -> {
            if (outer.to() != inner.to() && innerLane <= outerLane) {
                assertThat(inner.passes(outer.from()) || inner.passes(outer.to()))
                        .isFalse();
            }
        }));
    }
}
