package passo.vm.debug;

/** How much one step covers. */
public enum StepSize {
    STATEMENT,
    EXPRESSION,
    INSTRUCTION
}
