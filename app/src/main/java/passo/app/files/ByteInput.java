package passo.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.BatchRun;
import passo.vm.machine.MachineModel;

/**
 * The input of a machine that reads bytes. Text in any form that {@link TextFile} reads arrives as it does in the
 * debugger: in UTF-8, with a line feed after each line. Binary data arrives unchanged.
 */
public final class ByteInput implements BatchRun.LineSource {
    private static final int SAMPLE_BYTES = 4096;
    private static final String TEXT_CONTROL_CHARACTERS = "\t\n\f\u001B";

    private final BufferedInputStream stream;
    private final InputLines lines;
    private final MachineModel model;
    private final boolean interactive;
    private @Nullable Boolean binary;

    /** With {@code interactive}, a line that does not fill its last read is padded, so that Enter delivers it. */
    public ByteInput(InputStream stream, MachineModel model, boolean interactive) {
        this.stream = new BufferedInputStream(stream);
        this.lines = new InputLines(this.stream);
        this.model = model;
        this.interactive = interactive;
    }

    /** Whether {@code model} receives an input that starts with {@code bytes} unchanged. */
    public static boolean isBinary(byte[] bytes, MachineModel model) {
        if (!model.readsBytes()) {
            return false;
        }
        TextFile sample = TextFile.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES)));
        String text = sample.text();
        if (text.chars().anyMatch(code -> code < ' ' && TEXT_CONTROL_CHARACTERS.indexOf(code) < 0)) {
            return true;
        }
        FileForm form = sample.form();
        if (model.bytesPerRead() == 1 || form.charset().equals(UTF_8)) {
            return false;
        }
        // Numbers in 16-bit words resemble UTF-16 or Windows-1252, so text in those needs more evidence.
        return form.charset().name().startsWith("UTF-16")
                ? !form.marked() || text.chars().noneMatch(code -> code < 0x80)
                : !text.contains("\n");
    }

    /** Returns the next bytes, one per {@code char}, or null at the end of the stream. */
    @Override
    public @Nullable String nextLine() throws IOException {
        if (binary == null) {
            binary = !interactive && isBinary(InputLines.peek(stream, SAMPLE_BYTES), model);
        }
        if (binary) {
            byte[] chunk = new byte[SAMPLE_BYTES];
            int count = stream.read(chunk);
            return count < 0 ? null : new String(chunk, 0, count, ISO_8859_1);
        }
        String line = lines.nextLine();
        if (line == null) {
            return null;
        }
        byte[] bytes = (line + "\n").getBytes(UTF_8);
        int padding = interactive ? Math.floorMod(-bytes.length, model.bytesPerRead()) : 0;
        return new String(Arrays.copyOf(bytes, bytes.length + padding), ISO_8859_1);
    }
}
