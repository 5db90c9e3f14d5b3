package passo.vm.debug;

/** A moment of a run, with how many steps of each size lead to it from the first statement. */
public record Tally(long step, long statements, long expressions, long instructions) {
    public long in(StepSize size) {
        return switch (size) {
            case STATEMENT -> statements;
            case EXPRESSION -> expressions;
            case INSTRUCTION -> instructions;
        };
    }
}
