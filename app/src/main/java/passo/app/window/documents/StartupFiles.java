package passo.app.window.documents;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.app.files.FileForm;
import passo.app.files.UserException;
import passo.app.storage.Settings;
import passo.app.storage.SettingsFolder;
import passo.app.storage.StoredTab;
import passo.app.window.controls.Prompts;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

/**
 * What a start brings back, and the files named on the command line. They are read while the toolkit is still starting,
 * and only then made into documents.
 */
public final class StartupFiles {
    private record Tab(StoredTab stored, Optional<DiskFile> file, boolean recovered) {}

    private final SettingsFolder.Found found;
    private final List<Tab> tabs = new ArrayList<>();

    private final List<DocumentOpener.Read> named = new ArrayList<>();
    private final List<Message> problems = new ArrayList<>();

    public StartupFiles(SettingsFolder settingsFolder, List<Path> files, @Nullable Dialect dialect) {
        found = settingsFolder.load();
        problems.addAll(found.notices());
        for (Path file : files) {
            try {
                named.add(DocumentOpener.Read.of(file, dialect));
            } catch (UserException problem) {
                problems.add(problem.reason());
            }
        }
        List<StoredTab> recovered = new ArrayList<>(found.recovered());
        for (StoredTab tab : found.settings().tabs()) {
            Optional<StoredTab> newer = recovered.stream()
                    .filter(other ->
                            other.path().equals(tab.path()) && other.name().equals(tab.name()))
                    .findFirst();
            newer.ifPresent(recovered::remove);
            tabs.add(new Tab(newer.orElse(tab), fileOf(tab), newer.isPresent()));
        }
        recovered.forEach(tab -> tabs.add(new Tab(tab, fileOf(tab), true)));
    }

    private static Optional<DiskFile> fileOf(StoredTab tab) {
        return pathOf(tab).flatMap(DiskFile::readIfEditable);
    }

    private static Optional<Path> pathOf(StoredTab tab) {
        try {
            return tab.path().isEmpty() ? Optional.empty() : Optional.of(Path.of(tab.path()));
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }

    public Settings settings() {
        return found.settings();
    }

    public void into(Documents documents, DocumentOpener opener, Prompts prompts) {
        Document front = null;
        for (int i = 0; i < tabs.size(); i++) {
            Document document = documentOf(tabs.get(i));
            if (document != null) {
                documents.all().add(document);
                boolean isFirstUnsaved = front == null && document.unsaved().get();
                if (i == settings().activeTab() || isFirstUnsaved) {
                    front = document;
                }
            }
        }
        documents.front().set(front);
        named.forEach(opener::opened);
        if (!found.recovered().isEmpty()) {
            prompts.notice()
                    .set(Message.of(
                            "notice.recovered",
                            found.recovered().stream().map(StoredTab::name).collect(joining(", "))));
        }
        problems.forEach(prompts::tell);
    }

    /** Null if neither the tab nor its file has the text. */
    private static @Nullable Document documentOf(Tab tab) {
        StoredTab stored = tab.stored();
        String onDisk = tab.file().map(DiskFile::text).orElse(null);
        String text = stored.text() == null ? onDisk : stored.text();
        if (text == null) {
            return null;
        }
        Document document =
                new Document(stored.name(), Dialects.withId(stored.dialect()).orElse(Dialects.DEFAULT), text);
        Optional<Document.Origin> origin = tab.file()
                .map(DiskFile::origin)
                .or(() -> pathOf(stored).map(path -> new Document.Origin(path, FileForm.DEFAULT, "")));
        document.stored(origin.orElse(null), tab.recovered() ? onDisk : text);
        boolean fileIsAsItWas = onDisk != null
                && tab.recovered()
                && (onDisk.equals(text) || StoredTab.fingerprint(onDisk).equals(stored.basedOn()));
        if (tab.recovered() && origin.isPresent() && !fileIsAsItWas) {
            document.recoveredFromAnotherVersion(stored.basedOn());
        }
        document.restore(stored);
        return document;
    }
}
