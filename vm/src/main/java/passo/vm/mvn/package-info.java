/**
 * The MVN, Poli-USP's von Neumann machine, with all that the debugger needs of it. Start at {@code MvnMachine.execute},
 * which has a case for each instruction. {@link passo.vm.mvn.MvnExecutable} plugs it in, and {@code MvnTarget} is its
 * face to the debugger.
 */
package passo.vm.mvn;
