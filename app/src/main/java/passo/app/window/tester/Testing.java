package passo.app.window.tester;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import passo.app.files.UserException;
import passo.app.harness.Outcome;
import passo.app.harness.Plan;
import passo.app.harness.TestReport;
import passo.app.harness.TestRun;
import passo.app.processes.CompilerCommand;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Message;

/** A test run on a thread of its own, which tells the window how it goes. */
final class Testing {
    /** Called on the UI thread. One of these two comes last, unless the run is stopped before every case is judged. */
    interface Watcher extends TestRun.Listener {
        void finished(TestReport report);

        void refused(Message reason);
    }

    private final Thread thread;
    private volatile boolean stopped;

    Testing(List<String> words, Path workingFolder, Plan plan, Wording wording, Watcher watcher) {
        TestRun.Listener listener = new TestRun.Listener() {
            @Override
            public void judged(Outcome outcome, int done, int all) {
                tell(() -> watcher.judged(outcome, done, all));
            }

            @Override
            public void shrinking(int done, int all) {
                tell(() -> watcher.shrinking(done, all));
            }
        };
        Runnable work = () -> {
            try {
                CompilerCommand command = new CompilerCommand(words, workingFolder, plan.jobs());
                TestReport report = TestRun.run(plan, command, wording, listener);
                Platform.runLater(() -> watcher.finished(report));
            } catch (InterruptedException asked) {
                // Whoever stopped it has said so already.
            } catch (RuntimeException | Error failure) {
                tell(() -> watcher.refused(UserException.reasonFor(failure)));
            }
        };
        thread = DeepStack.thread(work, "testing");
        thread.start();
    }

    private void tell(Runnable news) {
        Platform.runLater(() -> {
            if (!stopped) {
                news.run();
            }
        });
    }

    /** Kills the processes. If only the shrinking was left, the watcher still gets a report. */
    void stop() {
        stopped = true;
        thread.interrupt();
    }
}
