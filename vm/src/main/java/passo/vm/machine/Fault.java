package passo.vm.machine;

import passo.vm.text.Message;

/** Unwinds an instruction that cannot be carried out. It is thrown before the instruction has changed anything. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public Fault(String key, Object... arguments) {
        this(Message.of("runtime." + key, arguments));
    }

    public Fault(Message reason) {
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
