package passo.vm;

/**
 * How a run ended.
 *
 * @param output all that the program printed
 * @param error why it stopped, unless it {@link Ending#FINISHED}; then empty
 * @param line where it stopped
 * @param steps how many instructions it executed
 * @param exitStatus the status that a MIPS program passed to its exit call; otherwise 0
 */
public record RunResult(Ending ending, String output, String error, int line, long steps, int exitStatus) {
    public enum Ending {
        FINISHED,
        RUNTIME_ERROR,
        /** It used up its steps, or printed more than 16 million characters. */
        LIMIT_REACHED
    }
}
