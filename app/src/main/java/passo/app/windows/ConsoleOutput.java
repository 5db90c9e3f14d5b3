package passo.app.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Takes UTF-8 and gives a console the characters, so its code page, which may lack {@code ã}, plays no part. */
final class ConsoleOutput extends OutputStream {
    interface Screen {
        void show(String text) throws IOException;
    }

    /** In characters. A console may refuse to take much more at once. */
    static final int LONGEST_PIECE = 4096;

    private final Screen screen;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** Between writes it holds only the first bytes of a character whose others are yet to come. */
    private final ByteBuffer pending = ByteBuffer.allocate(LONGEST_PIECE);

    ConsoleOutput(Screen screen) {
        this.screen = screen;
    }

    @Override
    public void write(int octet) throws IOException {
        write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            int count = Math.min(length - done, pending.remaining());
            pending.put(bytes, offset + done, count).flip();
            done += count;
            CharBuffer text = CharBuffer.allocate(pending.remaining());
            decoder.decode(pending, text, false);
            pending.compact();
            screen.show(text.flip().toString());
        }
    }
}
