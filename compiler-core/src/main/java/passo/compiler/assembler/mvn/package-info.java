/**
 * Reads assembly and object code for the MVN, and links the modules into an image of its memory.
 *
 * <p>Start at {@code MvnLinker}. {@code MvnText} cuts each file into fields, {@code Assembler} or {@code ObjectCode}
 * makes an {@code ObjectModule} of them, and {@code ExportTable} and {@code Relocator} join those. {@code MvnDialect}
 * offers it to the rest of Passo.
 */
package passo.compiler.assembler.mvn;
