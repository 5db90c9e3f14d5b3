package passo.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * A path that an {@link OutputGuard} has accepted. Each write replaces the whole file atomically. If it fails, or if
 * the content's callback throws, the old file remains; an I/O error is thrown as a {@link UserException}.
 */
public final class OutputFile {
    /** Streams a file's bytes. It is called once, and does not close {@code stream}. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Streams a file's text. It is called once, and does not close {@code writer}. */
    public interface TextContent {
        void writeTo(Writer writer) throws IOException;

        /** Collects the text in memory, for a caller that needs a string. */
        static String render(TextContent content) {
            StringWriter text = new StringWriter();
            try {
                content.writeTo(text);
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
            return text.toString();
        }

        default Content toUtf8() {
            return stream -> {
                Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
                writeTo(writer);
                writer.flush();
            };
        }
    }

    private final OutputGuard guard;
    private final Path path;
    private final Overwrite overwrite;
    private final boolean isDeviceOutput;

    OutputFile(OutputGuard guard, Path path, Overwrite overwrite, boolean isDeviceOutput) {
        this.guard = guard;
        this.path = path;
        this.overwrite = overwrite;
        this.isDeviceOutput = isDeviceOutput;
    }

    public Path getPath() {
        return path;
    }

    public void write(byte[] bytes) {
        write(stream -> stream.write(bytes));
    }

    public void write(Content content) {
        guard.checkOutput(this);
        SafeWriter.write(
                path, overwrite == Overwrite.NEVER ? SafeWriter.Mode.CREATE : SafeWriter.Mode.REPLACE, content);
        if (overwrite.usesRegistry()) {
            OutputRegistry.recordOutput(path, overwrite);
        }
    }

    boolean isDeviceOutput() {
        return isDeviceOutput;
    }

    void checkOverwrite() {
        if (overwrite == Overwrite.NAMED_BY_USER || !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (overwrite == Overwrite.NEVER) {
            throw new UserException("file.exists", path);
        }
        if (!OutputRegistry.isReplaceable(path, overwrite)) {
            throw new UserException(
                    overwrite == Overwrite.OWN_EXECUTABLE ? "toolchain.name-taken" : "file.not-device-output", path);
        }
    }
}
