/**
 * The public face of running a program: {@link passo.vm.RunResult} and {@link passo.vm.DebugSession}. These keep
 * working in every release. The packages below this one are not public.
 */
package passo.vm;
