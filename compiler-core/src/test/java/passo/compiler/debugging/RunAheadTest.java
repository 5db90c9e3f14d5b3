package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LONG;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.testing.RandomSeeds;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Executable;
import passo.vm.debug.Move;
import passo.vm.debug.RunMap;
import passo.vm.debug.RunProgress;
import passo.vm.debug.Scout;
import passo.vm.debug.StepSize;
import passo.vm.machine.Device;
import passo.vm.machine.Status;

class RunAheadTest {
    private static final Cancellation NEVER = Cancellation.never();

    private static RunMap explored(Debugger debugger) {
        Scout scout = new Scout(new Scout.Briefing(debugger));
        while (!scout.isDone()) {
            scout.advance();
        }
        return scout.map();
    }

    private static RunProgress progress(ScriptedRun run) {
        return explored(run.debugger).progressOf(run.debugger);
    }

    @ParameterizedTest
    @RandomSeeds(count = 25, from = 12)
    void runningAheadChangesNothingThatCanBeSeen(long seed) {
        ScriptedRun program = new RandomPrograms(new Random(seed)).next();
        walkWithAndWithoutAScout(program.program, "", new Random(seed));
    }

    @ParameterizedTest
    @RandomSeeds(count = 4, from = 13)
    void norDoesItInAnyLanguageWhileInputIsTyped(long seed) {
        ScriptedRun.SAMPLES.forEach(
                (name, input) -> walkWithAndWithoutAScout(ScriptedRun.sample(name).program, input, new Random(seed)));
    }

    private static void walkWithAndWithoutAScout(CompileResult program, String input, Random random) {
        List<ScriptedRun> runs = List.of(new ScriptedRun(program, true), new ScriptedRun(program, true));
        List<StringBuilder> streams = List.of(new StringBuilder(), new StringBuilder());
        int line = 1 + random.nextInt(program.source().lineCount());
        for (int i = 0; i < 2; i++) {
            runs.get(i).debugger.console().mirrorTo(streams.get(i)::append);
            runs.get(i).debugger.breakpoints().addLine(line, "");
        }
        for (int turn = 0; turn < 20; turn++) {
            StepSize size = StepSize.values()[random.nextInt(3)];
            Move move = Move.values()[random.nextInt(4)];
            boolean forward = random.nextInt(3) > 0;
            for (ScriptedRun run : runs) {
                if (run.debugger.status() == Status.WAITING) {
                    run.type(input);
                }
                if (forward) {
                    run.by(size).forward(move);
                } else {
                    run.by(size).back(move);
                }
            }
            progress(runs.get(0));
            assertThat(runs.get(0).snapshot()).isEqualTo(runs.get(1).snapshot());
            assertThat(hits(runs.get(0))).isEqualTo(hits(runs.get(1)));
            assertThat(streams.get(0)).hasToString(streams.get(1).toString());
        }
    }

    private static List<Long> hits(ScriptedRun run) {
        return run.debugger.breakpoints().all().stream().map(Breakpoint::hits).toList();
    }

    @ParameterizedTest
    @RandomSeeds(count = 12, from = 14)
    void thePositionIsHowManyStepsLeadThereAndDraggingGoesToTheSamePlace(long seed) {
        Random random = new Random(seed);
        StepSize size = StepSize.values()[random.nextInt(3)];
        ScriptedRun stepped = new RandomPrograms(random).next().by(size);
        ScriptedRun dragged = new ScriptedRun(stepped.program, true).by(size);
        RunMap map = explored(dragged.debugger);
        long length = map.progressOf(dragged.debugger).length();
        for (long taken = 1; taken <= length; taken++) {
            stepped.forward(Move.INTO);
            if (taken < length && random.nextLong(length) < 8) {
                map.goTo(dragged.debugger, size, taken, NEVER);
                assertThat(dragged.everything()).isEqualTo(stepped.everything());
                assertThat(map.progressOf(stepped.debugger).position()).isEqualTo(taken);
            }
        }
        map.goTo(dragged.debugger, size, length, NEVER);
        assertThat(dragged.debugger.now()).isEqualTo(stepped.debugger.now());
        assertThat(dragged.debugger.status()).isIn(Status.FINISHED, Status.FAILED);
    }

    @Test
    void theMapMarksOutputHitsAndTheError() {
        ScriptedRun run = ScriptedRun.ofMain("int i; i = 2;\nwhile (1) {\nprintln(6 / i);\ni = i - 1; }");
        run.breakAt(4, "i < 2");
        assertThat(progress(run.forward(Move.INTO)))
                .isEqualTo(new RunProgress(StepSize.STATEMENT, 1, 9, Status.FAILED, List.of(3L, 6L), List.of(6L)));
        assertThat(run.console()).isEmpty();
    }

    @Test
    void itStopsWhereInputIsWantedAndGoesOnWhenThatIsGiven() {
        ScriptedRun run = ScriptedRun.ofMain("int n; n = 0; n = input(); while (n > 0) n = n - 1;");
        Scout scout = new Scout(new Scout.Briefing(run.debugger));
        scout.advance();
        assertThat(scout.map().ending()).isEqualTo(Status.WAITING);
        assertThat(run.debugger.status()).isEqualTo(Status.READY);

        assertThat(scout.accept(new Scout.Briefing(run.type("3").debugger))).isTrue();
        scout.advance();
        assertThat(scout.map().progressOf(run.debugger))
                .extracting(RunProgress::length, RunProgress::ending)
                .containsExactly(10L, Status.FINISHED);

        run.debugger.dropUnreadInput();
        assertThat(scout.accept(new Scout.Briefing(run.type("4").debugger))).isFalse();
    }

    @Test
    void anEndlessRunHasNoEndAndFewMarks() {
        RunProgress progress =
                progress(ScriptedRun.ofMain("int i; while (1) { i = i + 1; if (i / 64 * 64 == i) println(i); }"));
        assertThat(progress.ending()).isEqualTo(Status.READY);
        assertThat(progress.length()).isGreaterThan(5_000_000);
        assertThat(progress.outputs())
                .hasSizeBetween(300, 1_024)
                .last(LONG)
                .isGreaterThan(progress.length() * 99 / 100);
    }

    @Test
    void farBeyondTheMapItCountsInstructions() {
        ScriptedRun run = ScriptedRun.ofMain("int i; i = 0; while (i < 900000) i = i + 1;");
        RunMap blank = new Scout.Briefing(run.debugger).blankMap();
        RunProgress progress = blank.progressOf(run.forward(Move.CONTINUE).debugger);
        assertThat(progress.unit()).isEqualTo(StepSize.INSTRUCTION);
        assertThat(progress.ending()).isEqualTo(Status.FINISHED);
    }

    @Test
    void itReadsDevicesAndWritesToNone() {
        Device disk = new Device(new byte[] {1, 2});
        Executable program = ScriptedRun.of("mvn", " GD /300\n PD /300\nend HM end\n")
                .program
                .executable();
        Debugger debugger = new Debugger(program.withDevices(Map.of(0x300, disk)::get), true);
        assertThat(explored(debugger).progressOf(debugger))
                .extracting(RunProgress::length, RunProgress::ending)
                .containsExactly(3L, Status.FINISHED);
        assertThat(disk.medium().isWritten()).isFalse();
    }
}
