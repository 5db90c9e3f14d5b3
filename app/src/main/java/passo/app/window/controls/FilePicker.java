package passo.app.window.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks the user for a place on disk. The system's dialogs are behind this so that tests can answer instead. */
public interface FilePicker {
    List<Path> toOpen(String title, @Nullable Path folder);

    Optional<Path> toSave(String title, @Nullable Path folder, String name);

    Optional<Path> folder(String title, @Nullable Path folder);

    static FilePicker of(Window owner) {
        return new FilePicker() {
            @Override
            public List<Path> toOpen(String title, @Nullable Path folder) {
                List<File> files = chooser(title, folder).showOpenMultipleDialog(owner);
                return files == null
                        ? List.of()
                        : files.stream().map(File::toPath).toList();
            }

            @Override
            public Optional<Path> toSave(String title, @Nullable Path folder, String name) {
                FileChooser chooser = chooser(title, folder);
                chooser.setInitialFileName(name);
                return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
            }

            @Override
            public Optional<Path> folder(String title, @Nullable Path folder) {
                DirectoryChooser chooser = new DirectoryChooser();
                chooser.setTitle(title);
                chooser.setInitialDirectory(existing(folder));
                return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
            }
        };
    }

    private static FileChooser chooser(String title, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return chooser;
    }

    private static @Nullable File existing(@Nullable Path folder) {
        return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
    }
}
