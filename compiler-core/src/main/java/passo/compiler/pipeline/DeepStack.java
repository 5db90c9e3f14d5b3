package passo.compiler.pipeline;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a thread with a very large stack. The compiler walks its trees by plain recursion, which is how a
 * textbook does it, and a sum of 100,000 operands is a tree that deep. Only the part of the stack that is used costs
 * memory.
 */
public final class DeepStack {
    private static final long BYTES = 1L << 30;

    private DeepStack() {}

    private static final class DeepThread extends Thread {
        DeepThread(Runnable work, String name) {
            super(null, work, name, BYTES);
            setDaemon(true);
        }
    }

    /** A thread, not yet started, on which {@link #call} needs no other. */
    public static Thread thread(Runnable work, String name) {
        return new DeepThread(work, name);
    }

    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof DeepThread) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> thread(task, "compiler").start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
        }
    }
}
