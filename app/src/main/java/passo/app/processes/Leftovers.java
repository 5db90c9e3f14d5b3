package passo.app.processes;

import java.io.IOException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/** The processes and folders that exist right now, so that they are removed even if Passo is told to end. */
final class Leftovers {
    interface Maker<T> {
        T make() throws IOException;
    }

    /** Closing it removes the thing, once, whichever thread comes first. */
    static final class Tracked<T> implements AutoCloseable {
        private final T thing;
        private final Consumer<T> removal;
        private boolean removed;

        private Tracked(T thing, Consumer<T> removal) {
            this.thing = thing;
            this.removal = removal;
        }

        T get() {
            return thing;
        }

        @Override
        public synchronized void close() {
            if (!removed) {
                removed = true;
                removal.accept(thing);
                NEWEST_FIRST.remove(this);
            }
        }
    }

    /** In this order a process is killed before the folder that it works in is deleted. */
    private static final Deque<Tracked<?>> NEWEST_FIRST = new ConcurrentLinkedDeque<>();

    /** Many threads may make things at once, but the end waits until what they are making is on the list. */
    private static final ReadWriteLock MAKING = new ReentrantReadWriteLock();

    private static volatile boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Leftovers::removeAll, "passo-leftovers"));
        } catch (IllegalStateException tooLate) {
            ending = true;
        }
    }

    private Leftovers() {}

    static <T> Tracked<T> track(Maker<T> maker, Consumer<T> removal) throws IOException, InterruptedException {
        MAKING.readLock().lock();
        try {
            stopIfEnding();
            Tracked<T> tracked = new Tracked<>(maker.make(), removal);
            NEWEST_FIRST.addFirst(tracked);
            return tracked;
        } finally {
            MAKING.readLock().unlock();
        }
    }

    /** A process that Passo killed on its way out must not be reported as one that crashed. */
    static void stopIfEnding() throws InterruptedException {
        if (ending || Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    private static void removeAll() {
        ending = true;
        MAKING.writeLock().lock();
        try {
            NEWEST_FIRST.forEach(Tracked::close);
        } finally {
            MAKING.writeLock().unlock();
        }
    }
}
