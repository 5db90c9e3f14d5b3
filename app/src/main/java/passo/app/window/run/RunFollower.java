package passo.app.window.run;

import passo.app.window.documents.SourceNavigator;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;

/** Turns to the file that a run has stepped into. Between two steps the user may look at any tab. */
public final class RunFollower {
    private RunFollower() {}

    public static void start(CurrentRun currentRun, SourceNavigator navigator) {
        currentRun.debuggerThread().flatMap(DebuggerThread::pausedRun).subscribe((before, now) -> {
            if (now != null && (before == null || hasMoved(before.snapshot(), now.snapshot()))) {
                follow(currentRun, navigator);
            }
        });
    }

    private static boolean hasMoved(Snapshot before, Snapshot now) {
        return before.clock().now() != now.clock().now() || before.status() != now.status();
    }

    private static void follow(CurrentRun currentRun, SourceNavigator navigator) {
        DebuggerThread run = currentRun.debuggerThread().get();
        PausedRun paused = run == null ? null : run.pausedRun().get();
        if (run == null
                || paused == null
                || !currentRun.isInFront()
                || currentRun.outdated().get()) {
            return;
        }
        // A run that has ended has no line to show, and one that waits for input needs the focus in the console.
        Snapshot snapshot = paused.snapshot();
        boolean showsALine = snapshot.status() == Status.READY || snapshot.status() == Status.FAILED;
        int index = run.program().source().fileOf(snapshot.next()).index();
        if (showsALine
                && currentRun
                        .fileInFront()
                        .filter(file -> file.index() != index)
                        .isPresent()) {
            // Opening a file takes a moment, in which the run may have moved on.
            navigator.show(run.document(), index, shown -> {
                if (!paused.equals(run.pausedRun().get())) {
                    follow(currentRun, navigator);
                }
            });
        }
    }
}
