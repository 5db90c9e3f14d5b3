package passo.app.window.editor;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import passo.app.editing.Names;
import passo.app.editing.TextEdit;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.run.CurrentRun;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.typed.Symbol;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The editor's help that needs the analysis: completion, declarations, renaming and quick fixes. */
public final class Assistant {
    private static final int MOST_COMPLETIONS = 14;

    private final Prompts prompts;
    private final Document document;
    private final CodePane code;
    private final Consumer<Span> goTo;
    private final Hover hover;
    private final ContextMenu completions = new ContextMenu();

    Assistant(
            Appearance appearance,
            Prompts prompts,
            CurrentRun currentRun,
            Document document,
            CodePane code,
            Consumer<Span> goTo) {
        this.prompts = prompts;
        this.document = document;
        this.code = code;
        this.goTo = goTo;
        this.hover = new Hover(appearance, currentRun, document, code);
        completions.getStyleClass().add("completions");
        completions.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB) {
                key.consume();
                completions.getItems().stream()
                        .filter(item -> item.getStyleableNode().isFocused())
                        .findFirst()
                        .ifPresent(MenuItem::fire);
            }
        });
        document.textProperty().subscribe((before, now) -> {
            if (completions.isShowing()) {
                Platform.runLater(() ->
                        offer(candidates(requireNonNull(document.compileResult().get()))));
            }
        });
    }

    public void complete() {
        document.whenAnalysed(compiled -> {
            List<String> words = candidates(compiled);
            if (words.size() == 1) {
                insert(words.get(0));
            } else if (words.isEmpty()) {
                prompts.notice().set(Message.of("notice.no-completion"));
            } else {
                offer(words);
            }
        });
    }

    private List<String> candidates(CompileResult compiled) {
        int start = Names.wordStart(document.text(), code.caret());
        return Names.completions(compiled, start, document.text().substring(start, code.caret()));
    }

    private void offer(List<String> words) {
        completions
                .getItems()
                .setAll(words.stream().limit(MOST_COMPLETIONS).map(this::item).toList());
        if (words.isEmpty()) {
            completions.hide();
        } else if (!completions.isShowing()) {
            code.belowCaret().ifPresent(point -> completions.show(code.input(), point.getX(), point.getY()));
        }
        if (completions.isShowing()) {
            completions.getItems().get(0).getStyleableNode().requestFocus();
        }
    }

    private MenuItem item(String word) {
        MenuItem item = new MenuItem(word);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> insert(word));
        return item;
    }

    private void insert(String word) {
        completions.hide();
        code.replace(new TextEdit(Names.wordStart(document.text(), code.caret()), code.caret(), word));
    }

    public void explain() {
        document.whenAnalysed(compiled -> code.belowCaret().ifPresent(point -> hover.show(code.caret(), point)));
    }

    public void goToDeclaration() {
        withSymbol((analysis, symbol) -> goTo.accept(symbol.declaration()));
    }

    public void rename() {
        withSymbol((analysis, symbol) -> prompts.askText(
                Message.of("rename.ask", symbol.name()), symbol.name(), name -> rename(analysis, symbol, name)));
    }

    private void rename(Analysis analysis, Symbol symbol, String name) {
        Consumer<List<TextEdit>> applyIfUnchanged = edits -> {
            if (analysis.source().text().equals(document.text())) {
                document.edit(edits);
            }
        };
        new Worker("rename").attempt(() -> Names.rename(analysis, symbol, name), applyIfUnchanged, prompts::tell);
    }

    private void withSymbol(BiConsumer<Analysis, Symbol> action) {
        document.whenAnalysed(compiled -> {
            Optional<Symbol> symbol = compiled.analysis()
                    .flatMap(analysis -> Names.symbolAt(analysis, code.caret()))
                    .filter(Names::isWritten);
            symbol.ifPresentOrElse(
                    found -> action.accept(compiled.analysis().orElseThrow(), found),
                    () -> prompts.notice().set(Message.of("notice.no-name")));
        });
    }

    /** Applies the fix nearest to the caret, of those that concern its line. */
    public void quickFix() {
        document.whenAnalysed(compiled -> {
            Span line = code.line(code.lineOf(code.caret()));
            compiled.diagnostics().stream()
                    .filter(found -> found.fix() != null)
                    .filter(found -> line.contains(Span.at(found.span().start()))
                            || line.contains(requireNonNull(found.fix()).span()))
                    .map(found -> requireNonNull(found.fix()))
                    .min(Comparator.comparingInt(fix -> Math.abs(fix.span().start() - code.caret())))
                    .ifPresentOrElse(
                            fix -> document.edit(List.of(TextEdit.of(fix.span(), fix.replacement()))),
                            () -> prompts.notice().set(Message.of("notice.no-fix")));
        });
    }
}
