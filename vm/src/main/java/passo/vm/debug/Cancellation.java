package passo.vm.debug;

/**
 * Lets another thread end one command early: Pause in the window, or Ctrl+C in the terminal. Each command is given its
 * own, so a request to stop is never lost when the command starts, and never reaches the next one.
 */
public final class Cancellation {
    private volatile boolean requested;

    /** One that nobody else holds, for work that must run to its end. */
    public static Cancellation never() {
        return new Cancellation();
    }

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }
}
