package passo.app.window.commands;

import static passo.app.window.commands.FileCommands.onDocument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.editor.Assistant;
import passo.app.window.editor.Editor;
import passo.compiler.highlight.Highlight;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The Edit menu, and the editor's own. */
public final class EditCommands {
    private final Controls controls;
    private final Prompts prompts;
    private final Documents documents;
    private final ObservableValue<@Nullable Editor> editor;

    public EditCommands(
            Controls controls, Prompts prompts, Documents documents, ObservableValue<@Nullable Editor> editor) {
        this.controls = controls;
        this.prompts = prompts;
        this.documents = documents;
        this.editor = editor;
    }

    /** The rewrites are listed only while a grammar is in front. */
    public Menu menu(List<Command> rewrites) {
        ObservableValue<Boolean> canUndo = editor.flatMap(Editor::canUndo).orElse(false);
        ObservableValue<Boolean> canRedo = editor.flatMap(Editor::canRedo).orElse(false);
        ObservableValue<Boolean> hasComments = documents
                .front()
                .flatMap(Document::dialect)
                .map(dialect -> !dialect.commentMarks().isEmpty())
                .orElse(false);
        return controls.menu()
                .add(onEditor("undo", Editor::undo).keys("Shortcut+Z").when(canUndo))
                .add(onEditor("redo", Editor::redo).keys("Shortcut+Y").when(canRedo))
                .separator()
                .add(clipboard())
                .separator()
                .add(onEditor("find", shown -> shown.findBar().open(false)).keys("Shortcut+F"))
                .add(onEditor("find-next", shown -> shown.findBar().find(true)).keys("F3"))
                .add(onEditor("find-previous", shown -> shown.findBar().find(false))
                        .keys("Shift+F3"))
                .add(onEditor("replace", shown -> shown.findBar().open(true)).keys("Shortcut+R"))
                .add(onEditor("go-to-line", this::askLine).keys("Shortcut+G"))
                .separator()
                .add(onEditor("comment", Editor::toggleComment)
                        .keys("Shortcut+K")
                        .when(hasComments))
                .add(onAssistant("complete", Assistant::complete).keys("Ctrl+Space"))
                .separator()
                .add(names())
                .addWhileEnabled(rewrites)
                .titled("menu.edit");
    }

    public ContextMenu contextMenu(List<Command> debugging) {
        ContextMenu menu = new ContextMenu();
        menu.getItems()
                .setAll(controls.menu()
                        .add(clipboard())
                        .separator()
                        .add(names())
                        .separator()
                        .add(debugging)
                        .items());
        // The menu bar has these keys already, and a second item with them would run its command twice.
        menu.getItems().forEach(item -> item.setAccelerator(null));
        return menu;
    }

    private List<Command> clipboard() {
        return List.of(
                onEditor("cut", Editor::cut).keys("Shortcut+X"),
                onEditor("copy", Editor::copy).keys("Shortcut+C"),
                onEditor("copy-colours", this::copyWithColours).keys("Shortcut+Shift+C"),
                onEditor("paste", Editor::paste).keys("Shortcut+V"),
                onEditor("select-all", Editor::selectAll).keys("Shortcut+A"));
    }

    private List<Command> names() {
        ObservableValue<Boolean> hasSymbols =
                documents.frontPasses(result -> result.analysis().isPresent());
        return List.of(
                onAssistant("explain", Assistant::explain).keys("Shortcut+I"),
                onAssistant("declaration", Assistant::goToDeclaration)
                        .keys("F12")
                        .when(hasSymbols),
                onAssistant("rename", Assistant::rename).keys("F2").when(hasSymbols),
                onAssistant("quick-fix", Assistant::quickFix).keys("Shortcut+Period"));
    }

    private Command onEditor(String id, Consumer<Editor> action) {
        return onDocument(
                documents,
                id,
                document -> Optional.ofNullable(editor.getValue()).ifPresent(action));
    }

    private Command onAssistant(String id, Consumer<Assistant> action) {
        return onEditor(id, shown -> action.accept(shown.assistant()));
    }

    private void askLine(Editor shown) {
        prompts.askText(Message.of("editor.which-line"), Integer.toString(shown.caretLine()), answer -> {
            if (answer.matches("[0-9]{1,9}")) {
                shown.goToLine(Integer.parseInt(answer));
            } else {
                prompts.showModal(Message.of("editor.not-a-line", answer));
            }
        });
    }

    private void copyWithColours(Editor shown) {
        Span selection = shown.selection();
        documents.inFront().ifPresent(document -> document.whenAnalysed(result -> copyWithColours(result, selection)));
    }

    /** With nothing selected, the whole text. */
    private void copyWithColours(CompileResult result, Span selection) {
        String text = result.source().text();
        Span span = selection.length() > 0 && selection.end() <= text.length() ? selection : new Span(0, text.length());
        Map<DataFormat, Object> forms = Map.of(
                DataFormat.PLAIN_TEXT, result.source().text(span),
                DataFormat.HTML, Highlight.HTML.excerpt(text, result.tokens(), span),
                DataFormat.RTF, Highlight.RTF.excerpt(text, result.tokens(), span));
        Clipboard.getSystemClipboard().setContent(forms);
        prompts.notice().set(Message.of("notice.copied"));
    }
}
