/**
 * The text editor, with its margin, colours and help. Start at {@link passo.app.window.editor.Editor}. Only
 * {@code CodePane} knows RichTextFX.
 */
package passo.app.window.editor;
