package passo.vm.debug;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import passo.vm.text.SourceFile;

/**
 * The instructions before which a program can be seen paused: for each step size, and for each line.
 *
 * @param statements where a statement starts
 * @param byStepSize where a step of each size stops; a step of one statement also stops where a call has just returned
 * @param byLine where a breakpoint on each line with code stops
 * @param openings for a statement that opens with bookkeeping, such as pushing a literal, its first instruction that is
 *     worth marking when stepping by expression
 * @param startOfMain where {@code main} first stops, or -1 if the program has none
 */
public record StopPoints(
        BitSet statements,
        Map<StepSize, BitSet> byStepSize,
        NavigableMap<Integer, Integer> byLine,
        Map<Integer, Integer> openings,
        int startOfMain) {
    /** For machine code, in which an expression is no more than an instruction. Every pc is less than {@code size}. */
    public static StopPoints ofMachineCode(int size, BitSet statements, NavigableMap<Integer, Integer> byLine) {
        BitSet all = new BitSet();
        all.set(0, size);
        Map<StepSize, BitSet> byStepSize =
                Map.of(StepSize.STATEMENT, statements, StepSize.EXPRESSION, all, StepSize.INSTRUCTION, all);
        return new StopPoints(statements, byStepSize, byLine, Map.of(), -1);
    }

    public BitSet of(StepSize stepSize) {
        return requireNonNull(byStepSize.get(stepSize));
    }

    /** The instructions that pass a test. */
    public BitSet where(IntPredicate test) {
        BitSet found = new BitSet();
        of(StepSize.INSTRUCTION).stream().filter(test).forEach(found::set);
        return found;
    }

    /** The instruction whose source is marked as the next to run. */
    int marked(StepSize stepSize, int pc) {
        return stepSize == StepSize.EXPRESSION ? openings.getOrDefault(pc, pc) : pc;
    }

    /** Whether this is a stop only because a call has just handed back its value, which stepping over passes by. */
    boolean onlyShowsResult(StepSize stepSize, int pc) {
        return stepSize == StepSize.STATEMENT && !statements.get(pc);
    }

    /** The first line from this one on that has code. */
    public OptionalInt lineWithCode(int line) {
        Integer found = byLine.ceilingKey(line);
        return found == null ? OptionalInt.empty() : OptionalInt.of(found);
    }

    /** The same within one file of the program, by that file's own line numbers. */
    public OptionalInt lineWithCode(SourceFile file, int line) {
        return lineWithCode(file.toProgram(line)).stream()
                .filter(file::containsLine)
                .map(file::toOwn)
                .findFirst();
    }

    /** Where a breakpoint on the line stops, or -1 if no code follows. */
    int pcOfLine(int line) {
        Map.Entry<Integer, Integer> found = byLine.ceilingEntry(line);
        return found == null ? -1 : found.getValue();
    }
}
