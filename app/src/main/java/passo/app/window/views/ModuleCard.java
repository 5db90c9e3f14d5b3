package passo.app.window.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.storage.LinkSettings;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;
import passo.app.window.documents.ProgramFiles;
import passo.app.window.documents.SourceNavigator;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.LinkMap;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** One module: where it was placed, what it exports, and how each of its imports was resolved. */
final class ModuleCard extends VBox {
    /** Generated modules can have hundreds of symbols, and a card is made anew at each edit. */
    private static final int MOST_ROWS = 100;

    /** What the cards of one program share. */
    record Context(Controls controls, SourceNavigator navigator, Document main, CompileResult program) {}

    private final Context context;
    private final Appearance appearance;
    private final GridPane rows = Controls.styled(new GridPane(), "symbols-of-module");

    ModuleCard(Context context, ProgramFiles.Member member, LinkMap.Placement placement, boolean isInFront) {
        this.context = context;
        this.appearance = context.controls().appearance();
        int index = placement.file().index();
        setId("module-" + index);
        getStyleClass().addAll("call", isInFront ? "chosen" : "waiting");
        setMinWidth(0);
        getChildren().addAll(heading(member, index), rows);
        addRows("modules.placed", placement.segments(), this::segment);
        addRows(
                "modules.exports",
                placement.exports(),
                export ->
                        List.of(link(export.name(), export.definition()), sentence("code", address(export.address()))));
        addRows("modules.imports", placement.imports(), this::resolution);
    }

    private Node heading(ProgramFiles.Member member, int index) {
        Controls controls = context.controls();
        Button name = new Button(member.name());
        name.getStyleClass().setAll("heading");
        name.setMnemonicParsing(false);
        name.setOnAction(event -> context.navigator().show(context.main(), index, shown -> {}));
        Controls.withTooltip(name, new SimpleStringProperty(member.reference()));
        HBox heading = Controls.styled(Controls.row(name), "module-heading");
        if (index == 0) {
            heading.getChildren().add(controls.label("modules.main", "muted"));
            return heading;
        }
        int count = context.main().link().get().modules().size();
        heading.getChildren()
                .addAll(
                        Controls.spacer(),
                        controls.iconButton(reorder("module-up", member, -1)
                                .icon(Codicons.ARROW_UP)
                                .when(new SimpleBooleanProperty(index > 1))),
                        controls.iconButton(reorder("module-down", member, 1)
                                .icon(Codicons.ARROW_DOWN)
                                .when(new SimpleBooleanProperty(index < count))),
                        controls.iconButton(Command.of(
                                        "remove-module",
                                        () -> changeList(modules -> modules.remove(member.reference())))
                                .icon(Codicons.CLOSE)));
        return heading;
    }

    private Command reorder(String id, ProgramFiles.Member member, int by) {
        return Command.of(
                id,
                () -> changeList(modules -> {
                    int from = modules.indexOf(member.reference());
                    if (from >= 0 && from + by >= 0 && from + by < modules.size()) {
                        Collections.swap(modules, from, from + by);
                    }
                }));
    }

    private void changeList(Consumer<List<String>> change) {
        LinkSettings link = context.main().link().get();
        List<String> modules = new ArrayList<>(link.modules());
        change.accept(modules);
        context.main().link().set(link.withModules(modules));
    }

    /** A caption, and under it a row of two cells for each thing. */
    private <T> void addRows(String caption, List<T> things, Function<T, List<Node>> cells) {
        if (!things.isEmpty()) {
            rows.add(context.controls().label(caption, "caption"), 0, rows.getRowCount(), 2, 1);
        }
        for (T thing : things.subList(0, Math.min(things.size(), MOST_ROWS))) {
            List<Node> row = cells.apply(thing);
            GridPane.setValignment(row.get(0), VPos.TOP);
            rows.addRow(rows.getRowCount(), row.get(0), row.get(1));
        }
        if (things.size() > MOST_ROWS) {
            rows.add(sentence("stack.more", things.size() - MOST_ROWS), 1, rows.getRowCount());
        }
    }

    private List<Node> segment(LinkMap.Segment segment) {
        Label range = Controls.styled(new Label(address(segment.first()) + "–" + address(segment.last())), "name");
        range.setMinWidth(USE_PREF_SIZE);
        return List.of(
                range,
                segment.moved().isPresent()
                        ? sentence("modules.relocated", address(segment.moved().getAsInt()))
                        : sentence("modules.absolute"));
    }

    /** The name leads to the export that it got, or without one to its own declaration. */
    private List<Node> resolution(LinkMap.Import imported) {
        LinkMap.Export export = imported.resolved();
        if (export == null) {
            return List.of(
                    link(imported.name(), imported.declaration()),
                    Controls.styled(sentence("modules.unresolved"), "unresolved"));
        }
        Object line = context.program().source().describeLine(export.definition());
        return List.of(
                link(imported.name(), export.definition()),
                sentence("modules.resolved", address(export.address()), line));
    }

    private Node link(String name, Span target) {
        Hyperlink link = Controls.styled(new Hyperlink(SourceText.shorten(name, 24)), "name");
        link.setMnemonicParsing(false);
        link.setMinWidth(USE_PREF_SIZE);
        link.setOnAction(event ->
                context.navigator().goTo(context.main(), context.program().source(), target));
        return link;
    }

    private Sentence sentence(String key, Object... arguments) {
        return new Sentence(appearance.say(key, arguments));
    }

    private String address(int address) {
        return context.program().machine().address(address);
    }
}
