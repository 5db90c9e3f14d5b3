package passo.app.processes;

import java.time.Duration;

/** A moment to come, by a clock that nobody can set. */
public final class Deadline {
    private final long setAt = System.nanoTime();
    private final Duration allowed;

    /** That long from now. */
    public Deadline(Duration allowed) {
        this.allowed = allowed;
    }

    public boolean hasPassed() {
        return Duration.ofNanos(System.nanoTime() - setAt).compareTo(allowed) > 0;
    }
}
