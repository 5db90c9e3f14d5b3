/**
 * From three-address code to MIPS assembly that SPIM runs. Start at {@code MipsBackEnd}; {@code MipsRoutine} has a
 * template for each quadruple. The run-time support is the resource {@code runtime.s}.
 */
package passo.compiler.codegen.mips;
