/**
 * Gives a graph's nodes their places, and paints it or writes it as SVG or DOT. Start at
 * {@link passo.app.diagram.render.Graph}, then {@link passo.app.diagram.render.Drawing}.
 */
package passo.app.diagram.render;
