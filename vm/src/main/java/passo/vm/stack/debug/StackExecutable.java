package passo.vm.stack.debug;

import java.util.function.Supplier;
import passo.vm.bytecode.Program;
import passo.vm.debug.DebugTarget;
import passo.vm.debug.Executable;
import passo.vm.debug.StopPoints;
import passo.vm.machine.Input;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Output;
import passo.vm.stack.StackMachine;
import passo.vm.stack.jit.FastStackMachine;

/** Bytecode as a program that can be run and debugged. The compiler lends its front end for the watches. */
public record StackExecutable(Program program, Supplier<ExpressionCompiler> watchCompiler) implements Executable {
    @Override
    public MachineModel model() {
        return StackMachine.MODEL;
    }

    @Override
    public StackMachine load(Input input, Output output) {
        return new FastStackMachine(program, input, output);
    }

    @Override
    public StopPoints stops() {
        return StopPointFinder.find(program);
    }

    @Override
    public DebugTarget loadForDebugging(Input input, Output output) {
        return new StackTarget(load(input, output), stops(), watchCompiler.get());
    }
}
