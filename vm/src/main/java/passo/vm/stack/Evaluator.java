package passo.vm.stack;

import passo.vm.bytecode.Program;
import passo.vm.machine.Evaluation;
import passo.vm.machine.Fault;

/**
 * Runs one expression's code beside a paused program, any number of times. The code stores nothing and jumps only
 * forward, so it can neither change the program nor hang.
 */
public final class Evaluator {
    private final StackState host;

    /** A second set of registers over the host's memory. */
    private final StackState scratch;

    private final Interpreter interpreter;
    private final int operandCells;

    Evaluator(Program expression, StackState host, TextInstructions text) {
        this.host = host;
        this.scratch = new StackState(host.memory);
        this.interpreter = new Interpreter(expression, scratch, text);
        this.operandCells = expression.topLevel().operandCells();
    }

    /** The value with the locals of the call at that level. */
    public Evaluation at(int level) {
        // The expression's operands go above all that the program uses.
        host.grow(host.sp + operandCells);
        scratch.memory = host.memory;
        scratch.sp = host.sp;
        scratch.fp = host.frameAt(level);
        scratch.pc = 0;
        try {
            while (!interpreter.hasHalted()) {
                interpreter.step();
            }
            return new Evaluation(scratch.pop(), null);
        } catch (Fault failure) {
            return new Evaluation(0, failure.reason());
        }
    }
}
