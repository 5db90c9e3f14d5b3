/**
 * Finds the system's C compiler or LLVM tools, and builds an executable with them. See
 * {@link passo.app.toolchain.NativeCompiler}.
 */
package passo.app.toolchain;
