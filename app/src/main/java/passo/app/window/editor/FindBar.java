package passo.app.window.editor;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.editing.Lines;
import passo.app.editing.Search;
import passo.app.editing.TextEdit;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.vm.text.Span;

/** Finds and replaces, in a bar above the text. */
public final class FindBar extends VBox {
    private final Document document;
    private final CodePane code;
    private final Appearance appearance;
    private final Consumer<Span> select;
    private final TextField wanted;
    private final TextField replacement;
    private final ToggleButton matchCase = Controls.styled(new ToggleButton("Aa"), "flat");
    private final Label count = Controls.styled(new Label(), "muted");
    private final BooleanProperty replacing = new SimpleBooleanProperty();

    FindBar(Controls controls, Document document, CodePane code, Consumer<Span> select) {
        this.document = document;
        this.code = code;
        this.appearance = controls.appearance();
        this.select = select;
        wanted = Controls.growing(controls.field("find.wanted"));
        replacement = Controls.growing(controls.field("find.replacement"));
        wanted.setId("find-wanted");
        replacement.setId("find-replacement");
        count.setMinWidth(USE_PREF_SIZE);
        matchCase.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("find-bar");
        HBox finding = Controls.row(
                wanted,
                count,
                controls.explained(matchCase, "find.match-case"),
                controls.iconButton(
                        Command.of("find-previous", () -> find(false)).icon(Codicons.ARROW_UP)),
                controls.iconButton(Command.of("find-next", () -> find(true)).icon(Codicons.ARROW_DOWN)),
                controls.iconButton(Command.of("close-find", this::close).icon(Codicons.CLOSE)));
        HBox changing = Controls.row(
                replacement,
                controls.button(Command.of("replace-one", this::replaceOne)),
                controls.button(Command.of("replace-all", this::replaceAll)));
        getChildren().addAll(finding, Controls.shownWhen(changing, replacing));
        managedProperty().bind(visibleProperty());
        wanted.textProperty()
                .subscribe((before, now) -> findFrom(code.selection().start(), true));
        matchCase.setOnAction(event -> findFrom(code.selection().start(), true));
        wanted.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isShiftDown() && replacing.get()) {
                key.consume();
                replacement.requestFocus();
            }
        });
        wanted.setOnAction(event -> find(true));
        replacement.setOnAction(event -> replaceOne());
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
    }

    public void open(boolean withReplace) {
        Span selection = code.selection();
        if (selection.length() > 0 && selection.end() <= Lines.endOf(document.text(), selection.start())) {
            wanted.setText(document.text().substring(selection.start(), selection.end()));
        }
        replacing.set(withReplace);
        setVisible(true);
        // A field has no skin, and so takes no keys, until its styles have been applied.
        applyCss();
        wanted.requestFocus();
        wanted.selectAll();
    }

    public void find(boolean forward) {
        if (wanted.getText().isEmpty()) {
            open(false);
        } else {
            findFrom(forward ? code.selection().end() : code.selection().start(), forward);
        }
    }

    void close() {
        setVisible(false);
        code.input().requestFocus();
    }

    private List<Span> matches() {
        return Search.all(document.text(), wanted.getText(), matchCase.isSelected());
    }

    private void findFrom(int offset, boolean forward) {
        List<Span> matches = matches();
        if (matches.isEmpty()) {
            count.setText(wanted.getText().isEmpty() ? "" : appearance.say("find.none"));
        } else {
            int found = Search.nearest(matches, offset, forward);
            count.setText(appearance.say("find.count", found + 1, matches.size()));
            select.accept(matches.get(found));
        }
    }

    private void replaceOne() {
        Span selection = code.selection();
        boolean replaces = matches().contains(selection);
        if (replaces) {
            document.edit(List.of(TextEdit.of(selection, replacement.getText())));
        }
        findFrom(selection.start() + (replaces ? replacement.getLength() : 0), true);
    }

    private void replaceAll() {
        List<Span> matches = matches();
        document.edit(matches.stream()
                .map(match -> TextEdit.of(match, replacement.getText()))
                .toList());
        count.setText(appearance.say("find.replaced", matches.size()));
    }
}
