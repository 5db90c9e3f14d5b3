/** Reads programs for Louden's Tiny Machine. Start at {@code TmLoader}; {@code TmLine} reads one line. */
package passo.compiler.assembler.tm;
