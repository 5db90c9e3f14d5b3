/**
 * From three-address code to Louden's Tiny Machine. Start at {@code TmBackEnd}; {@code TmRoutine} has a template for
 * each quadruple, and {@code TmSupport} the routines that they share.
 */
package passo.compiler.codegen.tm;
