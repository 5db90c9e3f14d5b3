package passo.vm.machine;

/** Why a machine is not executing just now. */
public enum Status {
    /** It can go on: it used up its steps or came to a trap. */
    READY,
    /** The next instruction reads input that has not been given. */
    WAITING,
    FINISHED,
    /** The next instruction cannot be carried out. Nothing of it has been done, so the state can be inspected. */
    FAILED
}
