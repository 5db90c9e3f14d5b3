/**
 * The stack code that every language compiles to, and what the debugger is told about it. It is only data: the compiler
 * writes it and {@code passo.vm.stack} runs it. Start at {@link passo.vm.bytecode.Opcode}, then
 * {@link passo.vm.bytecode.Program}.
 */
package passo.vm.bytecode;
