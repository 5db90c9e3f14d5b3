package passo.app.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** What is typed at a console, as a terminal on any other system gives it: in UTF-8, a line at a time. */
final class ConsoleInput extends InputStream {
    interface Keyboard {
        /** Waits for Enter and gives the line, or the next piece of a long one. Ctrl+C makes it give nothing. */
        String nextPiece() throws IOException;
    }

    /** At the start of a line it ends the input, as Ctrl+D does elsewhere. */
    private static final String CTRL_Z = "\u001A";

    private final Keyboard keyboard;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

    ConsoleInput(Keyboard keyboard) {
        this.keyboard = keyboard;
    }

    @Override
    public int read() throws IOException {
        awaitLine();
        return line.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        awaitLine();
        return line.read(bytes, offset, length);
    }

    @Override
    public int available() {
        return line.available();
    }

    private void awaitLine() throws IOException {
        if (line.available() == 0) {
            StringBuilder typed = new StringBuilder();
            while (typed.indexOf("\n") < 0) {
                typed.append(keyboard.nextPiece());
            }
            String text = typed.toString().replace("\r\n", "\n");
            line = new ByteArrayInputStream(text.startsWith(CTRL_Z) ? new byte[0] : text.getBytes(UTF_8));
        }
    }
}
