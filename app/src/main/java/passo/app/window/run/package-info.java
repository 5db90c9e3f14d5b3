/**
 * A program running in the window. Commands go from {@link passo.app.window.run.RunController} to a
 * {@link passo.app.window.run.DebuggerThread}, and the views read the outcome from
 * {@link passo.app.window.run.CurrentRun}.
 */
package passo.app.window.run;
