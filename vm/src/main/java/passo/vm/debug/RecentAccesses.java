package passo.vm.debug;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.text.Span;

/**
 * What the last instructions read and wrote. Nothing is recorded while a program runs: the stretch is replayed when
 * someone asks, so the answer is the same however the run came to this step.
 */
final class RecentAccesses {
    /** Enough for nearly every step. */
    static final int USUAL_STEP = 100;

    /** Less than {@link Timeline#MARGIN}, so that the checkpoint that is left near the present serves for it. */
    static final int ONE_CALL = 16_000;

    private final DebugTarget target;
    private final Machine machine;
    private final int level;
    private final long call;
    private final List<Access> ofLastStep = new ArrayList<>();
    private final Map<Integer, List<Access>> byLine = new HashMap<>();

    /** The statements that the call has begun since it came to the line that it is on. */
    private final Set<Integer> begunInThisPass = new HashSet<>();

    private int lineOfThisPass;
    private boolean coversLastStep;

    private RecentAccesses(DebugTarget target, int level) {
        this.target = target;
        this.machine = target.machine();
        this.level = level;
        this.call = machine.entryStepAt(level);
    }

    /** Replays that many steps before {@code end}, and follows the lines of the call that is now at the level. */
    static RecentAccesses before(long end, int stretch, Timeline timeline, StepSize stepSize, int level) {
        RecentAccesses recent = new RecentAccesses(timeline.target(), level);
        return timeline.visit(() -> {
            timeline.goTo(Math.max(0, end - stretch));
            recent.replayTo(end, timeline.target().stops().of(stepSize));
            return recent;
        });
    }

    private void replayTo(long end, BitSet stops) {
        while (machine.steps() < end && machine.status() == Status.READY) {
            if (stops.get(machine.pc())) {
                ofLastStep.clear();
                coversLastStep = true;
            }
            noteNewPass();
            Access access = target.observeStep();
            if (access != null) {
                ofLastStep.add(access);
                if (access.call() == call) {
                    byLine.computeIfAbsent(lineOf(access.span().start()), line -> new ArrayList<>())
                            .add(access);
                }
            }
        }
        // The values of the last pass would contradict the variables, beside the very line that is about to run.
        noteNewPass();
    }

    /**
     * A line forgets its values when the call comes to it again. The test of a {@code for} is one pass with its step.
     */
    private void noteNewPass() {
        int pc = machine.pc();
        if (!target.stops().statements().get(pc) || machine.depth() != level || machine.entryStepAt(level) != call) {
            return;
        }
        Span statement = target.statementAt(pc);
        int line = lineOf(statement.start());
        if (line != lineOfThisPass || begunInThisPass.contains(pc)) {
            lineOfThisPass = line;
            begunInThisPass.clear();
            for (int each = lineOf(statement.end()); each >= line; each--) {
                byLine.remove(each);
            }
        }
        begunInThisPass.add(pc);
    }

    private int lineOf(int offset) {
        return target.source().lineOf(offset);
    }

    /** Whether the stretch reaches back to where the last step began. */
    boolean coversLastStep() {
        return coversLastStep;
    }

    List<Access> ofLastStep() {
        return ofLastStep;
    }

    /** For each line that the call has run lately, what is worth showing beside it. */
    Map<Integer, List<Access>> byLine() {
        Map<Integer, List<Access>> shown = new HashMap<>();
        byLine.forEach((line, accesses) -> shown.put(line, worthShowing(accesses)));
        return Map.copyOf(shown);
    }

    /**
     * What was made and then what was used, each name once. For {@code a[i] = x + i} that is {@code a[2]}, {@code x}
     * and {@code i}. For {@code a[i] = x} the {@code i} is left out, since the name {@code a[2]} shows it.
     */
    private static List<Access> worthShowing(List<Access> accesses) {
        Map<String, Access> byName = new LinkedHashMap<>();
        for (Access access : accesses) {
            if (access.kind() == Access.Kind.WRITE) {
                byName.put(access.name(), access);
            }
        }
        for (Access access : accesses) {
            if (!byName.containsKey(access.name()) && accesses.stream().noneMatch(other -> indexes(access, other))) {
                byName.put(access.name(), access);
            }
        }
        return List.copyOf(byName.values());
    }

    private static boolean indexes(Access index, Access element) {
        return element.name().endsWith("]")
                && element.span().contains(index.span())
                && !element.span().equals(index.span());
    }
}
