/**
 * Integer MIPS32 as SPIM runs it: little-endian, with no delay slots. A pseudo-instruction is not expanded, so one line
 * of assembly is one step.
 *
 * <p>Start at {@code MipsOpcode} and {@code MipsMachine}. {@code MipsDecoder} and {@code MipsNarrator} only explain the
 * instructions to the debugger.
 */
package passo.vm.mips;
