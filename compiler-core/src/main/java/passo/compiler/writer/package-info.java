/**
 * What the languages' writers of random programs share. A {@link passo.compiler.writer.ProgramWriter} makes the
 * choices, and its subclass in each language's package spells them.
 */
package passo.compiler.writer;
