package passo.app.window.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import passo.app.editing.Lines;
import passo.app.examples.Example;
import passo.app.files.UserException;
import passo.app.storage.LinkSettings;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.lang.Language;
import passo.compiler.parser.GrammarText;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

/** Brings documents into the window: new ones, examples and files. */
public final class DocumentOpener {
    private static final int MOST_RECENT = 10;

    /**
     * A file and the languages that it may be in.
     *
     * @param named whether the user named its dialect
     * @param variant the variant of the only candidate, if the text needs it
     */
    record Read(DiskFile file, List<Dialect> candidates, boolean named, Optional<Dialect> variant) {
        /** Without a dialect the file's extension decides, then its text, then the user. */
        static Read of(Path path, @Nullable Dialect dialect) {
            DiskFile file = DiskFile.read(path);
            if (dialect != null) {
                return new Read(file, List.of(dialect), true, Optional.empty());
            }
            List<Dialect> candidates = Detection.candidates(file.name(), file.text());
            return new Read(
                    file,
                    candidates,
                    false,
                    candidates.size() == 1
                            ? Detection.variantThatSuits(candidates.get(0), file.text())
                            : Optional.empty());
        }
    }

    private final Appearance appearance;
    private final Prompts prompts;
    private final Documents documents;
    private final FileAccess files;
    private final ObjectProperty<List<String>> recent;

    public DocumentOpener(
            Appearance appearance, Prompts prompts, Documents documents, FileAccess files, List<String> recentFiles) {
        this.appearance = appearance;
        this.prompts = prompts;
        this.documents = documents;
        this.files = files;
        this.recent = new SimpleObjectProperty<>(recentFiles);
    }

    /** Paths, the latest first. */
    public ReadOnlyObjectProperty<List<String>> recent() {
        return recent;
    }

    void remember(Path path) {
        recent.set(Stream.concat(Stream.of(path.toString()), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    /** In the language of the document in front, or else of the last that is open, and never in a variant of it. */
    public void create() {
        create(documents
                .inFront()
                .or(() -> documents.all().stream().reduce((first, second) -> second))
                .map(document -> Dialects.standardOf(document.dialect().get()))
                .orElse(Dialects.DEFAULT));
    }

    public void create(Dialect dialect) {
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> appearance.say("document.untitled", number) + "."
                        + dialect.extensions().get(0))
                .filter(candidate -> documents.all().stream()
                        .noneMatch(open -> open.name().get().equals(candidate)))
                .findFirst()
                .orElseThrow();
        documents.show(new Document(name, dialect, ""));
    }

    /** Opens the grammar of a language as a document of its own. */
    public void openGrammarOf(Language language) {
        String text = new GrammarText(language.grammar()).whole();
        open(new Example(GrammarDialect.ANY, language.id() + ".ebnf", language.title(), "", text, ""));
    }

    /** Opens a text that has no file, or else says why it cannot be edited. */
    public Optional<Message> openUnsaved(String fileName, String text, String input, Dialect dialect) {
        Optional<Message> objection = DiskFile.objectionToEditing(text);
        if (objection.isEmpty()) {
            open(new Example(dialect, fileName, "", "", text, input));
        }
        return objection.map(why -> Message.of("document.cannot-edit", fileName, why));
    }

    public void open(Example example) {
        Optional<Document> untouched = documents.all().stream()
                .filter(open -> open.path().isEmpty() && open.text().equals(example.text()))
                .findFirst();
        Document main = untouched.orElseGet(() -> {
            Document document = new Document(example.fileName(), example.dialect(), example.text());
            document.input().set(example.input());
            document.link()
                    .set(LinkSettings.NONE.withModules(
                            example.modules().stream().map(Linker.Input::name).toList()));
            return document;
        });
        documents.show(main);
        for (Linker.Input module : example.modules()) {
            boolean isMissing =
                    documents.programs().filesOf(main).members().contains(new ProgramFiles.Member(module.name(), null));
            if (isMissing) {
                documents.all().add(new Document(module.name(), example.dialect(), module.text()));
            }
        }
    }

    public void chooseFiles() {
        files.chooseToOpen(Message.of("picker.open")).forEach(path -> open(path));
    }

    public void open(Path path) {
        open(path, null);
    }

    public void open(Path path, @Nullable Dialect dialect) {
        files.disk().attempt(() -> Read.of(path, dialect), this::opened, prompts::tell);
    }

    /** The same, and it hands over the document if the file could be shown. */
    void open(Path path, Dialect dialect, Consumer<Document> then) {
        files.disk()
                .attempt(
                        () -> Read.of(path, dialect),
                        read -> {
                            opened(read);
                            tabOf(read.file()).ifPresent(then);
                        },
                        prompts::tell);
    }

    private Optional<Document> tabOf(DiskFile file) {
        return documents.all().stream()
                .filter(open -> open.path().equals(Optional.of(file.origin().path())))
                .findFirst();
    }

    void opened(Read read) {
        DiskFile file = read.file();
        Optional<Document> already = tabOf(file);
        remember(file.origin().path());
        if (already.isPresent()) {
            documents.show(already.get());
        } else if (read.candidates().size() == 1) {
            show(file, read.variant().orElse(read.candidates().get(0)));
            tabOf(file).ifPresent(document -> {
                if (read.variant().isPresent()) {
                    document.showsVariantNote().set(true);
                } else if (!read.named()) {
                    document.guessedDialect();
                }
            });
        } else {
            Stream<Prompts.Choice> languages = read.candidates().stream()
                    .map(dialect -> new Prompts.Choice(
                            Message.of("command.dialect-" + dialect.id()), () -> show(file, dialect)));
            prompts.showNonModal(
                    file.origin().path(),
                    Message.of("document.which-language", file.name()),
                    Stream.concat(languages, Stream.of(Prompts.CANCEL)).toList());
        }
    }

    private void show(DiskFile file, Dialect dialect) {
        prompts.dismiss(file.origin().path());
        Optional<Message> objection = DiskFile.objectionToEditing(file.text());
        if (objection.isEmpty()) {
            Document document = file.toDocument(dialect);
            documents.show(document);
            document.whenAnalysed(result -> warnIfInOtherLanguage(dialect, result));
            return;
        }
        prompts.showNonModal(
                file.origin().path(),
                Message.of("document.cannot-edit", file.name(), objection.get()),
                List.of(Prompts.Choice.of("document.break-lines", () -> showBroken(file, dialect)), Prompts.CANCEL));
    }

    private void warnIfInOtherLanguage(Dialect dialect, CompileResult result) {
        if (result.hasErrors()) {
            new Worker("other languages")
                    .attempt(
                            () -> Detection.otherThatCompiles(dialect, result),
                            other -> other.ifPresent(found -> prompts.notice()
                                    .set(Message.of("problems.other-language", dialect.title(), found.title()))),
                            prompts::tell);
        }
    }

    private void showBroken(DiskFile file, Dialect dialect) {
        files.disk()
                .attempt(
                        () -> {
                            String broken = Lines.broken(file.text(), dialect.scan(file.text()), DiskFile.LONGEST_LINE);
                            if (Lines.longest(broken) > DiskFile.LONGEST_LINE) {
                                throw new UserException("document.long-token", file.name(), DiskFile.LONGEST_LINE);
                            }
                            return broken;
                        },
                        broken -> documents.show(new Document(file.name(), dialect, broken)),
                        prompts::tell);
    }
}
