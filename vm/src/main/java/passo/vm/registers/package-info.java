/**
 * What machines with general registers and a stack in memory have in common, as the TM and MIPS do: following their
 * calls, and showing their state to the debugger. Such a machine adds only its instructions and its memory.
 *
 * <p>Start at {@code RegisterMachine}, which runs, and {@code RegisterTarget}, which the debugger sees.
 */
package passo.vm.registers;
