/**
 * A run as one HTML file that can be stepped in a browser. Start at {@link passo.app.share.RunPage}. The page's own
 * script and styles are under {@code passo/page} in the resources.
 */
package passo.app.share;
