package passo.vm.debug;

import java.util.List;
import passo.vm.machine.Status;

/**
 * How far a run has come, counted in steps of one size.
 *
 * @param length how many steps the run is known to have
 * @param ending what happens after them; {@code READY} if the run goes on, and its end is not known
 * @param outputs the positions at which something has just been printed
 * @param hits the positions at which a breakpoint stops the run
 */
public record RunProgress(
        StepSize unit, long position, long length, Status ending, List<Long> outputs, List<Long> hits) {}
