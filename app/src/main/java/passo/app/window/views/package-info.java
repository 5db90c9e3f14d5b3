/**
 * The panes beside and below the editor, other than the drawings. Start at {@link passo.app.window.views.View};
 * {@link passo.app.window.views.StandardViews} lists them.
 */
package passo.app.window.views;
