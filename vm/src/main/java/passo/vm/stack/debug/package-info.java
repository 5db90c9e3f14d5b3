/**
 * The stack machine as the debugger sees it: where it may pause, its frames and variables, watches, and the sentence
 * that tells what a step did. Start at {@link passo.vm.stack.debug.StackExecutable}, then {@code StackTarget}.
 */
package passo.vm.stack.debug;
