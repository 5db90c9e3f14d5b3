package passo.app.window.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.app.window.documents.DocumentOpener;
import passo.app.window.documents.DocumentSaver;
import passo.app.window.documents.Documents;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;

/** The File menu. */
public final class FileCommands {
    private final Controls controls;
    private final Documents documents;
    private final DocumentOpener opener;
    private final DocumentSaver saver;

    public FileCommands(Controls controls, Documents documents, DocumentOpener opener, DocumentSaver saver) {
        this.controls = controls;
        this.documents = documents;
        this.opener = opener;
        this.saver = saver;
    }

    public Menu menu(ExportCommands exports, Runnable quit) {
        return controls.menu()
                .add(Command.of("new", opener::create).keys("Shortcut+N"))
                .add(Command.of("open", opener::chooseFiles).keys("Shortcut+O"))
                .submenu(recentMenu())
                .add(Command.of("examples", () -> documents.front().set(null)).keys("Shortcut+Shift+O"))
                .separator()
                .add(onDocument(documents, "save", saver::save).keys("Shortcut+S"))
                .add(onDocument(documents, "save-as", saver::saveAs).keys("Shortcut+Shift+S"))
                .add(exports.run())
                .submenu("menu.export", exports.colouredText())
                .submenu("menu.generate", exports.generatedCode())
                .separator()
                .add(onDocument(documents, "close", saver::close).keys("Shortcut+W"))
                .add(Command.of("quit", quit).keys("Shortcut+Q"))
                .titled("menu.file");
    }

    /** A command that acts on the document in front, and is disabled on the start page. */
    static Command onDocument(Documents documents, String id, Consumer<Document> action) {
        return Command.of(id, () -> documents.inFront().ifPresent(action))
                .when(documents.front().isNotNull());
    }

    /** One command for each language that the document in front can be read as. */
    public static List<Command> dialects(Documents documents) {
        ObservableValue<Dialect> present = documents.front().flatMap(Document::dialect);
        List<Command> commands = new ArrayList<>();
        for (Dialect dialect : Dialects.ALL) {
            Command choose =
                    onDocument(documents, "dialect-" + dialect.id(), document -> document.chooseDialect(dialect));
            commands.add(choose.tickedWhen(present.map(dialect::equals).orElse(false)));
        }
        return commands;
    }

    private Menu recentMenu() {
        Menu menu = controls.menu().titled("menu.recent");
        opener.recent().subscribe(paths -> {
            menu.setDisable(paths.isEmpty());
            menu.getItems().setAll(paths.stream().map(this::recentItem).toList());
        });
        return menu;
    }

    private MenuItem recentItem(String path) {
        MenuItem item = new MenuItem(path);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> opener.open(Path.of(path)));
        return item;
    }
}
