package passo.vm.stack.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.machine.Traps;

/** The instructions that make one {@link Chunk}: those of a routine from {@code start} up to {@code end}. */
record ChunkPlan(Program program, Routine routine, int start, int end) {
    static ChunkPlan ofRoutineAt(Program program, int pc) {
        Routine routine = program.routineAt(pc);
        return new ChunkPlan(program, routine, routine.entry(), routine.end());
    }

    int length() {
        return end - start;
    }

    boolean contains(int pc) {
        return start <= pc && pc < end;
    }

    /**
     * Where the chunk can be entered: at its start, at the top of a loop, where another chunk jumps in, and where the
     * run goes on after a call or a trap. The fewer entries there are, the better HotSpot optimises the rest.
     */
    NavigableSet<Integer> entries(Traps traps) {
        NavigableSet<Integer> entries = new TreeSet<>();
        entries.add(start);
        for (int pc = routine.entry(); pc < routine.end(); pc++) {
            Instruction instruction = program.code().get(pc);
            if (closesLoop(pc) || (instruction.isJump() && !contains(pc))) {
                entries.add(instruction.index());
            }
            if (instruction.opcode() == Opcode.CALL || traps.always().get(pc)) {
                entries.add(pc + 1);
            }
        }
        return entries.subSet(start, true, end, false);
    }

    /**
     * The variables that are read in loops, those of the innermost loops first. The top level has none to offer, since
     * its variables are the globals, which any call may change.
     */
    List<Integer> busiestSlots(int most) {
        List<Integer> slots = new ArrayList<>();
        if (routine.entry() == program.topLevel().entry()) {
            return slots;
        }
        int[] loops = loopsAcross();
        int deepest = 0;
        for (int nesting : loops) {
            deepest = Math.max(deepest, nesting);
        }
        for (int nesting = deepest; nesting > 0; nesting--) {
            for (int pc = start; pc < end && slots.size() < most; pc++) {
                Instruction instruction = program.code().get(pc);
                boolean readHere = instruction.opcode() == Opcode.LOAD_LOCAL && loops[pc + 1 - start] == nesting;
                if (readHere && !slots.contains(instruction.index())) {
                    slots.add(instruction.index());
                }
            }
        }
        return slots;
    }

    /**
     * Cuts the chunk in two, and gives the part that holds an instruction. Going from one chunk to another is slow, so
     * the cut crosses as few loops as it can. It keeps away from the ends, so that a few cuts are enough.
     */
    ChunkPlan partWith(int pc) {
        int[] loops = loopsAcross();
        int margin = Math.max(1, length() / 8);
        int best = length() / 2;
        for (int cut = margin; cut <= length() - margin; cut++) {
            if (loops[cut] < loops[best]) {
                best = cut;
            }
        }
        int cut = start + best;
        return pc < cut ? new ChunkPlan(program, routine, start, cut) : new ChunkPlan(program, routine, cut, end);
    }

    /** For each offset from the start, how many of the chunk's loops a cut just before it would cross. */
    private int[] loopsAcross() {
        int[] loops = new int[length() + 1];
        for (int pc = start; pc < end; pc++) {
            int top = program.code().get(pc).index();
            if (closesLoop(pc) && contains(top)) {
                for (int inside = top + 1; inside <= pc; inside++) {
                    loops[inside - start]++;
                }
            }
        }
        return loops;
    }

    private boolean closesLoop(int pc) {
        Instruction instruction = program.code().get(pc);
        return instruction.isJump() && instruction.index() <= pc;
    }
}
