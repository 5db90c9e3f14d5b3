package passo.app.window.controls;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import passo.app.files.UserException;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Message;

/**
 * Does work off the UI thread, one piece at a time, and hands the results back on it. Its thread ends when idle.
 * Whatever the work throws comes back as a reason, so whoever waits for it always hears one thing or the other.
 */
public final class Worker {
    private final ThreadPoolExecutor executor;
    private final AtomicLong latest = new AtomicLong();

    public Worker(String name) {
        executor = new ThreadPoolExecutor(
                0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> DeepStack.thread(work, name));
    }

    /** Supersedes earlier calls: work that has not begun is skipped, and a stale result is dropped. */
    public <T> void latest(Supplier<T> work, Consumer<T> then, Consumer<Message> otherwise) {
        long ticket = latest.incrementAndGet();
        submit(() -> ticket == latest.get(), work, then, otherwise);
    }

    /** Drops whatever {@link #latest} has under way. */
    public void cancel() {
        latest.incrementAndGet();
    }

    /** Runs in its turn and is never skipped. */
    public <T> void attempt(Supplier<T> work, Consumer<T> then, Consumer<Message> otherwise) {
        submit(() -> true, work, then, otherwise);
    }

    public void attempt(Runnable work, Runnable then, Consumer<Message> otherwise) {
        attempt(
                () -> {
                    work.run();
                    return true;
                },
                done -> then.run(),
                otherwise);
    }

    private <T> void submit(BooleanSupplier isWanted, Supplier<T> work, Consumer<T> then, Consumer<Message> otherwise) {
        executor.execute(() -> {
            if (!isWanted.getAsBoolean()) {
                return;
            }
            try {
                T result = work.get();
                deliver(isWanted, () -> then.accept(result));
            } catch (RuntimeException | Error failure) {
                deliver(isWanted, () -> otherwise.accept(UserException.reasonFor(failure)));
            }
        });
    }

    private static void deliver(BooleanSupplier isWanted, Runnable answer) {
        Platform.runLater(() -> {
            if (isWanted.getAsBoolean()) {
                answer.run();
            }
        });
    }
}
