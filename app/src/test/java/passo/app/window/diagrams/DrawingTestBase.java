package passo.app.window.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ButtonBase;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Point;
import passo.app.window.WindowTestBase;
import passo.vm.text.Span;

/** Reads a drawing as a user sees it, and clicks on its nodes. All but {@link #click} are for the UI thread. */
public abstract class DrawingTestBase extends WindowTestBase {
    DrawingCanvas canvas(String id) {
        return find("#drawing-" + id);
    }

    Graph graph(String id) {
        return canvas(id).drawing().graph();
    }

    protected List<String> labels(String id) {
        return graph(id).nodes().stream().map(DrawingTestBase::label).toList();
    }

    protected String selected(String id) {
        return labels(id).get(graph(id).indexOf(canvas(id).marks().selected()));
    }

    protected String current(String id) {
        return labels(id).get(graph(id).indexOf(canvas(id).marks().current()));
    }

    protected String selectedText() {
        return documents
                .compileResult()
                .get()
                .source()
                .text(sharedSelection.span().get());
    }

    protected void select(String piece) {
        act(() -> {
            int start = documents.front().get().text().indexOf(piece);
            sharedSelection.span().set(new Span(start, start + piece.length()));
        });
    }

    protected void push(String id, int times) {
        for (int i = 0; i < times; i++) {
            act(() -> this.<ButtonBase>find("#" + id).fire());
        }
    }

    protected void click(String id, String label) {
        eventually(() -> assertThat(labels(id)).contains(label));
        robot.clickOn(get(() -> {
            applyLayout();
            DrawingCanvas canvas = canvas(id);
            canvas.fit();
            Point place = canvas.placeOf(
                    canvas.drawing().boxes().get(labels(id).indexOf(label)).centre());
            return canvas.localToScreen(place.x(), place.y());
        }));
    }

    private static String label(Graph.Node node) {
        return (String.join(" ", node.lines()) + " " + node.note()).strip();
    }
}
