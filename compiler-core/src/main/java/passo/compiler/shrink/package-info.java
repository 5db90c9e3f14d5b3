/**
 * Makes a program that breaks a compiler as small as it can be while it still does. The
 * {@link passo.compiler.shrink.Shrinker} tries changes to the text, which the other classes read off the parse tree.
 * They know no language: a change that makes no sense in one is simply refused by its parser or its checker.
 */
package passo.compiler.shrink;
