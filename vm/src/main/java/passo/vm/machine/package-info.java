/**
 * What every machine is: something that executes a given number of instructions, reads an {@code Input}, writes an
 * {@code Output} and stops at {@code Traps}. Start at {@link passo.vm.machine.Machine}.
 */
package passo.vm.machine;
