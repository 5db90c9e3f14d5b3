/**
 * Runs programs that cannot be trusted to behave, such as a student's compiler, and leaves nothing of them behind.
 * {@link passo.app.processes.ChildProcess} runs one process within limits, and
 * {@link passo.app.processes.CompilerCommand} runs a typed command on each source.
 */
package passo.app.processes;
