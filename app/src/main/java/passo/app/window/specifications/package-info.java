/**
 * The views of a grammar and of a regular expression. {@code SpecificationViews} lists them, {@code SpecificationView}
 * is what they have in common, and {@code GrammarChoice} links those of a grammar.
 */
package passo.app.window.specifications;
