/**
 * Small parts that the whole window uses: the theme and wording, buttons and menus, prompts, and work off the UI
 * thread. They know nothing of documents or runs. Start at {@link passo.app.window.controls.Controls}.
 */
package passo.app.window.controls;
