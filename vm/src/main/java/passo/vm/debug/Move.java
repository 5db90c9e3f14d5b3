package passo.vm.debug;

/** The stepping commands. Each works forward and backward. */
public enum Move {
    INTO,
    OVER,
    OUT,
    CONTINUE
}
