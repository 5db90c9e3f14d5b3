package passo.app.window.editor;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.app.window.documents.DocumentSaver;
import passo.app.window.documents.Documents;

/** A tab for each document, after that of the start page. The tabs are empty: {@link EditorTabs} shows the pages. */
final class TabStrip extends TabPane {
    private final Documents documents;
    private final DocumentSaver saver;
    private final BooleanProperty crowded = new SimpleBooleanProperty();
    private boolean following;

    TabStrip(Controls controls, Documents documents, DocumentSaver saver) {
        this.documents = documents;
        this.saver = saver;
        getStyleClass().addAll("dense", "editor-tabs");
        setMinWidth(0);
        setPrefWidth(0);
        setMinHeight(USE_PREF_SIZE);
        // A tab pane does not notice that its headers have grown.
        controls.appearance().scale().subscribe((before, now) -> requestLayout());
        controls.named(this, "editor.tabs");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        Tab start = new Tab();
        start.setClosable(false);
        start.setGraphic(new FontIcon(Codicons.HOME));
        start.textProperty().bind(controls.appearance().text("start.title"));
        getTabs().add(start);
        documents.all().subscribe(this::followDocuments);
        documents.front().subscribe(front -> followDocuments());
        getSelectionModel().selectedItemProperty().subscribe((before, tab) -> {
            if (!following && tab != null) {
                documents.front().set((Document) tab.getUserData());
            }
        });
    }

    /** Whether there are more tabs than fit, so that the start page's may have scrolled away. */
    ReadOnlyBooleanProperty crowded() {
        return crowded;
    }

    /** The tabs are empty, so the strip is just as tall as their headers, at any zoom. */
    @Override
    protected double computePrefHeight(double width) {
        Node headers = lookup(".tab-header-area");
        return headers == null ? super.computePrefHeight(width) : headers.prefHeight(-1);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        Node headers = lookup(".headers-region");
        crowded.set(headers != null && headers.prefWidth(-1) > getWidth());
    }

    private void followDocuments() {
        following = true;
        List<Document> open = documents.all();
        getTabs().removeIf(tab -> tab.getUserData() instanceof Document document && !open.contains(document));
        // Documents are only ever added at the end.
        open.stream().skip(getTabs().size() - 1L).map(this::tabOf).forEach(getTabs()::add);
        getSelectionModel().select(1 + open.indexOf(documents.front().get()));
        following = false;
    }

    private Tab tabOf(Document document) {
        Tab tab = new Tab();
        tab.setUserData(document);
        tab.textProperty()
                .bind(document.name()
                        .concat(Bindings.when(document.unsaved()).then(" •").otherwise("")));
        tab.setOnCloseRequest(request -> {
            request.consume();
            saver.close(document);
        });
        return tab;
    }
}
