package passo.compiler.diagnostic;

import passo.vm.text.Message;

/** Work that cannot be done on this input, such as an automaton with too many states. It carries the reason. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public Refusal(String key, Object... arguments) {
        super(key);
        this.reason = Message.of(key, arguments);
    }

    public final Message reason() {
        return reason;
    }
}
