/**
 * Tests a student's own compiler. A {@link passo.app.harness.TestRun} takes cases from a folder or from the generator,
 * has the {@link passo.app.harness.Judge} try each on all cores, and shrinks the failures. The verb and the window both
 * use it, and neither is known here.
 */
package passo.app.harness;
