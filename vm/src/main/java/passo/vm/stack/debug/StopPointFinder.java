package passo.vm.stack.debug;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Site;
import passo.vm.debug.StepSize;
import passo.vm.debug.StopPoints;

/** Reads the {@link StopPoints} of bytecode off the {@link Site} that the compiler left for each instruction. */
final class StopPointFinder {
    private final Program program;
    private final int size;
    private final BitSet statements = new BitSet();
    private final BitSet afterCalls = new BitSet();
    private final NavigableMap<Integer, Integer> byLine = new TreeMap<>();
    private final Map<Integer, Integer> openings = new HashMap<>();
    private int entryOfMain = -1;

    private StopPointFinder(Program program) {
        this.program = program;
        this.size = program.code().size();
    }

    static StopPoints find(Program program) {
        StopPointFinder finder = new StopPointFinder(program);
        finder.findStatements();
        finder.findCalls();
        return finder.stopPoints();
    }

    private void findStatements() {
        Set<Integer> linesWithLoop = new HashSet<>();
        int statementStart = 0;
        for (int pc = 0; pc < size; pc++) {
            Site site = program.sites().get(pc);
            if (site.startsStatement()) {
                statementStart = pc;
                statements.set(pc);
                byLine.putIfAbsent(program.lineAt(pc), pc);
            }
            // A breakpoint on a counting loop is meant for every pass, not for the assignment that begins it.
            if (site.role() == Site.Role.LOOP_EXIT && linesWithLoop.add(program.lineAt(pc))) {
                byLine.put(program.lineAt(pc), statementStart);
            }
        }
    }

    /** The one call that the student did not write is the compiler's own call of {@code main}. */
    private void findCalls() {
        for (int pc = 0; pc < size; pc++) {
            Instruction instruction = program.code().get(pc);
            if (instruction.opcode() == Opcode.CALL) {
                Routine callee = program.routines().get(instruction.index());
                if (program.sites().get(pc).role() == Site.Role.CALL) {
                    afterCalls.set(pc + 1, callee.returnsValue());
                } else {
                    entryOfMain = callee.entry();
                }
            }
        }
    }

    private StopPoints stopPoints() {
        BitSet byStatement = (BitSet) statements.clone();
        byStatement.or(afterCalls);
        BitSet byInstruction = new BitSet();
        byInstruction.set(0, size);
        Map<StepSize, BitSet> byStepSize = Map.of(
                StepSize.STATEMENT, byStatement,
                StepSize.EXPRESSION, expressionStops(),
                StepSize.INSTRUCTION, byInstruction);
        int startOfMain = entryOfMain < 0 ? -1 : statements.nextSetBit(entryOfMain);
        return new StopPoints(statements, byStepSize, byLine, openings, startOfMain);
    }

    /**
     * Every statement, and every instruction that means something in the source. In {@code x = 1;} the push of 1 does
     * not, so the stop at the statement's start stands for the store too, and the store gets none of its own.
     */
    private BitSet expressionStops() {
        BitSet stops = (BitSet) statements.clone();
        IntStream.range(0, size).filter(pc -> !isBookkeeping(pc)).forEach(stops::set);
        for (int start : statements.stream().toArray()) {
            int pc = start;
            while (isBookkeeping(pc) && leadsOnWithinItsStatement(pc)) {
                pc++;
            }
            if (pc > start && stops.get(pc)) {
                stops.clear(pc);
                openings.put(start, pc);
            }
        }
        return stops;
    }

    private boolean isBookkeeping(int pc) {
        return program.sites().get(pc).role() == Site.Role.NONE;
    }

    private boolean leadsOnWithinItsStatement(int pc) {
        boolean jumps = program.code().get(pc).isJump();
        return !jumps && pc + 1 < size && !statements.get(pc + 1);
    }
}
