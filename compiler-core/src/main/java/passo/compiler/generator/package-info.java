/**
 * Makes the programs with which a student's compiler is tested. A language's writer drafts one, the
 * {@link passo.compiler.generator.ProgramGenerator} strikes out what is not a fair test, and it may then be given
 * comments and one mistake.
 */
package passo.compiler.generator;
