package passo.app.window.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.FilePicker;
import passo.app.window.controls.Worker;
import passo.vm.text.Message;

/** The window's way to the disk: the dialogs that ask for a place, and the one thread that reads and writes. */
public final class FileAccess {
    private final FilePicker picker;
    private final Appearance appearance;
    private final Documents documents;
    private final Worker disk = new Worker("disk");

    public FileAccess(FilePicker picker, Appearance appearance, Documents documents) {
        this.picker = picker;
        this.appearance = appearance;
        this.documents = documents;
    }

    /** Reads and writes files, in the order asked. */
    public Worker disk() {
        return disk;
    }

    public List<Path> chooseToOpen(Message title) {
        return picker.toOpen(appearance.say(title), startingFolder());
    }

    public Optional<Path> chooseToSave(Message title, String suggestedName) {
        return picker.toSave(appearance.say(title), startingFolder(), suggestedName);
    }

    public Optional<Path> chooseFolder(Message title) {
        return picker.folder(appearance.say(title), startingFolder());
    }

    private @Nullable Path startingFolder() {
        return documents.inFront().flatMap(Document::path).map(Path::getParent).orElse(null);
    }
}
