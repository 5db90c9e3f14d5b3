package passo.app.window.editor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import passo.app.editing.Comments;
import passo.app.editing.Indenting;
import passo.app.editing.Lines;
import passo.app.editing.TextEdit;
import passo.app.editing.TokenLookup;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.BreakpointEditor;
import passo.app.window.documents.DiskFile;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.debug.Access;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The editor of one document. */
public final class Editor extends BorderPane {
    private final Controls controls;
    private final Prompts prompts;
    private final Documents documents;
    private final CurrentRun currentRun;
    private final SharedSelection sharedSelection;
    private final Document document;
    private final CodePane code;
    private final Gutter gutter;
    private final Highlighter highlighter;
    private final Assistant assistant;
    private final Subscription links;
    private @Nullable FindBar findBar;
    private boolean selectingHere;

    /** The code that runs next, while a run is paused in this text. */
    private @Nullable Span running;

    Editor(
            Controls controls,
            Prompts prompts,
            Documents documents,
            CurrentRun currentRun,
            SharedSelection sharedSelection,
            Document document,
            BreakpointEditor breakpoints,
            Supplier<ContextMenu> menu) {
        this.controls = controls;
        this.prompts = prompts;
        this.documents = documents;
        this.currentRun = currentRun;
        this.sharedSelection = sharedSelection;
        this.document = document;
        code = new CodePane(document.text(), this::mayPaste);
        gutter = new Gutter(document, code);
        highlighter = new Highlighter(document, code, gutter);
        assistant = new Assistant(controls.appearance(), prompts, currentRun, document, code, this::goTo);
        highlighter.scan();
        controls.named(code.input(), "editor.name");
        getStyleClass().add("editor");
        setCenter(code);

        code.select(Span.at(document.caret().get()));
        gutter.reveal(caretLine());
        document.editThrough(this::apply);
        code.onEdit(this::edited);
        code.onSelection(this::caretMoved);
        code.setMenu(menu);
        code.input().addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        code.input().addEventHandler(KeyEvent.KEY_TYPED, this::keyTyped);
        gutter.onClick(line -> breakpoints.toggle(document, line), line -> breakpoints.edit(document, line));
        highlighter.onScanned(this::matchBrackets);
        code.onSameText(() -> Platform.runLater(highlighter::scan));
        document.caret().subscribe((before, wanted) -> {
            if (wanted.intValue() != code.caret()) {
                select(Span.at(wanted.intValue()));
            }
        });
        // Zooming, or a pane that grows, must not push the line that runs next off the screen.
        code.heightProperty().subscribe((before, now) -> afterNextFrame(this::revealRunning));

        links = Subscription.combine(
                controls.appearance().scale().subscribe((before, now) -> afterNextFrame(this::revealRunning)),
                currentRun.snapshot().subscribe(snapshot -> Platform.runLater(this::markRun)),
                documents.front().subscribe((before, now) -> Platform.runLater(this::markRun)),
                sharedSelection.span().subscribe(span -> markSelection()));
    }

    void dispose() {
        links.unsubscribe();
    }

    public void focus() {
        code.input().requestFocus();
    }

    public Assistant assistant() {
        return assistant;
    }

    public FindBar findBar() {
        if (findBar == null) {
            findBar = new FindBar(controls, document, code, this::select);
            setTop(findBar);
        }
        return findBar;
    }

    public ObservableValue<Boolean> canUndo() {
        return code.canUndo();
    }

    public ObservableValue<Boolean> canRedo() {
        return code.canRedo();
    }

    public void undo() {
        code.undo();
    }

    public void redo() {
        code.redo();
    }

    public void cut() {
        code.cut();
    }

    public void paste() {
        code.paste();
    }

    public Span selection() {
        return code.selection();
    }

    public void copy() {
        code.copy();
    }

    public void selectAll() {
        code.select(new Span(0, document.text().length()));
    }

    /** The selection if it is within one line, or else the name beside the caret, or nothing. */
    public String chosenWord() {
        List<SourceToken> tokens = highlighter.tokens();
        String selected =
                document.text().substring(selection().start(), selection().end());
        return !selected.isBlank() && !selected.contains("\n")
                ? selected.strip()
                : TokenLookup.beside(tokens, code.caret(), token -> token.kind() == TokenKind.NAME).stream()
                        .mapToObj(index -> tokens.get(index).text(document.text()))
                        .findFirst()
                        .orElse("");
    }

    /** Counts characters as a reader does: an emoji is one. */
    public int caretColumn() {
        int caret = Math.min(code.caret(), document.text().length());
        return document.text().codePointCount(Lines.startOf(document.text(), caret), caret) + 1;
    }

    public int caretLine() {
        return code.lineOf(code.caret());
    }

    public void select(Span span) {
        code.select(span);
        gutter.reveal(code.lineOf(span.start()));
        // Following the caret before the next frame would undo the scroll that centres its line.
        afterNextFrame(code::followCaret);
    }

    private static void afterNextFrame(Runnable action) {
        PauseTransition nextFrame = new PauseTransition(Duration.millis(40));
        nextFrame.setOnFinished(event -> action.run());
        nextFrame.play();
    }

    public void goTo(Span span) {
        select(span);
        focus();
    }

    public void goToLine(int line) {
        goTo(Span.at(code.line(Math.max(1, Math.min(line, code.lineCount()))).start()));
    }

    public void toggleComment() {
        List<String> marks = document.dialect().get().commentMarks();
        document.edit(Comments.toggle(document.text(), selection(), marks.get(0), marks.get(1)));
    }

    private boolean mayPaste(String pasted) {
        Optional<Message> objection = DiskFile.objectionToEditing(
                TextEdit.of(selection(), pasted.replace('\r', '\n')).applyTo(document.text()));
        objection.ifPresent(reason -> prompts.tell(Message.of("editor.paste-refused", reason)));
        return objection.isEmpty();
    }

    private void apply(List<TextEdit> edits) {
        Span before = selection();
        code.breakUndo();
        code.replace(TextEdit.merged(document.text(), edits));
        code.breakUndo();
        code.select(new Span(TextEdit.moved(before.start(), edits), TextEdit.moved(before.end(), edits)));
    }

    private void edited(TextEdit edit) {
        document.edited(edit);
        highlighter.edited(edit);
        prompts.notice().set(null);
        gutter.refresh();
    }

    private void keyPressed(KeyEvent key) {
        if (key.isShortcutDown() || key.isControlDown() || key.isAltDown()) {
            return;
        }
        if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            closeBlock();
            code.replace(Indenting.newLine(
                    document.text(), selection(), document.dialect().get()));
            code.followCaret();
        } else if (key.getCode() == KeyCode.ESCAPE && findBar != null) {
            findBar.close();
        } else if (key.getCode() == KeyCode.TAB) {
            key.consume();
            String text = document.text();
            document.edit(
                    key.isShiftDown() ? Indenting.outdent(text, selection()) : Indenting.indent(text, selection()));
        }
    }

    /** A closing word waits for Enter, since it may yet grow into a name; a closing sign moves at once. */
    private void keyTyped(KeyEvent key) {
        if (key.getCharacter().matches("\\p{Punct}")) {
            Platform.runLater(this::closeBlock);
        }
    }

    private void closeBlock() {
        Indenting.closeBlock(document.text(), code.caret(), document.dialect().get())
                .ifPresent(edit -> apply(List.of(edit)));
    }

    private void caretMoved() {
        document.caret().set(code.caret());
        if (isInFront()) {
            selectingHere = true;
            sharedSelection.span().set(selection());
            selectingHere = false;
        }
        // The text area does not allow a mark to change while it is telling of a change.
        Platform.runLater(this::matchBrackets);
    }

    private void matchBrackets() {
        List<Span> pair = TokenLookup.matchingBrackets(document.text(), highlighter.tokens(), code.caret());
        code.mark("bracket", pair.isEmpty() ? null : pair.get(0));
        code.mark("partner", pair.isEmpty() ? null : pair.get(1));
    }

    private void markSelection() {
        Span chosen =
                selectingHere || !isInFront() || document.freshCompileResult().isEmpty()
                        ? null
                        : sharedSelection.span().get();
        Platform.runLater(() -> {
            code.mark("linked", chosen);
            if (chosen != null) {
                gutter.reveal(code.lineOf(chosen.start()));
            }
        });
    }

    private void markRun() {
        Snapshot snapshot = isInFront() ? currentRun.snapshot().get() : null;
        boolean goesOn = snapshot != null && snapshot.status() != Status.FINISHED;
        Span next = goesOn ? currentRun.inFront(requireNonNull(snapshot).next()) : null;
        boolean failed = snapshot != null && snapshot.status() == Status.FAILED;
        code.mark(
                "ran",
                goesOn ? currentRun.inFront(requireNonNull(snapshot).narration().span()) : null);
        code.mark("next", failed ? null : next);
        code.mark("failed", failed ? next : null);
        gutter.showValues(snapshot == null ? Map.of() : valuesHere(snapshot));
        gutter.pointAt(next == null ? 0 : code.lineOf(next.start()), failed);
        running = next;
        revealRunning();
    }

    private Map<Integer, List<Access>> valuesHere(Snapshot snapshot) {
        Map<Integer, List<Access>> values = new HashMap<>();
        currentRun
                .fileInFront()
                .ifPresent(file -> snapshot.lineValues().forEach((line, accesses) -> {
                    if (file.containsLine(line)) {
                        values.put(file.toOwn(line), accesses);
                    }
                }));
        return values;
    }

    /** A line has a place on screen only in the frame after it was scrolled to, so it is scrolled sideways then. */
    private void revealRunning() {
        Span span = running;
        if (span != null) {
            gutter.reveal(code.lineOf(span.start()));
            afterNextFrame(() -> {
                if (span.equals(running)) {
                    gutter.revealSideways(span);
                }
            });
        }
    }

    private boolean isInFront() {
        return document.equals(documents.front().get());
    }
}
