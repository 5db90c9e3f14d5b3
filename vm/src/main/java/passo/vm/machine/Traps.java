package passo.vm.machine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The instructions on arriving at which a machine returns. The sets are never changed once they are here.
 *
 * @param shallow these count only while at most {@code maxDepth} calls are open, so that stepping over a call runs it
 *     at full speed
 * @param guards for some of {@code always}, a condition. A machine may pass such a trap while the condition is false;
 *     whoever set it must still test the condition.
 */
public record Traps(BitSet always, BitSet shallow, int maxDepth, Map<Integer, Guard> guards) {
    /** A breakpoint's condition in a form that one kind of machine can test as it runs. Others ignore it. */
    public interface Guard {}

    public static final Traps NONE = at(new BitSet());

    public static Traps at(BitSet instructions) {
        return new Traps(instructions, new BitSet(), 0, Map.of());
    }

    /** A trap at the start of a statement, which matters only when the condition, if any, is true or fails. */
    public static Traps at(int pc, @Nullable Guard condition) {
        BitSet instruction = new BitSet();
        instruction.set(pc);
        return new Traps(instruction, new BitSet(), 0, condition == null ? Map.of() : Map.of(pc, condition));
    }

    public static Traps upToDepth(BitSet instructions, int maxDepth) {
        return new Traps(new BitSet(), instructions, maxDepth, Map.of());
    }

    public boolean catches(int pc, int depth) {
        return always.get(pc) || (depth <= maxDepth && shallow.get(pc));
    }

    public Traps or(Traps other) {
        Map<Integer, Guard> both = new HashMap<>(guards);
        both.putAll(other.guards);
        both.keySet().removeIf(pc -> always.get(pc) && other.always.get(pc));
        return new Traps(
                union(always, other.always), union(shallow, other.shallow), Math.max(maxDepth, other.maxDepth), both);
    }

    private static BitSet union(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.or(second);
        return both;
    }
}
