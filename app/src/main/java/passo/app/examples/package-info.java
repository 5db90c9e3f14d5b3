/** The example programs that come with Passo, in both human languages. See {@link passo.app.examples.Example}. */
package passo.app.examples;
