package passo.vm.stack;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Scalar;
import passo.vm.machine.Fault;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The machine that runs bytecode, one instruction at a time. {@link Interpreter} says what each instruction does. */
public class StackMachine implements Machine {
    public static final MachineModel MODEL = new MachineModel() {
        @Override
        public String id() {
            return "bytecode";
        }

        @Override
        public boolean hasOperandStack() {
            return true;
        }
    };

    /**
     * The most steps, and the most {@link StackState#bulkWork}, in one {@link #run}, so that its caller is never kept
     * waiting.
     */
    protected static final int SLICE = 1 << 21;

    /** Roughly how many cells can be filled in the time of one instruction. */
    private static final int CELLS_A_STEP = 16;

    private final Program program;
    private final StackState state;
    private final Texts texts;
    private final TextInstructions textInstructions;
    private final Interpreter interpreter;
    private boolean waiting;
    private @Nullable Message fault;

    public StackMachine(Program program, Input input, Output output) {
        this.program = program;
        this.state = new StackState(new long[0]);
        this.texts = new Texts(program.texts());
        this.textInstructions = new TextInstructions(program, state, texts, input, output);
        this.interpreter = new Interpreter(program, state, textInstructions);
    }

    @Override
    public Status run(long steps, Traps traps) {
        long endStep = state.steps + Math.min(steps, SLICE);
        long endWork = state.bulkWork + SLICE;
        while (state.steps < endStep && state.bulkWork < endWork) {
            if (step() != Status.READY || traps.catches(state.pc, state.depth)) {
                break;
            }
        }
        return status();
    }

    @Override
    public Status step() {
        fault = null;
        waiting = false;
        try {
            boolean executed = interpreter.step();
            waiting = !executed && !interpreter.hasHalted();
        } catch (Fault failure) {
            fault = failure.reason();
        }
        return status();
    }

    @Override
    public Status status() {
        if (fault != null) {
            return Status.FAILED;
        }
        if (waiting) {
            return Status.WAITING;
        }
        return interpreter.hasHalted() ? Status.FINISHED : Status.READY;
    }

    public Evaluator evaluator(Program expression) {
        return new Evaluator(expression, state, textInstructions);
    }

    /** Renumbers the strings of an expression that was compiled on its own to those of this run. */
    public Program adopt(Program expression) {
        List<Instruction> code = new ArrayList<>();
        for (Instruction instruction : expression.code()) {
            if (instruction.opcode() == Opcode.PUSH_TEXT) {
                code.add(new Instruction(
                        Opcode.PUSH_TEXT, texts.numberOf(expression.texts().get(instruction.index()))));
            } else {
                code.add(instruction);
            }
        }
        return expression.withCode(code);
    }

    @Override
    public Saved save(@Nullable Saved discarded) {
        return state.copy((StackState) discarded);
    }

    @Override
    public long bytesToSave() {
        return state.bytes();
    }

    @Override
    public void restore(Saved saved) {
        state.restore((StackState) saved);
        fault = null;
        waiting = false;
    }

    @Override
    public long steps() {
        return state.steps;
    }

    @Override
    public long effort() {
        return state.steps + state.bulkWork / CELLS_A_STEP;
    }

    @Override
    public int pc() {
        return state.pc;
    }

    @Override
    public int depth() {
        return state.depth;
    }

    @Override
    public long entryStepAt(int level) {
        return state.entryStepAt(level);
    }

    @Override
    public Span span() {
        return program.sites().get(state.pc).span();
    }

    @Override
    public @Nullable Message fault() {
        return fault;
    }

    public final Program program() {
        return program;
    }

    public final StackState state() {
        return state;
    }

    /** What {@code PRINT} makes of a value. For a text, that is a string or a char array up to its end mark. */
    public String printed(long value, Scalar type) {
        return textInstructions.printed(value, type);
    }
}
