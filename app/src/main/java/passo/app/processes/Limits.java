package passo.app.processes;

import java.time.Duration;

/**
 * What one process may take.
 *
 * @param time by the clock on the wall, so that a process that waits is stopped too
 * @param outputBytes for each of standard output, standard error and the file that it was told to write
 */
public record Limits(Duration time, int outputBytes) {}
