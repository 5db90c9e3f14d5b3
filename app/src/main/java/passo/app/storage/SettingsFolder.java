package passo.app.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import passo.app.files.PrivateFiles;
import passo.app.files.UserException;
import passo.vm.text.Message;

/** The folder in which Passo keeps the settings and unsaved text. One thread at a time uses it. */
public final class SettingsFolder {
    /** What a start finds, and what the user should be told about it. */
    public record Found(Settings settings, List<StoredTab> recovered, List<Message> notices) {}

    /** Version 2 added {@link StoredTab#link}. */
    private static final int SETTINGS_VERSION = 2;

    private final Path folder;
    private final List<Message> notices = new ArrayList<>();
    private final VersionedFile<Settings> settingsFile;
    private final RecoveryFiles recovery;
    private final BooleanSupplier isFirstCopy;
    private @Nullable Settings keptSettings;
    private @Nullable List<StoredTab> keptUnsaved;

    public SettingsFolder(Path folder) {
        this(folder, () -> true);
    }

    /** While another copy is the first, the stored tabs are open in its window and the settings are its to write. */
    public SettingsFolder(Path folder, BooleanSupplier isFirstCopy) {
        this.folder = folder;
        this.isFirstCopy = isFirstCopy;
        this.settingsFile =
                new VersionedFile<>(folder.resolve("settings.json"), Settings.class, SETTINGS_VERSION, notices::add);
        this.recovery = new RecoveryFiles(folder.resolve("recovery"), notices::add);
    }

    public Found load() {
        PrivateFiles.restrictExistingFiles(folder, "{settings.json*,recovery}");
        Settings settings = settingsFile.read().orElse(Settings.DEFAULT);
        return new Found(
                isFirstCopy.getAsBoolean() ? settings : settings.withTabs(List.of()),
                recovery.adoptOrphans(),
                List.copyOf(notices));
    }

    /**
     * Writes whichever of the two has changed, or throws {@link UserException}. A caret that has moved is no reason to
     * write: it moves all the time, and each write waits for the disk. It is stored with the next real change.
     */
    public void keep(Settings settings, List<StoredTab> unsaved) {
        List<StoredTab> unsavedButForCarets =
                unsaved.stream().map(StoredTab::withoutCaret).toList();
        try {
            Files.createDirectories(folder);
            if (!unsavedButForCarets.equals(keptUnsaved)) {
                recovery.keep(unsaved);
                keptUnsaved = unsavedButForCarets;
            }
        } catch (IOException failure) {
            throw new UserException("file.unwritable", folder, UserException.causeOf(failure));
        }
        if (!settings.withoutCarets().equals(keptSettings) && isFirstCopy.getAsBoolean()) {
            settingsFile.write(settings);
            keptSettings = settings.withoutCarets();
        }
    }

    /** Writes the settings, carets and all. The user has saved or given up every change, so none is left to recover. */
    public void keepAtExit(Settings settings) {
        keptSettings = null;
        keep(settings, List.of());
    }
}
