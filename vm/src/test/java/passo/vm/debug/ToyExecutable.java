package passo.vm.debug;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import passo.vm.machine.Evaluation;
import passo.vm.machine.Input;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Output;
import passo.vm.machine.Traps;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * The plug of the {@link ToyMachine}. Its register is the one variable, {@code r}, and the one condition is "r = N".
 */
record ToyExecutable(SourceText source) implements Executable {
    @Override
    public MachineModel model() {
        return () -> "toy";
    }

    @Override
    public ToyMachine load(Input input, Output output) {
        return new ToyMachine(source, input, output);
    }

    @Override
    public StopPoints stops() {
        BitSet statements = new BitSet();
        NavigableMap<Integer, Integer> byLine = new TreeMap<>();
        for (int pc = 0; pc < source.lineCount(); pc++) {
            statements.set(pc);
            byLine.put(pc + 1, pc);
        }
        return StopPoints.ofMachineCode(source.lineCount(), statements, byLine);
    }

    @Override
    public DebugTarget loadForDebugging(Input input, Output output) {
        return new Target(load(input, output), source, stops());
    }

    private record Target(ToyMachine machine, SourceText source, StopPoints stops) implements DebugTarget {
        @Override
        public Span spanAt(int pc) {
            return source.line(pc + 1);
        }

        @Override
        public WatchValue evaluate(String expression, int level) {
            return new WatchValue(expression, Integer.toString(machine.register()), true, 0, null);
        }

        @Override
        public Condition compile(String condition, int pc) {
            int wanted = Integer.parseInt(condition.substring("r = ".length()));
            return Condition.of(() -> new Evaluation(machine.register() == wanted ? 1 : 0, null));
        }

        @Override
        public MemoryRange placeOf(String expression, int level) {
            return new MemoryRange(0, 1);
        }

        @Override
        public StopCondition writesInto(MemoryRange place, boolean everyWrite) {
            return StopCondition.at(Traps.at(stops.where(pc -> machine.wordsAt(pc)[0].matches("add|read"))));
        }

        @Override
        public boolean isAssigned(int address) {
            return true;
        }

        @Override
        public Narration lastStep(Timeline timeline, StepSize stepSize) {
            return Narration.NONE;
        }

        @Override
        public String instructionSummary() {
            return source.text(machine.span());
        }

        @Override
        public List<Snapshot.Frame> frames(SnapshotDetail detail) {
            return List.of(new Snapshot.Frame(0, 0, "", machine.span(), machine.pc() + 1, List.of()));
        }

        @Override
        public List<TraceTable.Value> tracedValues(int level) {
            return List.of(new TraceTable.Value("r", Integer.toString(machine.register()), null));
        }
    }
}
