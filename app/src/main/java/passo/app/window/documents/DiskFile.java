package passo.app.window.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import passo.app.editing.Lines;
import passo.app.files.FileForm;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.files.TextFile;
import passo.app.files.UserException;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.Message;

/** A file as it is on disk now. Nothing here may run on the UI thread. */
public record DiskFile(Document.Origin origin, String text) {
    /** A line is laid out whole at every keystroke, so a longer one would hold up the window. */
    public static final int LONGEST_LINE = 50_000;

    public static DiskFile read(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        String stamp = stampOf(absolute);
        TextFile file = TextFile.read(absolute);
        return new DiskFile(new Document.Origin(absolute, file.form(), stamp), file.text());
    }

    /** The same, but it also refuses a text that the editor cannot hold. */
    static DiskFile readForEditing(Path path) {
        DiskFile file = read(path);
        Optional<Message> objection = objectionToEditing(file.text());
        if (objection.isPresent()) {
            throw new UserException("document.cannot-edit", file.name(), objection.get());
        }
        return file;
    }

    static Optional<DiskFile> readIfEditable(Path path) {
        try {
            return Optional.of(readForEditing(path));
        } catch (UserException unreadable) {
            return Optional.empty();
        }
    }

    static DiskFile write(Path path, FileForm form, String text, OutputGuard guard) {
        guard.addOutput(path, Overwrite.NAMED_BY_USER).write(form.encode(text));
        return new DiskFile(new Document.Origin(path, form, stampOf(path)), text);
    }

    static String stampOf(Path path) {
        try {
            return Files.getLastModifiedTime(path) + " " + Files.size(path);
        } catch (IOException gone) {
            return "";
        }
    }

    /** Why the editor cannot hold a text. This alone touches no file. */
    public static Optional<Message> objectionToEditing(String text) {
        if (text.length() > TextFile.MAX_MEGABYTES << 20) {
            return Optional.of(Message.of("editor.too-large", TextFile.MAX_MEGABYTES));
        }
        return Lines.longest(text) > LONGEST_LINE
                ? Optional.of(Message.of("editor.long-line", LONGEST_LINE))
                : Optional.empty();
    }

    String name() {
        return String.valueOf(origin.path().getFileName());
    }

    Document toDocument(Dialect dialect) {
        Document document = new Document(name(), dialect, text);
        document.stored(origin, text);
        return document;
    }
}
