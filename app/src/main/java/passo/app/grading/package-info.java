/**
 * Runs a program on a folder of tests, for {@code passo grade} and for the window alike. Start at
 * {@link passo.app.grading.Verdict}.
 */
package passo.app.grading;
