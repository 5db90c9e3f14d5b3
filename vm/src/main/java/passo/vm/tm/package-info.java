/**
 * Louden's Tiny Machine: eight registers, seventeen instructions, and separate memories for code and data.
 *
 * <p>Start at {@code TmMachine}. {@code TmDecoder} only explains its instructions to the debugger.
 */
package passo.vm.tm;
