/**
 * Reading a file in whatever encoding it has, and writing one so that a failure loses nothing. Start at
 * {@link passo.app.files.TextFile} and {@link passo.app.files.OutputGuard}.
 */
package passo.app.files;
