/**
 * What is shown of a regular expression's automata: their tables and drawings, and each construction and each run as a
 * series of slides. Start at {@code AutomatonChart}.
 */
package passo.app.regex;
