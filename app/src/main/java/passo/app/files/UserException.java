package passo.app.files;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Refusal;
import passo.vm.text.Message;

/** Something outside the program that stops a request: a file, a tool, a wrong option. It says so in a user's words. */
public final class UserException extends Refusal {
    private static final long serialVersionUID = 1L;

    public UserException(String key, Object... arguments) {
        super(key, arguments);
    }

    /** Why the system refused, as a clause. */
    public static Message causeOf(IOException failure) {
        String detail = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        if (failure instanceof HeldFiles.StillHeld) {
            return Message.of("file.cause.held");
        } else if (failure instanceof NoSuchFileException) {
            return Message.of("file.cause.missing");
        } else if (failure instanceof AccessDeniedException) {
            return Message.of("file.cause.denied");
        } else if (detail != null
                && (detail.contains("No space") || detail.contains("not enough space") || detail.contains("quota"))) {
            return Message.of("file.cause.full");
        }
        return Message.of(
                "file.cause.other",
                requireNonNullElse(detail, failure.getClass().getSimpleName()));
    }

    /** What to tell the user of anything that was thrown, be it a fault of Passo's own. */
    public static Message reasonFor(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.reason();
        } else if (failure instanceof InvalidPathException malformed) {
            return Message.of("file.bad-name", malformed.getInput());
        } else if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
            return Message.of("internal.memory");
        }
        String where = Stream.of(failure.getStackTrace())
                .limit(3)
                .map(UserException::placeOf)
                .collect(joining(" < "));
        return Message.of("internal.error", failure + " (" + where + ")");
    }

    /** The classes in a Windows package have no line numbers. */
    private static String placeOf(StackTraceElement frame) {
        return frame.getLineNumber() > 0
                ? frame.getFileName() + ":" + frame.getLineNumber()
                : frame.getClassName() + "." + frame.getMethodName();
    }
}
