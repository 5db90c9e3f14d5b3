/**
 * Tells whether a program, on a given input, keeps to what its course defines. Passo defines more than the courses do:
 * it starts variables at zero, wraps integers and evaluates from left to right. A student's compiler need not, so only
 * a program that relies on none of this is a fair test of it. {@link passo.compiler.defined.Trial} is the way in.
 */
package passo.compiler.defined;
