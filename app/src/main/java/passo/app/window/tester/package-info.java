/**
 * The window in which a student tests their own compiler. The {@link passo.app.window.tester.TesterWindow} has a form,
 * a list of the cases, and one failure laid out side by side. The work itself is {@code passo.app.harness}'s.
 */
package passo.app.window.tester;
