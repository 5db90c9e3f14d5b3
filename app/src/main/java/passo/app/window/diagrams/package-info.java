/**
 * The views that are drawings: automata, trees and flow graphs. {@link passo.app.window.diagrams.DiagramViews} lists
 * them, and {@code OutlineView} is the simplest.
 */
package passo.app.window.diagrams;
