package passo.app.cli;

/** Lets Ctrl+C pause a running program, as it does in gdb, instead of ending the debugger. */
final class Interrupts {
    private Interrupts() {}

    /** Java offers signals only in a module that the compiler refuses to see with {@code --release}. */
    static void onControlC(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object proxy = java.lang.reflect.Proxy.newProxyInstance(
                    Interrupts.class.getClassLoader(), new Class<?>[] {handler}, (self, method, arguments) -> {
                        action.run();
                        return null;
                    });
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
        } catch (ReflectiveOperationException unavailable) {
            // Ctrl+C then ends the process, as it does any other.
        }
    }
}
