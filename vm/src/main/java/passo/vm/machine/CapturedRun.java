package passo.vm.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.Consumer;

/**
 * A run on given input whose output is kept, within limits, so that one program cannot hold up or crowd out others.
 *
 * @param output what it printed, as a console shows it
 * @param bytes for a machine that prints bytes, those very bytes, a {@code char} each; otherwise empty
 */
public record CapturedRun(Machine machine, String output, String bytes, boolean outputCut) {
    /** Unwinds the machine from inside a print. */
    private static final class TooMuchOutput extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final class Capture implements Output {
        private final StringBuilder text = new StringBuilder();
        private final StringBuilder bytes = new StringBuilder();
        private final ByteDecoder decoder = new ByteDecoder();
        private final int maxOutput;

        Capture(int maxOutput) {
            this.maxOutput = maxOutput;
        }

        @Override
        public void print(String printed) {
            if (text.append(printed).length() > maxOutput) {
                throw new TooMuchOutput();
            }
        }

        @Override
        public int room() {
            return maxOutput - text.length();
        }

        @Override
        public void write(int octet) {
            bytes.append((char) octet);
            print(decoder.decode(octet));
        }
    }

    public static CapturedRun of(Loader program, String input, long maxSteps, int maxOutput) {
        return run(program, input.isEmpty() ? _ -> {} : typed -> typed.add(input), maxSteps, maxOutput);
    }

    /** For a machine that reads bytes, which receives {@code input} unchanged. */
    public static CapturedRun ofBinaryInput(Loader program, byte[] input, long maxSteps, int maxOutput) {
        return run(program, typed -> typed.addBytes(new String(input, ISO_8859_1)), maxSteps, maxOutput);
    }

    private static CapturedRun run(Loader program, Consumer<Input> addInput, long maxSteps, int maxOutput) {
        Capture output = new Capture(maxOutput);
        Input typed = new Input(program.model(), output, false);
        Machine machine = program.load(typed, output);
        addInput.accept(typed);
        typed.close();
        try {
            while (machine.status() == Status.READY && machine.effort() < maxSteps) {
                machine.run(maxSteps - machine.steps(), Traps.NONE);
            }
            return new CapturedRun(machine, output.text + output.decoder.finish(), output.bytes.toString(), false);
        } catch (TooMuchOutput cut) {
            return new CapturedRun(machine, output.text.substring(0, maxOutput), output.bytes.toString(), true);
        }
    }
}
