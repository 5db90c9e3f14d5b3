package passo.vm.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;

/**
 * The calls of a run as a tree, with their arguments and results.
 *
 * @param calls each after its caller
 * @param complete false if earlier calls may have been left out
 */
public record CallTree(List<Call> calls, boolean complete) {
    /** How many of the calls that were already open at the start of the stretch are looked up. */
    private static final int ANCESTORS = 12;

    /** Calls are looked for no further back than this many steps, so that a long run is as quick as a short one. */
    private static final long LONGEST_STRETCH = 20_000_000;

    /**
     * One call.
     *
     * @param caller the position of its caller in the list, or -1
     * @param result null while it is open; empty if it returned no value
     */
    public record Call(
            long entryStep,
            int caller,
            String text,
            @Nullable String result) {}

    /** How calls and returns look on one kind of machine. */
    public interface Reader {
        /** The instructions that may call or return. */
        Traps candidates();

        boolean isCall();

        /** The call that the next instruction makes, with its arguments. */
        String call();

        /** What the next instruction returns, which may be empty, or null if it does not return. */
        @Nullable
        String result();
    }

    /** For a machine without calls. With no candidates, nothing else is asked of it. */
    static final Reader NO_CALLS = new Reader() {
        @Override
        public Traps candidates() {
            return Traps.NONE;
        }

        @Override
        public boolean isCall() {
            return false;
        }

        @Override
        public String call() {
            return "";
        }

        @Override
        public @Nullable String result() {
            return null;
        }
    };

    static CallTree endingNow(Timeline timeline, Reader reader, int count) {
        long present = timeline.now();
        long earliest = Math.max(0, present - LONGEST_STRETCH);
        StopCondition atCall = new StopCondition(reader.candidates(), reader::isCall);
        Deque<Long> latest = timeline.latest(count + 1, atCall, timeline::now, earliest);
        boolean complete = latest.size() <= count && earliest == 0;
        if (latest.size() > count) {
            latest.removeFirst();
        }
        long first = latest.isEmpty() ? present : latest.getFirst();
        Machine machine = timeline.machine();
        Recorder recorder = new Recorder(machine, reader);
        timeline.goTo(first);
        long[] openCalls = IntStream.rangeClosed(Math.max(1, machine.depth() - ANCESTORS + 1), machine.depth())
                .mapToLong(machine::entryStepAt)
                .toArray();
        for (long entryStep : openCalls) {
            timeline.goTo(entryStep - 1);
            recorder.call();
        }
        timeline.scan(first, present, StopCondition.at(reader.candidates()), () -> {
            if (reader.isCall()) {
                recorder.call();
            } else {
                recorder.leave();
            }
        });
        return new CallTree(List.copyOf(recorder.calls), complete);
    }

    private static final class Recorder {
        private final Machine machine;
        private final Reader reader;
        private final List<Call> calls = new ArrayList<>();
        private final Deque<Integer> open = new ArrayDeque<>();

        Recorder(Machine machine, Reader reader) {
            this.machine = machine;
            this.reader = reader;
        }

        void call() {
            calls.add(new Call(machine.steps() + 1, open.isEmpty() ? -1 : open.getFirst(), reader.call(), null));
            open.push(calls.size() - 1);
        }

        void leave() {
            String result = open.isEmpty() ? null : reader.result();
            if (result != null) {
                int index = open.pop();
                Call call = calls.get(index);
                calls.set(index, new Call(call.entryStep(), call.caller(), call.text(), result));
            }
        }
    }
}
