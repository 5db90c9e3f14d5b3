package passo.vm.stack.jit;

import passo.vm.bytecode.Program;
import passo.vm.machine.Traps;

/** The bytecode of a breakpoint's condition, which compiled code tests in line rather than stop at every pass. */
public record CompiledCondition(Program code) implements Traps.Guard {}
