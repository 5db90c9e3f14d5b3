package passo.vm.stack.debug;

import java.util.BitSet;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.StopCondition;
import passo.vm.debug.StopPoints;
import passo.vm.machine.Traps;
import passo.vm.stack.Cells;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;

/** Finds the instructions that write to given cells: those that might, and whether the next one will. */
final class Writes {
    private final Program program;
    private final StackState state;
    private final StopPoints stops;

    Writes(StackMachine machine, StopPoints stops) {
        this.program = machine.program();
        this.state = machine.state();
        this.stops = stops;
    }

    /**
     * Holds just before an instruction that writes into the place, for as long as the call that owns it lasts.
     *
     * @param everyWrite whether a declaration, and a store that changes nothing, count too
     */
    StopCondition into(MemoryRange place, boolean everyWrite) {
        int level = state.levelOf(place.address());
        long owner = state.entryStepAt(level);
        int slot = place.address() - state.frameAt(level);
        Routine routine = program.routineAt(state.pcAt(level));
        // A store through an address can reach any element, but never a variable that has a slot of its own.
        boolean element = routine.variables().stream().noneMatch(variable -> variable.slot() == slot);
        BitSet candidates = stops.where(pc -> {
            Instruction instruction = program.code().get(pc);
            boolean inOwner = routine.entry() <= pc && pc < routine.end();
            return switch (instruction.opcode()) {
                case STORE_GLOBAL -> level == 0 && instruction.index() == slot;
                case STORE_LOCAL -> inOwner && instruction.index() == slot;
                case DECLARE -> everyWrite && inOwner && instruction.index() == slot;
                case NEW_ARRAY ->
                    everyWrite
                            && inOwner
                            && instruction.index() < slot
                            && slot <= instruction.index() + instruction.second();
                case STORE, COPY_CHARS, READ_CHARS -> element;
                default -> false;
            };
        });
        return new StopCondition(
                Traps.at(candidates),
                () -> state.depth >= level
                        && state.entryStepAt(level) == owner
                        && nextWrites(place, level, everyWrite));
    }

    private boolean nextWrites(MemoryRange place, int level, boolean everyWrite) {
        return switch (program.code().get(state.pc).opcode()) {
            case STORE -> {
                int address = (int) state.cell(state.sp - 2);
                yield overlaps(place, address, 1) && (everyWrite || wouldChange(address));
            }
            case COPY_CHARS -> overlaps(place, state.cell(state.sp - 2));
            case READ_CHARS -> overlaps(place, state.cell(state.sp - 1));
            case STORE_GLOBAL -> everyWrite || wouldChange(place.address());
            default -> state.depth == level && (everyWrite || wouldChange(place.address()));
        };
    }

    private boolean wouldChange(int address) {
        return state.cell(address) != state.cell(state.sp - 1);
    }

    private static boolean overlaps(MemoryRange place, long array) {
        return overlaps(place, Cells.address(array), Cells.length(array));
    }

    private static boolean overlaps(MemoryRange place, int address, int length) {
        return address < place.address() + place.length() && place.address() < address + length;
    }
}
