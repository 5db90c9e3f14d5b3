package passo.app.window.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.SourceNavigator;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.PausedRun;
import passo.vm.bytecode.Shape;
import passo.vm.debug.Snapshot;
import passo.vm.text.Span;

/**
 * One call, or the globals. Single values follow the heading on its line, and each array has a line of its own.
 *
 * <p>Making a hundred cells takes longer than a step may, so a card is made once for its {@link Form}, and each step
 * only fills it in.
 */
final class CallCard extends VBox {

    /**
     * What the cards of one picture share.
     *
     * @param toggleBars is given the name of an array whose button has been pressed
     */
    record Context(
            Controls controls,
            CurrentRun currentRun,
            SourceNavigator navigator,
            DebuggerThread run,
            Consumer<String> toggleBars) {}

    /** All that decides which boxes a card has. */
    record Form(int level, List<Slot> slots) {
        /**
         * A parameter is drawn as a reference if its array's address is among those drawn, and otherwise as the array.
         */
        static Form of(Snapshot.Frame frame, Set<Integer> arraysDrawn) {
            return new Form(
                    frame.level(),
                    frame.drawnVariables().stream()
                            .map(named -> new Slot(
                                    named.declaration(),
                                    named.array(),
                                    named.parameter()
                                            && named.array() != null
                                            && arraysDrawn.contains(
                                                    named.array().address())))
                            .toList());
        }
    }

    record Slot(Span declaration, Snapshot.@Nullable Array array, boolean isReference) {}

    private final Context context;
    private final Controls controls;
    private final Appearance appearance;
    private final int level;
    private final Button heading = new Button();
    private final Label more = new Label();

    /** For each variable, what fills its boxes. */
    private final List<BiConsumer<Snapshot.Named, PausedRun>> fillers = new ArrayList<>();

    private final Map<Integer, Node> arrays = new HashMap<>();
    private final Map<Node, Integer> references = new LinkedHashMap<>();

    CallCard(Context context, Snapshot.Frame frame, Form form) {
        this.context = context;
        this.controls = context.controls();
        this.appearance = controls.appearance();
        this.level = frame.level();

        setId("call-" + level);
        setOnMouseClicked(click -> {
            if (click.getTarget() instanceof FlowPane) {
                heading.fire();
            }
        });
        setMinWidth(0);
        heading.getStyleClass().setAll("heading");
        heading.setMnemonicParsing(false);
        heading.setMinWidth(0);
        heading.maxWidthProperty().bind(Bindings.max(0, widthProperty().subtract(appearance.ems(1.5))));
        FlowPane line = newLine(heading);
        List<Node> arrayRows = new ArrayList<>();
        for (Snapshot.Named named : frame.drawnVariables()) {
            Snapshot.Array array = named.array();
            if (array == null) {
                ValueCell cell = cell(named.name(), named.cells().get(0));
                line.getChildren().add(variable(named, cell));
                fillers.add((now, paused) -> cell.show(now.cells().get(0)));
            } else if (form.slots().get(fillers.size()).isReference()) {
                // It starts a line, so that its arrow leaves for the margin without passing anything.
                line = newLine(reference(named, array));
                fillers.add((now, paused) -> {});
            } else {
                arrayRows.add(array(named, array));
            }
        }
        line.getChildren().add(Controls.shownWhen(more, more.textProperty().isNotEmpty()));
        getChildren().addAll(arrayRows);
    }

    /** Fills the card in for a frame of its form. */
    void show(Snapshot.Frame frame, PausedRun pausedRun) {
        List<String> styles = List.of("call", level == pausedRun.level() ? "chosen" : "waiting");
        if (!getStyleClass().equals(styles)) {
            getStyleClass().setAll(styles);
        }
        heading.setText(
                level == 0
                        ? appearance.say("stack.globals")
                        : appearance.say(
                                "stack.call",
                                frame.heading(),
                                context.currentRun().describeLine(frame.line())));
        heading.setOnAction(event -> {
            context.run().chooseLevel(level);
            select(frame.statement());
        });
        int leftOut = frame.variables().size() - fillers.size();
        more.setText(leftOut == 0 ? "" : appearance.say("stack.more", leftOut));
        for (int i = 0; i < fillers.size(); i++) {
            fillers.get(i).accept(frame.variables().get(i), pausedRun);
        }
    }

    /** By its address, the name of each array that is drawn here. */
    Map<Integer, Node> arrays() {
        return arrays;
    }

    /** Each array parameter, with the address of its array. */
    Map<Node, Integer> references() {
        return references;
    }

    private FlowPane newLine(Node first) {
        FlowPane line = Controls.styled(new FlowPane(first), "variables");
        line.setMinWidth(0);
        getChildren().add(line);
        return line;
    }

    private ValueCell cell(String name, Snapshot.Cell cell) {
        return new ValueCell(controls, context.currentRun(), name, level, cell);
    }

    private HBox variable(Snapshot.Named named, Node value) {
        return Controls.styled(new HBox(nameOf(named), value), "variable");
    }

    private Label nameOf(Snapshot.Named named) {
        Label name = Controls.styled(new Label(named.name()), "name");
        name.setMinWidth(USE_PREF_SIZE);
        name.setOnMouseClicked(click -> select(named.declaration()));
        return name;
    }

    private void select(Span span) {
        if (!context.currentRun().outdated().get()) {
            context.navigator()
                    .select(context.run().document(), context.run().program().source(), span);
        }
    }

    private Node reference(Snapshot.Named named, Snapshot.Array array) {
        Label target = Controls.styled(new Label("→ " + array.owner()), "value-cell", "reference");
        target.setAccessibleText(appearance.say("cell.reference", named.name(), array.owner()));
        HBox variable = variable(named, target);
        references.put(variable, array.address());
        return variable;
    }

    private Node array(Snapshot.Named named, Snapshot.Array array) {
        List<ValueCell> cells = named.cells().stream()
                .map(cell -> cell(named.name() + Shape.subscript(array.indexOf(cell), array.columns()), cell))
                .toList();
        int first = cells.isEmpty() ? 0 : array.indexOf(named.cells().get(0));
        ArrayLayout layout =
                array.columns() > 0 ? new MatrixGrid(cells, first, array.columns()) : new ArrayRow(cells, first);
        VBox body = Controls.growing(new VBox(layout.node()));
        body.setMinWidth(0);
        Label asText = Controls.styled(new Label(), "as-text");
        if (!named.summary().startsWith("[")) {
            body.getChildren().add(asText);
        }
        fillers.add((now, paused) -> {
            for (int i = 0; i < cells.size(); i++) {
                cells.get(i).show(now.cells().get(i));
            }
            layout.showMarkers(paused.markersOf(array));
            asText.setText(now.summary());
        });
        if (array.pages() > 1) {
            body.getChildren().add(pager(array));
        }
        VBox name = Controls.styled(new VBox(nameOf(named)), "array-name");
        if (!named.parameter() && ArrayBars.canShow(named)) {
            name.getChildren()
                    .add(controls.iconButton(
                            Command.of("bars", () -> context.toggleBars().accept(named.name()))
                                    .icon(Codicons.GRAPH)));
        }
        arrays.put(array.address(), name.getChildren().get(0));
        return Controls.styled(new HBox(name, body), "variable", "array");
    }

    private Node pager(Snapshot.Array array) {
        IntConsumer turnTo = page -> context.run()
                .changeDetail(detail -> detail.withPage(array.address(), Math.floorMod(page, array.pages())));
        return Controls.row(
                controls.iconButton(Command.of("previous-page", () -> turnTo.accept(array.page() - 1))
                        .icon(Codicons.CHEVRON_LEFT)),
                Controls.styled(
                        new Label(appearance.say("stack.page", array.page() + 1, array.pages(), array.length())),
                        "muted"),
                controls.iconButton(Command.of("next-page", () -> turnTo.accept(array.page() + 1))
                        .icon(Codicons.CHEVRON_RIGHT)));
    }
}
