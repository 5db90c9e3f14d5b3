package passo.app.window.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import passo.app.files.OutputFile;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.vm.text.Message;

/** Writes something that was made from the document in front, such as a drawing, to a file that the user chooses. */
public final class Exporter {
    private final FileAccess files;
    private final Documents documents;
    private final Prompts prompts;

    public Exporter(FileAccess files, Documents documents, Prompts prompts) {
        this.files = files;
        this.documents = documents;
        this.prompts = prompts;
    }

    /** Suggests the document's name with that suffix. The content is made off the UI thread. */
    public void export(String suffix, Supplier<byte[]> content) {
        askPath(nameWith(suffix)).ifPresent(path -> write(files.disk(), path, output -> output.write(content.get())));
    }

    /** The same for content that takes a while to make, so that saving does not have to wait for it. */
    public void exportSlowly(String suffix, OutputFile.TextContent content) {
        askPath(nameWith(suffix)).ifPresent(path -> {
            prompts.notice().set(Message.of("notice.writing", path));
            write(new Worker("export"), path, output -> output.write(content.toUtf8()));
        });
    }

    private String nameWith(String suffix) {
        String name = documents.inFront().map(document -> document.name().get()).orElse("passo");
        return name.replaceFirst("\\.[^.]*$", "") + suffix;
    }

    /** For a file that an outside tool makes. That takes a while, so saving does not have to wait for it. */
    public void build(String suggestedName, Consumer<OutputFile> tool) {
        askPath(suggestedName).ifPresent(path -> {
            prompts.notice().set(Message.of("native.building"));
            write(new Worker("native build"), path, tool);
        });
    }

    /** Says why something cannot be exported. */
    public void refuse(Message reason) {
        prompts.tell(reason);
    }

    private void write(Worker worker, Path path, Consumer<OutputFile> writing) {
        OutputGuard guard = new OutputGuard(listProgramFiles());
        worker.attempt(
                () -> writing.accept(guard.addOutput(path, Overwrite.NAMED_BY_USER)),
                () -> prompts.notice().set(Message.of("notice.written", path)),
                this::refuse);
    }

    /** Returns the files of the open tabs, of the modules linked with them, and of their attached devices. */
    private List<Path> listProgramFiles() {
        List<Path> paths = new ArrayList<>();
        for (Document document : documents.all()) {
            document.path().ifPresent(paths::add);
            paths.addAll(documents.programs().filesOf(document).paths());
            paths.addAll(document.devices().getAttachedFiles());
        }
        return paths;
    }

    /** No open file may be chosen, since that would put the export in place of a program. */
    private Optional<Path> askPath(String suggestedName) {
        Optional<Path> chosen = files.chooseToSave(Message.of("picker.export"), suggestedName);
        if (chosen.isPresent()
                && documents.all().stream().anyMatch(open -> open.path().equals(chosen))) {
            refuse(Message.of("document.is-open", chosen.get()));
            return Optional.empty();
        }
        return chosen;
    }
}
