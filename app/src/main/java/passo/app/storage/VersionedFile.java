package passo.app.storage;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import passo.app.files.HeldFiles;
import passo.app.files.PrivateFiles;
import passo.app.files.UserException;
import passo.vm.text.Message;

/** A JSON file with a version number. One that this release cannot read is set aside, never overwritten. */
final class VersionedFile<T> {

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private final Path path;
    private final Class<T> type;
    private final int version;
    private final Consumer<Message> notices;
    private boolean writable = true;

    /** Writes that version, and reads it and all earlier ones. */
    VersionedFile(Path path, Class<T> type, int version, Consumer<Message> notices) {
        this.version = version;
        this.path = path;
        this.type = type;
        this.notices = notices;
    }

    Optional<T> read() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try {
            String text = HeldFiles.USUAL.retry(() -> Files.readString(path), path);
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            if (json.get("version").getAsInt() <= version) {
                return Optional.of(GSON.fromJson(json, type));
            }
            setAside("newer");
        } catch (CharacterCodingException | RuntimeException damaged) {
            setAside("damaged");
        } catch (IOException failure) {
            // What it holds may be sound, so it is left for the next start.
            writable = false;
            notices.accept(Message.of("storage.unreadable", path, UserException.causeOf(failure)));
        }
        return Optional.empty();
    }

    private void setAside(String reason) {
        Path free = Stream.iterate(1, number -> number + 1)
                .map(number -> path.resolveSibling(path.getFileName() + "." + reason + "-" + number))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            HeldFiles.USUAL.retry(() -> Files.move(path, free), path);
        } catch (IOException stuck) {
            writable = false;
        }
        notices.accept(Message.of("storage." + reason, writable ? free : path));
    }

    /** Throws {@link UserException} if the file cannot be written. */
    void write(T content) {
        if (writable) {
            JsonObject json = new JsonObject();
            json.addProperty("version", version);
            GSON.toJsonTree(content).getAsJsonObject().asMap().forEach(json::add);
            PrivateFiles.write(path, GSON.toJson(json) + "\n");
        }
    }
}
