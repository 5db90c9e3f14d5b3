/**
 * A C-minus compiler such as a student would write, for the tests of {@code test-compiler}. It shares no code with
 * Passo, so the two cannot agree on a mistake. Start at {@link passo.app.harness.planted.PlantedCompiler}.
 */
package passo.app.harness.planted;
