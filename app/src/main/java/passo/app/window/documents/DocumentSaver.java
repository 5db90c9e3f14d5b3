package passo.app.window.documents;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javafx.application.Platform;
import passo.app.editing.TextEdit;
import passo.app.files.FileForm;
import passo.app.files.OutputGuard;
import passo.app.window.controls.Prompts;
import passo.app.windows.Windows;
import passo.vm.text.Message;

/** Saves and closes documents, and notices what other programs do to their files. Whatever fails, the text stays. */
public final class DocumentSaver {
    /**
     * One save of a document.
     *
     * @param isClosing whether the user chose it in a modal prompt, and so is not typing; its own prompts are then
     *     modal
     * @param onSaved runs only once the text is on disk
     */
    private record SaveRequest(Document document, boolean isClosing, Runnable onSaved) {}

    private final Prompts prompts;
    private final Documents documents;
    private final FileAccess files;
    private final DocumentOpener opener;

    /** The stamp of the conflicting file that each document's user was last told of. */
    private final Map<Document, String> reportedStamps = new WeakHashMap<>();

    private int checksUnderWay;

    public DocumentSaver(Prompts prompts, Documents documents, FileAccess files, DocumentOpener opener) {
        this.prompts = prompts;
        this.documents = documents;
        this.files = files;
        this.opener = opener;
    }

    public void save(Document document) {
        save(new SaveRequest(document, false, () -> {}), document.form());
    }

    private void save(SaveRequest request, FileForm form) {
        Document.Origin origin = request.document().origin().get();
        if (origin == null) {
            saveAs(request);
        } else if (checkEncoding(request, form, () -> save(request, form.inUtf8()))) {
            files.disk()
                    .attempt(
                            () -> DiskFile.stampOf(origin.path()),
                            stamp -> saveOver(stamp, request, form),
                            prompts::tell);
        }
    }

    /** Asks first if the file, which now has that stamp, may hold work that the document lacks. */
    private void saveOver(String stamp, SaveRequest request, FileForm form) {
        Document document = request.document();
        Document.Origin origin = requireNonNull(document.origin().get());
        Runnable write = () -> write(request, origin.path(), form);
        Optional<Message> warning = document.warningBeforeOverwrite();
        if (warning.isEmpty() && !stamp.equals(origin.stamp())) {
            warning =
                    Optional.of(Message.of("document.overwrite", document.name().get()));
        }
        if (stamp.isEmpty() || warning.isEmpty()) {
            write.run();
            return;
        }
        reportedStamps.put(document, stamp);
        // The first choice is the default, so it is the one that loses neither text.
        showPrompt(
                request,
                warning.get(),
                Prompts.Choice.of("command.save-as", () -> saveAs(request)),
                Prompts.Choice.of("document.overwrite-it", write),
                Prompts.Choice.of("document.reload", () -> load(document, origin.path())),
                Prompts.CANCEL);
    }

    private void showPrompt(SaveRequest request, Message question, Prompts.Choice... choices) {
        if (request.isClosing()) {
            prompts.dismiss(request.document());
            prompts.ask(question, List.of(), List.of(choices));
        } else {
            prompts.showNonModal(request.document(), question, List.of(choices));
        }
    }

    private void load(Document document, Path path) {
        files.disk().attempt(() -> DiskFile.readForEditing(path), file -> reload(document, file), prompts::tell);
    }

    /** The file's text comes in as one edit, so Undo brings the user's own back. */
    private void reload(Document document, DiskFile file) {
        document.edit(List.of(TextEdit.between(document.text(), file.text())));
        document.reconciled(file);
        prompts.dismiss(document);
        prompts.notice().set(Message.of("notice.reloaded", document.name().get()));
    }

    public void saveAs(Document document) {
        saveAs(new SaveRequest(document, false, () -> {}));
    }

    private void saveAs(SaveRequest request) {
        Document document = request.document();
        files.chooseToSave(Message.of("picker.save"), document.nameForItsLanguage())
                .ifPresent(chosen -> {
                    Path path = withExtension(chosen.toAbsolutePath().normalize(), document);
                    if (documents.all().stream()
                            .anyMatch(open ->
                                    !open.equals(document) && open.path().equals(Optional.of(path)))) {
                        prompts.tell(Message.of("document.is-open", path));
                    } else {
                        write(request, path, document.form());
                    }
                });
    }

    /**
     * A bare name gets the language's extension, unless that would replace a file that the dialog did not ask about.
     */
    private static Path withExtension(Path chosen, Document document) {
        String name = String.valueOf(chosen.getFileName());
        Path extended = chosen.resolveSibling(
                name + "." + document.dialect().get().extensions().get(0));
        return name.contains(".") || Files.exists(chosen) || Files.exists(extended) ? chosen : extended;
    }

    /** Returns whether {@code form} can encode the document. If it cannot, offers to run {@code saveInUtf8}. */
    private boolean checkEncoding(SaveRequest request, FileForm form, Runnable saveInUtf8) {
        Document document = request.document();
        Optional<String> unwritable = form.firstUnwritable(document.text());
        unwritable.ifPresent(character -> showPrompt(
                request,
                Message.of(
                        "document.encoding",
                        document.name().get(),
                        form.charset().name(),
                        character),
                Prompts.Choice.of("document.use-utf8", saveInUtf8),
                Prompts.CANCEL));
        return unwritable.isEmpty();
    }

    private void write(SaveRequest request, Path path, FileForm form) {
        if (!checkEncoding(request, form, () -> write(request, path, form.inUtf8()))) {
            return;
        }
        Document document = request.document();
        String text = document.text();
        // Save As must not replace another tab's file through a link. A plain save always writes its own file.
        OutputGuard guard = new OutputGuard(
                document.path().equals(Optional.of(path))
                        ? List.of()
                        : documents.all().stream()
                                .filter(open -> !open.equals(document))
                                .flatMap(open -> open.path().stream())
                                .toList());
        files.disk()
                .attempt(
                        () -> DiskFile.write(path, form, text, guard),
                        written -> {
                            document.reconciled(written);
                            opener.remember(path);
                            prompts.notice().set(Message.of("notice.written", path));
                            prompts.dismiss(document);
                            request.onSaved().run();
                        },
                        reason -> showPrompt(
                                request,
                                Message.of("document.not-saved", reason),
                                Prompts.Choice.of("command.save-as", () -> saveAs(request)),
                                Prompts.CANCEL));
    }

    public void close(Document document) {
        askToSave(document, () -> {
            prompts.dismiss(document);
            documents.remove(document);
        });
    }

    /** Asks about each unsaved document in turn, and goes on unless the user cancels. */
    public void askToSaveAll(Runnable then) {
        askToSaveAll(List.copyOf(documents.all()), then);
    }

    private void askToSaveAll(List<Document> rest, Runnable then) {
        if (rest.isEmpty()) {
            then.run();
        } else {
            askToSave(rest.get(0), () -> askToSaveAll(rest.subList(1, rest.size()), then));
        }
    }

    private void askToSave(Document document, Runnable then) {
        if (!document.unsaved().get()) {
            then.run();
            return;
        }
        documents.front().set(document);
        // Text typed while the file is being written is unsaved again.
        SaveRequest request = new SaveRequest(document, true, () -> askToSave(document, then));
        prompts.ask(
                Message.of("document.save-first", document.name().get()),
                List.of(),
                List.of(
                        Prompts.Choice.of("command.save", () -> save(request, document.form())),
                        Prompts.Choice.of("document.discard", then),
                        Prompts.CANCEL));
    }

    /**
     * Looks at the file of the document in front, and at those of the open modules that are linked with it. One without
     * unsaved changes follows its file; Undo takes that back.
     */
    public void checkDisk() {
        if (checksUnderWay == 0 && !prompts.isVisible()) {
            documents.programs().inFront().ifPresent(program -> program.tabs().forEach(this::checkDisk));
        }
    }

    private void checkDisk(Document document) {
        Document.Origin known = document.origin().get();
        if (known == null) {
            return;
        }
        checksUnderWay++;
        files.disk()
                .attempt(
                        () -> {
                            String stamp = DiskFile.stampOf(known.path());
                            if (!stamp.equals(known.stamp())) {
                                Optional<DiskFile> file = DiskFile.readIfEditable(known.path());
                                // A file that another program is still writing has not vanished. The next check sees
                                // it.
                                if (file.isPresent() || !Windows.isHeldOpen(known.path())) {
                                    Platform.runLater(() -> changed(document, known, stamp, file));
                                }
                            }
                        },
                        () -> checksUnderWay--,
                        reason -> {
                            // This check comes twice a second, so a prompt would come back as soon as it was answered.
                            checksUnderWay--;
                            prompts.notice().set(reason);
                        });
    }

    private void changed(Document document, Document.Origin known, String stamp, Optional<DiskFile> found) {
        if (!known.equals(document.origin().get()) || !documents.all().contains(document)) {
            return;
        }
        if (found.isEmpty()) {
            document.stored(new Document.Origin(known.path(), known.form(), stamp), null);
            prompts.notice().set(Message.of("notice.vanished", document.name().get()));
            return;
        }
        DiskFile file = found.get();
        if (file.text().equals(document.text())) {
            document.reconciled(file);
            prompts.dismiss(document);
        } else if (document.wasSavedAs(file.text())) {
            document.stored(file.origin(), file.text());
        } else if (document.unsaved().get()) {
            reportConflict(document, known.path(), stamp);
        } else {
            reload(document, file);
        }
    }

    /** The document keeps its old stamp unless the file is loaded, so a save still asks before replacing the file. */
    private void reportConflict(Document document, Path path, String stamp) {
        if (!stamp.equals(reportedStamps.put(document, stamp))) {
            prompts.showNonModal(
                    document,
                    Message.of("document.changed-outside", document.name().get()),
                    List.of(
                            Prompts.Choice.of("document.keep-mine", () -> {}),
                            Prompts.Choice.of("document.reload", () -> load(document, path))));
        }
    }
}
