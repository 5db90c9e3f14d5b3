/**
 * One debugger for any machine: stepping in both directions, breakpoints and history. Start at
 * {@link passo.vm.debug.Debugger}, then {@link passo.vm.debug.Timeline}. A machine plugs in through
 * {@link passo.vm.debug.Executable}.
 */
package passo.vm.debug;
