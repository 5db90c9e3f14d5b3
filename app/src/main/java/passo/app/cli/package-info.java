/**
 * The command line, with a class for each verb. Start at {@link passo.app.cli.Cli}, which reads the arguments and turns
 * any failure into a message and an exit code.
 */
package passo.app.cli;
