package passo.app.window.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.diagram.Figure;
import passo.app.diagram.render.Dot;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Marks;
import passo.app.diagram.render.Svg;
import passo.app.files.UserException;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Exporter;
import passo.app.window.views.View;
import passo.vm.text.Message;

/** The one drawing component: a canvas, its buttons for zoom and export, and the layout off the window's thread. */
public final class DrawingPane extends StackPane {
    private static final int REMEMBERED_LAYOUTS = 64;

    private final Controls controls;
    private final Exporter exporter;
    private final String id;
    private final DrawingCanvas canvas;
    private final HBox tools;

    /** Stands in for the drawing until the first is ready, and says why if one cannot be made. */
    private final Sentence placeholder;

    private final Worker worker = new Worker("layout");

    /** Stepping comes back to the same few graphs. Only the worker's thread uses this. */
    private final Map<Graph, Drawing> layouts = new HashMap<>();

    /** {@code id} ends the name of an exported file. */
    public DrawingPane(Controls controls, Exporter exporter, String id) {
        this.controls = controls;
        this.exporter = exporter;
        this.id = id;
        canvas = new DrawingCanvas(controls.appearance());
        canvas.setId("drawing-" + id);
        MenuButton export = controls.explained(new MenuButton(null, new FontIcon(Codicons.SAVE_AS)), "drawing.export");
        export.setId("drawing-export");
        export.getItems()
                .setAll(controls.menu()
                        .add(
                                Command.of("export-svg", () -> export(".svg", this::svg)),
                                Command.of("export-png", () -> export(".png", this::png)),
                                Command.of("export-dot", () -> export(".dot", DrawingPane::dot)))
                        .items());
        Command smaller = Command.of("drawing-smaller", () -> canvas.zoom(1 / DrawingCanvas.ZOOM_STEP));
        Command larger = Command.of("drawing-larger", () -> canvas.zoom(DrawingCanvas.ZOOM_STEP));
        tools = new HBox(
                controls.iconButton(smaller.icon(Codicons.ZOOM_OUT)),
                controls.iconButton(larger.icon(Codicons.ZOOM_IN)),
                controls.iconButton(Command.of("drawing-fit", canvas::fit).icon(Codicons.SCREEN_FULL)),
                Controls.styled(export, "flat", "no-arrow"));
        tools.getStyleClass().add("drawing-tools");
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(tools, Pos.TOP_RIGHT);
        setMinSize(0, 0);
        placeholder = View.workingSign(controls.appearance());
        Controls.shownWhen(canvas, placeholder.visibleProperty().not());
        getChildren().setAll(canvas, placeholder, tools);
        Controls.growing(this);
    }

    DrawingCanvas canvas() {
        return canvas;
    }

    void addTool(Command command) {
        tools.getChildren().add(0, controls.iconButton(command));
    }

    /** Is told the key of a node that the user chooses. */
    public void onChoose(LongConsumer choose) {
        canvas.onNode(
                node -> choose.accept(requireNonNull(canvas.drawing())
                        .graph()
                        .nodes()
                        .get(node)
                        .key()),
                node -> {});
    }

    /** Lets the drawing open smaller than usual, if all of it is then in sight. */
    public void preferWhole(boolean prefers) {
        canvas.preferWhole(prefers);
    }

    /** For another document, whose drawing should not open as the last one was zoomed. */
    public void forgetZoom() {
        canvas.release();
    }

    /** The figure is made off the window's thread too. */
    public void show(Supplier<Figure> maker) {
        draw(
                maker,
                figure -> figure.shown().equals(figure.whole())
                        ? drawingOf(figure.whole())
                        : drawingOf(figure.whole()).only(figure.shown()),
                figure -> canvas.mark(figure.marks()));
    }

    void show(Graph graph, Marks marks) {
        show(() -> Figure.of(graph, marks));
    }

    /** Makes something and lays out its graph, both off the window's thread. A later call overtakes an earlier one. */
    <T> void layOut(Supplier<T> maker, Function<T, Graph> graphOf, Consumer<T> whenShown) {
        draw(maker, made -> drawingOf(graphOf.apply(made)), whenShown);
    }

    private <T> void draw(Supplier<T> maker, Function<T, Drawing> drawer, Consumer<T> whenShown) {
        worker.latest(
                () -> {
                    T made = maker.get();
                    return Map.entry(made, drawer.apply(made));
                },
                result -> {
                    placeholder.setVisible(false);
                    canvas.show(result.getValue());
                    whenShown.accept(result.getKey());
                },
                this::showFailure);
    }

    private void showFailure(Message reason) {
        placeholder.setText(controls.appearance().say(reason));
        placeholder.getStyleClass().remove("working");
        placeholder.setVisible(true);
    }

    private Drawing drawingOf(Graph graph) {
        if (layouts.size() > REMEMBERED_LAYOUTS) {
            layouts.clear();
        }
        return graph.form() == Graph.Form.TREE ? Drawing.of(graph) : layouts.computeIfAbsent(graph, Drawing::of);
    }

    private void export(String extension, Function<Drawing, Supplier<byte[]>> format) {
        Drawing drawing = canvas.drawing();
        try {
            if (drawing != null) {
                exporter.export("-" + id + extension, format.apply(drawing));
            }
        } catch (UserException problem) {
            exporter.refuse(problem.reason());
        }
    }

    private Supplier<byte[]> svg(Drawing drawing) {
        Marks marks = canvas.marks();
        return () -> Svg.of(List.of(drawing), marks).getBytes(UTF_8);
    }

    private Supplier<byte[]> png(Drawing drawing) {
        return new Png(drawing, canvas.marks())::bytes;
    }

    private static Supplier<byte[]> dot(Drawing drawing) {
        return () -> Dot.of(drawing.graph().title(), List.of(drawing.graph())).getBytes(UTF_8);
    }
}
