/**
 * The window's frame: its panes and bars. Start at {@link passo.app.window.MainWindow}, which makes every part and
 * hands each the others that it uses. Unless a class says otherwise, only the UI thread touches it.
 */
package passo.app.window;
