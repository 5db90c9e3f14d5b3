package passo.vm.machine;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Runs a program from start to end on streams, keeping no history. */
public final class BatchRun {
    /**
     * Gives the next line of input, or null at its end. For a machine that reads bytes it gives bytes, line ends
     * included.
     */
    public interface LineSource {
        @Nullable
        String nextLine() throws IOException;
    }

    private BatchRun() {}

    /** Returns the machine where it stopped; it is still {@code READY} if it used up {@code maxSteps}. */
    public static Machine run(Loader program, LineSource lines, Output output, long maxSteps) throws IOException {
        Input input = new Input(program.model(), output, false);
        Machine machine = program.load(input, output);
        while (machine.steps() < maxSteps) {
            Status status = machine.run(maxSteps - machine.steps(), Traps.NONE);
            output.catchUp();
            if (status == Status.WAITING) {
                input.dropRead();
                String line = lines.nextLine();
                if (line == null) {
                    input.close();
                } else if (program.model().readsBytes()) {
                    input.addBytes(line);
                } else {
                    input.add(line);
                }
            } else if (status != Status.READY) {
                break;
            }
        }
        return machine;
    }
}
