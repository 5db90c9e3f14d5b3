package passo.app.window;

import java.io.File;
import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.examples.Example;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.DocumentOpener;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;

/** What the window shows with no document in front: the examples of each language, and the recent files. */
final class StartPage extends ScrollPane {
    private final Appearance appearance;
    private final DocumentOpener opener;

    StartPage(Controls controls, DocumentOpener opener) {
        this.appearance = controls.appearance();
        this.opener = opener;
        FlowPane cards = Controls.styled(new FlowPane(), "cards");
        cards.setRowValignment(VPos.TOP);
        Label product = Controls.styled(new Label("Passo"), "product");
        product.setMinWidth(USE_PREF_SIZE);
        HBox top = Controls.row(
                product,
                controls.label("start.motto", "muted"),
                Controls.spacer(),
                controls.button(Command.of("open", opener::chooseFiles).icon(Codicons.FOLDER_OPENED)));
        // A beginner needs only the languages, so the rest of the course waits behind one link.
        BooleanProperty showsAll = new SimpleBooleanProperty();
        Hyperlink more = new Hyperlink();
        more.setId("start-more");
        more.textProperty().bind(appearance.text("start.more"));
        more.setOnAction(event -> showsAll.set(true));
        Controls.withTooltip(more, appearance.text("start.more.hint"));
        setContent(Controls.styled(new VBox(top, cards, Controls.shownWhen(more, showsAll.not())), "start-page"));
        setFitToWidth(true);
        Runnable fill = () -> {
            cards.getChildren()
                    .setAll(Dialects.ALL.stream()
                            .filter(dialect -> dialect.family().equals(dialect.id()))
                            .filter(dialect ->
                                    showsAll.get() || dialect.language().isPresent())
                            .map(this::examples)
                            .toList());
            cards.getChildren().add(recentFiles());
        };
        appearance.wording().subscribe(wording -> fill.run());
        showsAll.subscribe(fill);
        opener.recent()
                .subscribe((before, now) ->
                        cards.getChildren().set(cards.getChildren().size() - 1, recentFiles()));
    }

    private Node examples(Dialect dialect) {
        Hyperlink create = link(
                appearance.say("start.new"),
                appearance.say("start.new.hint", dialect.title()),
                () -> opener.create(dialect));
        create.setId("new-" + dialect.id());
        create.setMinWidth(USE_PREF_SIZE);
        VBox card = card(Controls.row(
                Controls.styled(new Label(appearance.say("command.dialect-" + dialect.id())), "title"),
                Controls.spacer(),
                create));
        for (Example example : Example.of(dialect, appearance.wording().get())) {
            card.getChildren().add(link(example.title(), example.summary(), () -> opener.open(example)));
        }
        return card;
    }

    private Node recentFiles() {
        VBox card = card(Controls.row(Controls.styled(new Label(appearance.say("start.recent")), "title")));
        opener.recent().get().stream()
                .limit(7)
                .forEach(path ->
                        card.getChildren().add(link(new File(path).getName(), path, () -> opener.open(Path.of(path)))));
        if (opener.recent().get().isEmpty()) {
            card.getChildren().add(new Sentence(appearance.say("start.no-recent"), "muted"));
        }
        return card;
    }

    private static VBox card(Node heading) {
        return Controls.styled(new VBox(heading), "start-card");
    }

    private static Hyperlink link(String text, String explanation, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        Controls.withTooltip(link, new SimpleStringProperty(explanation));
        link.setOnAction(event -> action.run());
        return link;
    }
}
