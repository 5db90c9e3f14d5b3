package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import passo.vm.machine.Output;

/**
 * A program's output on its way to a stream. A person gets it at once. A pipe or a file gets it in large pieces, which
 * is far quicker, but never much later than it was printed: the program may go on to loop for ever.
 */
final class StreamOutput implements Output {
    private static final long LONGEST_WAIT_NANOS = 20_000_000;

    private final OutputStream stream;
    private final boolean atOnce;
    private final byte[] pending = new byte[1 << 15];
    private int length;
    private long lastFlush = System.nanoTime();

    StreamOutput(OutputStream stream, boolean atOnce) {
        this.stream = stream;
        this.atOnce = atOnce;
    }

    @Override
    public void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        add(bytes, bytes.length);
    }

    @Override
    public void printAscii(byte[] characters, int count) {
        add(characters, count);
    }

    private void add(byte[] bytes, int count) {
        if (count > pending.length - length) {
            flush();
        }
        if (count > pending.length) {
            send(bytes, count);
        } else {
            System.arraycopy(bytes, 0, pending, length, count);
            length += count;
        }
        if (atOnce) {
            flush();
        }
    }

    @Override
    public void write(int octet) {
        if (length == pending.length) {
            flush();
        }
        pending[length++] = (byte) octet;
        if (atOnce) {
            flush();
        }
    }

    @Override
    public void catchUp() {
        if (length > 0 && System.nanoTime() - lastFlush > LONGEST_WAIT_NANOS) {
            flush();
        }
    }

    void flush() {
        int count = length;
        length = 0;
        send(pending, count);
    }

    private void send(byte[] bytes, int count) {
        lastFlush = System.nanoTime();
        try {
            stream.write(bytes, 0, count);
            stream.flush();
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }
}
