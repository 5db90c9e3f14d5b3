package passo.vm.registers;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Scalar;
import passo.vm.debug.StopPoints;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * What the debugger knows about a program for a register machine.
 *
 * @param spans the source of each instruction, and one more for the place just past the last
 * @param labels the name of each instruction that has one
 * @param compiled null unless the source is in another language than the machine's own
 */
public record DebugInfo(
        SourceText source,
        List<Span> spans,
        Map<Integer, String> labels,
        List<Slot> globals,
        @Nullable Compiled compiled) {

    /**
     * What a compiler adds.
     *
     * @param assembly the same program as the text that was generated
     * @param statements for each instruction, the statement that it belongs to
     * @param routines by their first instruction; the top level's is 0
     * @param supportStart the code from here on has no source, and is shown at its caller's
     * @param failures the instructions whose fault stands for an error of the source program
     */
    public record Compiled(
            DebugInfo assembly,
            List<Span> statements,
            StopPoints stops,
            Map<Integer, Routine> routines,
            Linkage linkage,
            int supportStart,
            Map<Integer, Failure> failures) {}

    /**
     * How a call's record is found. Its frame pointer is {@code shift} away from what the register {@code anchor} held
     * when the call was made. That is true even in the prologue, before the frame pointer itself has been set.
     *
     * @param topLevel the frame pointer of the code outside all functions
     */
    public record Linkage(int framePointer, int anchor, int shift, int topLevel) {}

    /** A function, or the top level, and the fields of its activation record. */
    public record Routine(String name, @Nullable Scalar result, List<Slot> slots) {}

    /** The key of a message, and the registers that hold its arguments. */
    public record Failure(String key, List<Integer> registers) {}

    /** In assembly every instruction is a statement. */
    public StopPoints stops() {
        if (compiled != null) {
            return compiled.stops();
        }
        BitSet all = new BitSet();
        all.set(0, spans.size());
        NavigableMap<Integer, Integer> byLine = new TreeMap<>();
        for (int pc = 0; pc < spans.size() - 1; pc++) {
            if (spans.get(pc).length() > 0) {
                byLine.putIfAbsent(source.lineOf(spans.get(pc).start()), pc);
            }
        }
        return StopPoints.ofMachineCode(spans.size(), all, byLine);
    }

    /** An instruction as its assembly spells it; empty where none was written. */
    public String instructionAt(int pc) {
        return compiled == null
                ? source.quote(spans.get(pc))
                : compiled.assembly().instructionAt(pc);
    }

    boolean isSupport(int pc) {
        return compiled != null && pc >= compiled.supportStart();
    }
}
