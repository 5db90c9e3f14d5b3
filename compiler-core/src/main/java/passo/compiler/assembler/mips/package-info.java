/**
 * Assembles MIPS as SPIM reads it. Start at {@code MipsAssembler}: it takes each statement from {@code MipsScanner} to
 * {@code InstructionReader} or to {@code DataSegment}, and fills in the labels at the end.
 */
package passo.compiler.assembler.mips;
