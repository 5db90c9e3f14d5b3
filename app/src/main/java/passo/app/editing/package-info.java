/**
 * What the editor does to a text, without a window: indenting, commenting, searching and renaming. Each gives a
 * {@link passo.app.editing.TextEdit}, which is the place to start.
 */
package passo.app.editing;
