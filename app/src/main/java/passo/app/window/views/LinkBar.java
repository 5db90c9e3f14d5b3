package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.storage.LinkSettings;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.FileAccess;
import passo.vm.text.Message;

/** Above the modules: the button that adds one, and the fields for the base and the start. */
final class LinkBar extends FlowPane {
    private final Controls controls;
    private final Prompts prompts;
    private final Documents documents;
    private final FileAccess files;
    private final TextField base;
    private final TextField start;

    /** The main document whose settings the fields show. */
    private @Nullable Document main;

    LinkBar(Controls controls, Prompts prompts, Documents documents, FileAccess files) {
        this.controls = controls;
        this.prompts = prompts;
        this.documents = documents;
        this.files = files;
        MenuButton add = controls.explained(new MenuButton(), "modules.add.hint");
        add.setId("add-module");
        add.textProperty().bind(controls.appearance().text("modules.add"));
        add.setGraphic(new FontIcon(Codicons.ADD));
        add.getItems().setAll(choices());
        add.setOnShowing(event -> add.getItems().setAll(choices()));
        base = addressField("base", LinkSettings::withBase);
        start = addressField("start", LinkSettings::withStart);
        getStyleClass().addAll("view-bar", "link-bar");
        setMinWidth(0);
        getChildren()
                .addAll(
                        add,
                        Controls.row(controls.label("modules.base"), base),
                        Controls.row(controls.label("modules.start"), start));
    }

    /** An empty field shows the address that is used instead. */
    void show(Document shown, String usualStart) {
        main = null;
        LinkSettings link = shown.link().get();
        if (!base.getText().equals(link.base())) {
            base.setText(link.base());
        }
        if (!start.getText().equals(link.start())) {
            start.setText(link.start());
        }
        base.setPromptText("0");
        start.setPromptText(usualStart);
        main = shown;
    }

    /** It takes only what is an address, or nothing, so the setting can follow every key. */
    private TextField addressField(String id, BiFunction<LinkSettings, String, LinkSettings> change) {
        TextField field = Controls.styled(controls.explained(new TextField(), "modules." + id + ".hint"), "code");
        field.setId("link-" + id);
        field.setPrefColumnCount(4);
        field.setTextFormatter(new TextFormatter<>(edit -> accepts(edit.getControlNewText()) ? edit : null));
        field.textProperty().subscribe((before, typed) -> {
            if (main != null) {
                main.link().set(change.apply(main.link().get(), typed));
            }
        });
        return field;
    }

    private boolean accepts(String typed) {
        boolean isAddress = typed.isEmpty()
                || main == null
                || main.dialect()
                        .get()
                        .linker()
                        .filter(linker -> linker.address(typed).isPresent())
                        .isPresent();
        if (!isAddress) {
            prompts.notice().set(Message.of("modules.not-an-address", typed));
        }
        return isAddress;
    }

    /** The other tabs in the program's language, and then the file dialog. */
    private List<MenuItem> choices() {
        List<MenuItem> items = new ArrayList<>();
        documents.programs().inFront().ifPresent(program -> {
            for (Document tab : documents.all()) {
                if (program.indexOf(tab) < 0
                        && tab.dialect().get().equals(program.main().dialect().get())) {
                    MenuItem item = new MenuItem(tab.name().get());
                    item.setMnemonicParsing(false);
                    item.setOnAction(event -> add(Stream.of(tab.reference())));
                    items.add(item);
                }
            }
        });
        items.add(controls.menuItem(Command.of("add-module-files", this::chooseFiles)));
        return items;
    }

    private void chooseFiles() {
        add(files.chooseToOpen(Message.of("picker.modules")).stream()
                .map(path -> path.toAbsolutePath().normalize().toString()));
    }

    /** Choosing all the files of a folder adds those that the program does not have yet. */
    private void add(Stream<String> references) {
        documents.mainInFront().ifPresent(program -> {
            LinkSettings link = program.link().get();
            program.link()
                    .set(link.withModules(Stream.concat(link.modules().stream(), references)
                            .filter(reference -> !reference.equals(program.reference()))
                            .distinct()
                            .toList()));
        });
    }
}
