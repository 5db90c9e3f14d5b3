package passo.app.window;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;

/** Waits, without holding up the UI thread, for a condition that no single property announces. */
final class Polling {
    private static final Executor SOON = CompletableFuture.delayedExecutor(5, MILLISECONDS, Platform::runLater);

    private Polling() {}

    /** Completes on the UI thread, when the condition holds there or the time is up. */
    static CompletableFuture<Void> until(BooleanSupplier condition, Duration longest) {
        long deadline = System.nanoTime() + longest.toNanos();
        return ask(() -> condition.getAsBoolean() || System.nanoTime() - deadline > 0, Platform::runLater);
    }

    private static CompletableFuture<Void> ask(BooleanSupplier isOver, Executor when) {
        return CompletableFuture.supplyAsync(isOver::getAsBoolean, when)
                .thenCompose(over -> over ? CompletableFuture.completedFuture(null) : ask(isOver, SOON));
    }
}
