/**
 * Fase 2/3: a language that looks like Python with braces and declarations.
 *
 * <p>Start at the grammar, {@code Fase.g4}. {@code FaseBuilder} makes the AST, {@code FaseRules} guides the checker,
 * and {@code Fase} ties them together.
 */
package passo.compiler.lang.fase;
