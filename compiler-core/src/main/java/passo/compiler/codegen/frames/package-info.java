/**
 * What the back ends for the TM and MIPS share: the layout of an activation record, and a listing that remembers where
 * each instruction came from.
 *
 * <p>Start at {@code ActivationRecord}. {@code MachineBuild} assembles a back end's listing for the debugger.
 */
package passo.compiler.codegen.frames;
