package passo.app.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;

/**
 * The part of a tree that its folds leave in sight. Making it takes time for that part alone, so a huge tree opens as
 * quickly as a small one. A node with very many children gets them in numbered groups.
 */
public final class FoldedTree<T> {
    private static final int MOST_CHILDREN = 40;
    private static final double GAP = 8;

    /**
     * An item, or with {@code isGroup} a run of its children; either way those from {@code from} to before {@code to}.
     */
    private record Twig<T>(T item, long key, int from, int to, boolean isGroup) {}

    private final Branching<T> tree;
    private final int mostChildren;
    private final Twig<T> root;

    public FoldedTree(Branching<T> tree) {
        this(tree, MOST_CHILDREN);
    }

    private FoldedTree(Branching<T> tree, int mostChildren) {
        this.tree = tree;
        this.mostChildren = mostChildren;
        this.root = twig(tree.root(), 0);
    }

    /** Every node, without groups. */
    public static <T> Graph whole(String title, Branching<T> tree) {
        return new FoldedTree<>(tree, Integer.MAX_VALUE)
                .sight(title, Folds.ALL_OPEN)
                .graph();
    }

    /** A graph, and for each of its nodes the item; for a group that is the item whose children it holds. */
    public record Sight<T>(Graph graph, List<T> items) {}

    public Sight<T> sight(String title, Folds folds) {
        Predicate<Long> opensByItself = Double.isInfinite(folds.room()) ? key -> true : fitting(folds.room())::contains;
        List<Twig<T>> twigs = new ArrayList<>(List.of(root));
        List<Graph.Node> nodes = new ArrayList<>();
        List<Graph.Edge> edges = new ArrayList<>();
        for (int next = 0; next < twigs.size(); next++) {
            Twig<T> twig = twigs.get(next);
            boolean open = folds.chosen().getOrDefault(twig.key(), opensByItself.test(twig.key()));
            Graph.Fold fold = foldOf(twig, open);
            Graph.Node appearance = appearance(twig);
            nodes.add(new Graph.Node(
                    twig.key(), appearance.shape(), appearance.ink(), appearance.lines(), appearance.note(), fold));
            if (open) {
                for (Twig<T> child : children(twig)) {
                    edges.add(Graph.Edge.plain(next, twigs.size()));
                    twigs.add(child);
                }
            }
        }
        return new Sight<>(
                new Graph(title, Graph.Form.TREE, nodes, edges),
                twigs.stream().map(Twig::item).toList());
    }

    private static Graph.Fold foldOf(Twig<?> twig, boolean open) {
        if (twig.from() == twig.to()) {
            return Graph.Fold.NONE;
        }
        return open ? Graph.Fold.OPEN : Graph.Fold.FOLDED;
    }

    /** The keys of the nodes from the root to an item, which is given by the position of each child on the way. */
    public List<Long> keysAlong(List<Integer> path) {
        List<Long> keys = new ArrayList<>(List.of(root.key()));
        Twig<T> twig = root;
        for (int position : path) {
            do {
                twig = children(twig).get((position - twig.from()) / groupSize(twig));
                keys.add(twig.key());
            } while (twig.isGroup());
        }
        return keys;
    }

    /** Opens nodes level by level, for as long as the leaves in sight fit side by side. */
    private Set<Long> fitting(double room) {
        Set<Long> open = new HashSet<>();
        Deque<Twig<T>> waiting = new ArrayDeque<>(List.of(root));
        double taken = width(root);
        while (!waiting.isEmpty() && open.size() < room) {
            Twig<T> twig = waiting.remove();
            List<Twig<T>> children = children(twig);
            double growth =
                    Math.max(0, children.stream().mapToDouble(this::width).sum() - width(twig));
            if (open.isEmpty() || growth == 0 || taken + growth <= room) {
                taken += growth;
                open.add(twig.key());
                waiting.addAll(children);
            }
        }
        return open;
    }

    private double width(Twig<T> twig) {
        return Drawing.sizeOf(appearance(twig)).width() + GAP;
    }

    private Graph.Node appearance(Twig<T> twig) {
        return twig.isGroup()
                ? Graph.Node.of(0, Graph.Shape.BOX, Ink.MUTED, (twig.from() + 1) + "…" + twig.to(), "")
                : tree.appearance(twig.item());
    }

    private List<Twig<T>> children(Twig<T> twig) {
        int size = groupSize(twig);
        List<Twig<T>> children = new ArrayList<>();
        for (int from = twig.from(); from < twig.to(); from += size) {
            long key = childKey(twig.key(), children.size());
            children.add(
                    size == 1
                            ? twig(tree.children(twig.item()).get(from), key)
                            : new Twig<>(twig.item(), key, from, Math.min(twig.to(), from + size), true));
        }
        return children;
    }

    /**
     * How many children go in each group: 1 if they all fit, and otherwise the power of ten that gives ten groups or
     * fewer.
     */
    private int groupSize(Twig<T> twig) {
        int count = twig.to() - twig.from();
        if (count <= (twig.isGroup() ? 10 : mostChildren)) {
            return 1;
        }
        int size = 10;
        while (count > 10L * size) {
            size *= 10;
        }
        return size;
    }

    private Twig<T> twig(T item, long key) {
        return new Twig<>(item, key, 0, tree.children(item).size(), false);
    }

    /** A well-mixed hash of the path. In 64 bits, two nodes of one drawing do not meet. */
    private static long childKey(long parent, int position) {
        return new SplittableRandom(parent + position).nextLong();
    }
}
