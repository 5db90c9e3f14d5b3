/** The {@code passo} command, which runs a verb or opens the window. Start at {@link passo.app.Main}. */
package passo.app;
