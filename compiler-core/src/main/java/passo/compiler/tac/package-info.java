/**
 * Three-address code, the dragon book's intermediate form, made from the typed tree of any language. The back ends for
 * the TM and MIPS start from it.
 *
 * <p>Start at {@code Quad}, then read {@code TacGenerator}. {@code BasicBlock} cuts the code into blocks, and
 * {@code TacListing} prints it.
 */
package passo.compiler.tac;
