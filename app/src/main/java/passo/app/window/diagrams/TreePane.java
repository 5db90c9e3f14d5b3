package passo.app.window.diagrams;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.diagram.Branching;
import passo.app.diagram.FoldedTree;
import passo.app.diagram.Folds;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Marks;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Exporter;

/** A drawing of a tree that folds. It opens as much as fits, and then whatever leads to the item that is lit. */
final class TreePane<T> {
    private record Opened<T>(FoldedTree.Sight<T> sight, Folds folds, long lit) {}

    private final DrawingPane pane;
    private final Folds fresh;
    private Folds folds;
    private String title = "";
    private @Nullable FoldedTree<T> tree;
    private List<T> items = List.of();

    /** {@code room} is how wide the tree may open by itself. */
    TreePane(Controls controls, Exporter exporter, String id, double room, Consumer<T> onChoose) {
        pane = new DrawingPane(controls, exporter, id);
        fresh = Folds.within(room);
        folds = fresh;
        pane.addTool(Command.of("unfold-all", () -> refold(Folds.ALL_OPEN)).icon(Codicons.EXPAND_ALL));
        pane.addTool(Command.of("fold-back", () -> refold(fresh)).icon(Codicons.COLLAPSE_ALL));
        DrawingCanvas canvas = pane.canvas();
        canvas.onNode(
                node -> {
                    canvas.mark(new Marks(nodeAt(node).key(), canvas.marks().current(), Marks.NONE));
                    onChoose.accept(items.get(node));
                },
                node -> refold(
                        folds.with(List.of(nodeAt(node).key()), nodeAt(node).fold() != Graph.Fold.OPEN)));
    }

    DrawingPane pane() {
        return pane;
    }

    /** Forgets what was opened and closed, unless everything is open. */
    void forgetFolds() {
        folds = Folds.within(folds.room());
    }

    /**
     * Shows a tree, keeping the folds if its title is the same.
     *
     * @param path to the item to light, if any; it is asked for off the window's thread
     * @param running whether that is where a machine stands, rather than the selection
     */
    void show(String name, Branching<T> branching, Supplier<Optional<List<Integer>>> path, boolean running) {
        Folds before = name.equals(title) ? folds : fresh;
        FoldedTree<T> next = new FoldedTree<>(branching);
        title = name;
        tree = next;
        folds = before;
        pane.layOut(
                () -> {
                    List<Long> keys = path.get().map(next::keysAlong).orElse(List.of());
                    Folds opened = before.with(keys, true);
                    return new Opened<>(
                            next.sight(name, opened), opened, keys.isEmpty() ? Marks.NONE : keys.get(keys.size() - 1));
                },
                opened -> opened.sight().graph(),
                opened -> {
                    folds = opened.folds();
                    items = opened.sight().items();
                    pane.canvas().mark(lighting(opened.lit(), running));
                });
    }

    private static Marks lighting(long key, boolean running) {
        return running ? new Marks(Marks.NONE, key, Marks.NONE) : new Marks(key, Marks.NONE, Marks.NONE);
    }

    private void refold(Folds next) {
        FoldedTree<T> shown = tree;
        String name = title;
        folds = next;
        if (shown != null) {
            pane.layOut(() -> shown.sight(name, next), FoldedTree.Sight::graph, sight -> items = sight.items());
        }
    }

    private Graph.Node nodeAt(int node) {
        return Objects.requireNonNull(pane.canvas().drawing()).graph().nodes().get(node);
    }
}
