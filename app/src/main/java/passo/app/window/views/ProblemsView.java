package passo.app.window.views;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.editing.TextEdit;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.ViewOpener;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.documents.SourceNavigator;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The errors and warnings of the program in front, each with its hint and, where there is one, its fix. */
final class ProblemsView extends ItemsView {
    private static final String GO_THERE = "go-to-problem";

    private final Documents documents;
    private final ViewOpener viewOpener;
    private final SourceNavigator navigator;
    private final Worker detector = new Worker("other languages");

    ProblemsView(
            Controls controls,
            Documents documents,
            SharedSelection sharedSelection,
            SourceNavigator navigator,
            ViewOpener viewOpener) {
        super(controls, sharedSelection, "problems");
        this.documents = documents;
        this.viewOpener = viewOpener;
        this.navigator = navigator;
        refreshOn(documents.compileResult());
    }

    @Override
    protected void refresh() {
        CompileResult compiled = documents.compileResult().get();
        show(compiled == null ? List.of() : items(compiled), "problems.empty");
        detector.cancel();
        documents
                .inFront()
                .filter(document -> compiled != null && compiled.firstError().isPresent())
                .ifPresent(document -> offerOtherLanguage(document, requireNonNull(compiled)));
    }

    /** Those of the file in front come first, and then those of the other modules. */
    private List<Item> items(CompileResult compiled) {
        CompileResult program = compiled.wholeProgram();
        Stream<Item> elsewhere = program.diagnostics().stream()
                .filter(found -> program.source().fileOf(found.span()).index()
                        != compiled.file().index())
                .map(found -> itemElsewhere(program.source(), found));
        return Stream.concat(compiled.diagnostics().stream().map(found -> item(compiled, found)), elsewhere)
                .toList();
    }

    private void offerOtherLanguage(Document document, CompileResult compiled) {
        Dialect dialect = document.dialect().get();
        Consumer<Dialect> offer = other -> {
            Command change = Command.of("change-language", () -> document.chooseDialect(other));
            list.getItems()
                    .add(
                            0,
                            new Item(
                                    Codicons.LIGHTBULB,
                                    "warning",
                                    "",
                                    appearance.say("problems.other-language", nameOf(dialect), nameOf(other)),
                                    null,
                                    List.of(change)));
        };
        detector.latest(
                () -> Detection.variantThatCompiles(dialect, compiled)
                        .map(Detection.Variant::dialect)
                        .or(() -> Detection.otherThatCompiles(dialect, compiled)),
                other -> other.ifPresent(offer),
                document.failure()::set);
    }

    /** As the list of languages calls it. */
    private static Message nameOf(Dialect dialect) {
        return Message.of("command.dialect-" + dialect.id());
    }

    /**
     * The caret goes to the problem, ready to mend it. The arrow keys only mark it, so that the list can be browsed.
     */
    @Override
    protected void clicked(Item item) {
        Span span = item.span();
        if (span != null) {
            documents.inFront().ifPresent(document -> document.caret().set(span.start()));
            viewOpener.show("editor");
        }
        item.commands().stream()
                .filter(command -> command.id().equals(GO_THERE))
                .forEach(Command::run);
    }

    private Item item(CompileResult compiled, Diagnostic found) {
        List<Command> commands = new ArrayList<>(fixes(compiled, found));
        if (isUnresolvedImport(compiled, found)) {
            commands.add(Command.of("choose-modules", () -> viewOpener.show("modules")));
        }
        return item(found, compiled.source().lineOf(found.span().start()), "", found.span(), commands);
    }

    private static boolean isUnresolvedImport(CompileResult compiled, Diagnostic found) {
        Span span = compiled.file().toProgram(found.span());
        return compiled.linkMap().stream()
                .flatMap(map -> map.modules().stream())
                .flatMap(module -> module.imports().stream())
                .anyMatch(each -> each.resolved() == null && each.declaration().equals(span));
    }

    /** It has no span in the document in front, so browsing the list does not turn to its file. */
    private Item itemElsewhere(SourceText source, Diagnostic found) {
        SourceFile file = source.fileOf(found.span());
        Command go = Command.of(
                GO_THERE, () -> documents.mainInFront().ifPresent(main -> navigator.goTo(main, source, found.span())));
        return item(
                found, file.toOwn(source.lineOf(found.span().start())), "`" + file.name() + "`: ", null, List.of(go));
    }

    private Item item(Diagnostic found, int line, String prefix, @Nullable Span span, List<Command> commands) {
        Wording wording = appearance.wording().get();
        return new Item(
                found.isError() ? Codicons.ERROR : Codicons.WARNING,
                found.isError() ? "error" : "warning",
                appearance.say("problems.line", line),
                (prefix + Wording.capitalised(wording.say(found.message())) + ". " + wording.hint(found)).strip(),
                span,
                commands);
    }

    /** Text from a PDF has one mistake many times over, so those of a kind can be mended together. */
    private List<Command> fixes(CompileResult compiled, Diagnostic found) {
        if (found.fix() == null) {
            return List.of();
        }
        Command one = Command.of("fix", () -> apply(compiled, List.of(found))).icon(Codicons.LIGHTBULB);
        List<Diagnostic> alike = compiled.diagnostics().stream()
                .filter(other -> other.fix() != null
                        && other.message().key().equals(found.message().key()))
                .toList();
        return alike.size() == 1 ? List.of(one) : List.of(one, Command.of("fix-all", () -> apply(compiled, alike)));
    }

    private void apply(CompileResult compiled, List<Diagnostic> mendable) {
        List<TextEdit> edits = new ArrayList<>();
        for (Diagnostic each : mendable) {
            Diagnostic.Fix fix = requireNonNull(each.fix());
            if (edits.isEmpty()
                    || edits.get(edits.size() - 1).end() <= fix.span().start()) {
                edits.add(TextEdit.of(fix.span(), fix.replacement()));
            }
        }
        documents
                .inFront()
                .filter(document -> document.text().equals(compiled.source().text()))
                .ifPresent(document -> document.edit(edits));
    }
}
