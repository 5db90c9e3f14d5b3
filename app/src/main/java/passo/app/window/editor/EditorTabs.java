package passo.app.window.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.BreakpointEditor;
import passo.app.window.documents.Document;
import passo.app.window.documents.DocumentSaver;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;

/** The start page and the editors, one of them visible, under their tabs. Each is built when it is first shown. */
public final class EditorTabs extends BorderPane {
    private final Controls controls;
    private final Prompts prompts;
    private final Documents documents;
    private final CurrentRun currentRun;
    private final SharedSelection sharedSelection;
    private final BreakpointEditor breakpoints;
    private final StackPane pile = new StackPane();

    /** The start page is that of no document. */
    private final Map<@Nullable Document, Node> pages = new HashMap<>();

    private final ObjectProperty<@Nullable Editor> editor = new SimpleObjectProperty<>();
    private final Supplier<Node> startPage;
    private Supplier<ContextMenu> menu = ContextMenu::new;

    public EditorTabs(
            Controls controls,
            Prompts prompts,
            Documents documents,
            CurrentRun currentRun,
            SharedSelection sharedSelection,
            DocumentSaver saver,
            Supplier<Node> startPage) {
        this.controls = controls;
        this.prompts = prompts;
        this.documents = documents;
        this.currentRun = currentRun;
        this.sharedSelection = sharedSelection;
        this.breakpoints = new BreakpointEditor(controls, prompts);
        this.startPage = startPage;
        pile.setMinSize(0, 0);
        setCenter(pile);
        documents.all().subscribe(this::dropClosed);
        documents.front().subscribe(this::show);
        TabStrip tabs = Controls.growing(new TabStrip(controls, documents, saver));
        Command start =
                Command.of("examples", () -> documents.front().set(null)).icon(Codicons.HOME);
        HBox row = Controls.styled(
                new HBox(Controls.shownWhen(controls.iconButton(start), tabs.crowded()), tabs), "tab-row");
        setTop(new VBox(row, new VariantNote(controls, documents, this::focusEditor)));
        addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
    }

    /** The editor in front, or null on the start page. */
    public ReadOnlyObjectProperty<@Nullable Editor> editor() {
        return editor;
    }

    public void setEditorMenu(Supplier<ContextMenu> editorMenu) {
        menu = editorMenu;
    }

    private void dropClosed() {
        pages.entrySet().removeIf(page -> {
            if (page.getValue() instanceof Editor closed && !documents.all().contains(page.getKey())) {
                closed.dispose();
                return pile.getChildren().remove(closed);
            }
            return false;
        });
    }

    private void show(@Nullable Document document) {
        Node front = pages.get(document);
        if (front == null) {
            front = document == null
                    ? startPage.get()
                    : new Editor(
                            controls,
                            prompts,
                            documents,
                            currentRun,
                            sharedSelection,
                            document,
                            breakpoints,
                            () -> menu.get());
            pages.put(document, front);
            pile.getChildren().add(front);
        }
        for (Node page : pile.getChildren()) {
            page.setVisible(page.equals(front));
        }
        editor.set(front instanceof Editor shown ? shown : null);
        Platform.runLater(this::focusEditor);
    }

    /** The keys of any tab pane, which the strip alone would get only while it had the focus. */
    private void turnPage(KeyEvent key) {
        boolean back = key.getCode() == KeyCode.PAGE_UP || (key.getCode() == KeyCode.TAB && key.isShiftDown());
        if (key.isControlDown() && (back || key.getCode() == KeyCode.TAB || key.getCode() == KeyCode.PAGE_DOWN)) {
            key.consume();
            documents.turnTab(back ? -1 : 1);
        }
    }

    public void focusEditor() {
        if (editor.get() != null && !prompts.isVisible()) {
            editor.get().focus();
        }
    }
}
