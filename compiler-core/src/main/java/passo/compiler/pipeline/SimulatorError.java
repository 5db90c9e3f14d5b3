package passo.compiler.pipeline;

import passo.vm.text.Message;

/**
 * An error that a course's simulator reports for assembly code that Passo's own assembler accepts.
 *
 * @param line counted from 1
 * @param reason names the simulator
 */
public record SimulatorError(int line, Message reason) {}
