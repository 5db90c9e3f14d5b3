package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import passo.compiler.testing.RandomSeeds;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;

class TimeTravelTest {
    /** It takes ten million steps, so that there are checkpoints to go back to, and reads and prints on its way. */
    private static final String LONG_RUN = """
            int v[50];
            int mix(int a[], int n) { if (n == 0) return a[0];
                a[n] = a[n] * 31 + n;
                return a[n] - mix(a, n - 1); }
            void main(void) { int i; i = 0;
                while (i < 8000) {
                    v[0] = mix(v, 49);
                    if (i / 2000 * 2000 == i) v[1] = input();
                    if (i / 100 * 100 == i) println(v[0]);
                    i = i + 1; } }""";

    private record Stop(long step, int depth) {}

    @ParameterizedTest
    @RandomSeeds(count = 40, from = 1)
    void anyWalkEndsWhereAFreshRunDoes(long seed) {
        Random random = new Random(seed);
        wander(new RandomPrograms(random).next(), "", random, 20);
    }

    @ParameterizedTest
    @RandomSeeds(count = 5, from = 2)
    void inEveryLanguage(long seed) {
        ScriptedRun.SAMPLES.forEach((name, input) -> wander(ScriptedRun.sample(name), input, new Random(seed), 15));
    }

    @ParameterizedTest
    @RandomSeeds(count = 2, from = 3)
    void acrossCheckpoints(long seed) {
        wander(ScriptedRun.of("cminus", LONG_RUN).type("5 6\n7\n8"), "5 6\n7\n8", new Random(seed), 15);
    }

    private static void wander(ScriptedRun session, String input, Random random, int moves) {
        long end = session.forward(Move.CONTINUE).debugger.now();
        session.debugger
                .breakpoints()
                .addLine(1 + random.nextInt(session.program.source().lineCount()), "");
        for (int i = 0; i < moves; i++) {
            StepSize stepSize = StepSize.values()[random.nextInt(StepSize.values().length)];
            Move move = Move.values()[random.nextInt(Move.values().length)];
            session.by(stepSize);
            switch (random.nextInt(5)) {
                case 0 -> session.debugger.goTo(random.nextLong(end + 1), Cancellation.never());
                case 1 -> session.debugger.goNear(random.nextLong(end + 1), Cancellation.never());
                case 2 -> session.forward(move);
                default -> session.back(move);
            }
            session.debugger.traceTable(random.nextInt(4));
            ScriptedRun fresh =
                    new ScriptedRun(session.program, true).type(input).by(stepSize);
            fresh.debugger.goTo(session.debugger.now(), Cancellation.never());
            if (session.debugger.status() == Status.FAILED) {
                fresh.forward(Move.INTO);
            }
            assertThat(session.everything()).isEqualTo(fresh.everything());
        }
    }

    @ParameterizedTest
    @RandomSeeds(count = 15, from = 4)
    void everyMoveLandsOnTheStopsThatSingleStepsPass(long seed) {
        Random random = new Random(seed);
        StepSize stepSize = random.nextBoolean() ? StepSize.EXPRESSION : StepSize.INSTRUCTION;
        ScriptedRun session = new RandomPrograms(random).next().by(stepSize);
        Debugger debugger = session.debugger;
        List<Stop> stops = new ArrayList<>();
        for (; debugger.status() == Status.READY; session.forward(Move.INTO)) {
            stops.add(new Stop(debugger.now(), debugger.depth()));
        }
        long end = debugger.now();
        for (int i = 0; i < 40; i++) {
            int from = random.nextInt(stops.size());
            Move move = List.of(Move.INTO, Move.OVER, Move.OUT).get(random.nextInt(3));
            int deepest =
                    move == Move.INTO ? Integer.MAX_VALUE : stops.get(from).depth() - (move == Move.OUT ? 1 : 0);
            if (stops.get(from).step() == end) {
                continue;
            }
            debugger.goTo(stops.get(from).step(), Cancellation.never());
            assertThat(session.forward(move).debugger.now())
                    .isEqualTo(stops.subList(from + 1, stops.size()).stream()
                            .filter(stop -> stop.depth() <= deepest)
                            .mapToLong(Stop::step)
                            .min()
                            .orElse(end));
            debugger.goTo(stops.get(from).step(), Cancellation.never());
            assertThat(session.back(move).debugger.now())
                    .isEqualTo(stops.subList(0, from).stream()
                            .filter(stop -> stop.depth() <= deepest)
                            .mapToLong(Stop::step)
                            .max()
                            .orElse(stops.get(0).step()));
        }
    }
}
