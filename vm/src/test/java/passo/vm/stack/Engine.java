package passo.vm.stack;

import passo.vm.bytecode.Program;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Input;
import passo.vm.machine.Loader;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Output;
import passo.vm.stack.jit.FastStackMachine;

/** The three ways to run bytecode, which must never be told apart. */
public enum Engine {
    INTERPRETER,
    WARM_UP_LOOP,
    JVM_CODE;

    private static final long MAX_STEPS = 20_000_000;

    public StackMachine load(Program program, Input input, Output output) {
        return switch (this) {
            case INTERPRETER -> new StackMachine(program, input, output);
            case WARM_UP_LOOP -> new FastStackMachine(program, input, output, Long.MAX_VALUE);
            case JVM_CODE -> new FastStackMachine(program, input, output, 0);
        };
    }

    public Loader loader(Program program) {
        return new Loader() {
            @Override
            public MachineModel model() {
                return StackMachine.MODEL;
            }

            @Override
            public StackMachine load(Input input, Output output) {
                return Engine.this.load(program, input, output);
            }
        };
    }

    /** Runs to the end, or to a limit that keeps a test from hanging. */
    public CapturedRun run(Program program, String input) {
        return CapturedRun.of(loader(program), input, MAX_STEPS, 1_000_000);
    }
}
