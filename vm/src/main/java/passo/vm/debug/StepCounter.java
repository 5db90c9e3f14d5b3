package passo.vm.debug;

import java.util.BitSet;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;

/** Runs a machine one instruction at a time, and counts the steps of each size that it takes. */
final class StepCounter {
    private final Machine machine;
    private final BitSet statementStops;
    private final BitSet expressionStops;
    private final long origin;
    private long statements;
    private long expressions;

    /** The machine must stand at the tally's step. */
    StepCounter(DebugTarget target, Tally start) {
        machine = target.machine();
        statementStops = target.stops().of(StepSize.STATEMENT);
        expressionStops = target.stops().of(StepSize.EXPRESSION);
        origin = start.step() - start.instructions();
        statements = start.statements();
        expressions = start.expressions();
    }

    /** A step counts from when its stop is left. An instruction that fails or waits leaves nothing. */
    Status step() {
        int pc = machine.pc();
        long before = machine.steps();
        Status status = machine.step();
        if (machine.steps() > before) {
            statements += statementStops.get(pc) ? 1 : 0;
            expressions += expressionStops.get(pc) ? 1 : 0;
        }
        return status;
    }

    Tally tally() {
        return new Tally(machine.steps(), statements, expressions, machine.steps() - origin);
    }
}
