/**
 * The lists of what Passo can read and write, kept here so that no phase has to name a language or a target.
 *
 * <p>Start at {@code Dialects} for the languages and assemblers, and at {@code Target} for the code generators.
 * {@code Detection} tells which dialect a file is in.
 */
package passo.compiler.registry;
