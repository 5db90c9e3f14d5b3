package passo.app.grammars;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import passo.app.diagram.Figure;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Marks;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.conflict.Ambiguity;
import passo.compiler.grammar.table.LlTable;
import passo.compiler.grammar.table.ParseTrace;
import passo.vm.text.SourceText;

/** Parse trees side by side, as a drawing. A node's key is its position in preorder. */
public final class TreeFigure {
    private static final int LONGEST_LABEL = 28;
    private static final int LONGEST_CAPTION = 56;

    private final List<Graph.Node> nodes =
            new ArrayList<>(List.of(Graph.Node.of(0, Graph.Shape.CAPTION, Ink.TEXT, "", "")));
    private final List<Graph.Edge> edges = new ArrayList<>();

    /** The keys of the leaves that stand for a symbol, which an ε does not. */
    private final List<Long> leaves = new ArrayList<>();

    /** A subtree, and how many terminals of the sentence come before it. */
    private record Placed(DerivationTree tree, int start) {
        List<Placed> children() {
            List<Placed> children = new ArrayList<>();
            int next = start;
            for (DerivationTree child : tree.children()) {
                children.add(new Placed(child, next));
                next += child.width();
            }
            return children;
        }
    }

    /** Subtrees that are drawn as a root and its terminals, with a dashed edge between. */
    private final Set<Placed> abridged = new HashSet<>();

    private TreeFigure() {}

    /**
     * The trees of a parser at one step. Marked is the top of its stack: for LR the last root, and for LL the leaf in
     * turn.
     */
    public static Figure ofStep(ParseTrace trace, ParseTrace.Step step, String title) {
        TreeFigure figure = new TreeFigure();
        long top = Marks.NONE;
        for (DerivationTree tree : step.parser().trees()) {
            top = figure.add(new Placed(tree, 0), 0);
        }
        if (trace.table() instanceof LlTable) {
            // All that is on the stack, except the end of the input, is a leaf still to come.
            int toCome = step.parser().depth() - 1;
            top = toCome == 0 ? Marks.NONE : figure.leaves.get(figure.leaves.size() - toCome);
        }
        return Figure.of(figure.graph(title), new Marks(Marks.NONE, top, Marks.NONE));
    }

    /**
     * Above each root stands the action that leads to its tree. A deep subtree that both have in the same place is
     * abridged.
     */
    public static Graph of(Ambiguity ambiguity, GrammarSymbol lookahead, Wording wording) {
        GrammarTables words = new GrammarTables(wording);
        TreeFigure figure = new TreeFigure();
        figure.abridged.addAll(deepSubtreesOf(new Placed(ambiguity.first(), 0)));
        figure.abridged.retainAll(deepSubtreesOf(new Placed(ambiguity.second(), 0)));
        figure.addUnder(
                wording.say("conflict.choice", words.briefly(ambiguity.firstAction(), lookahead)), ambiguity.first());
        figure.addUnder(
                wording.say("conflict.choice", words.briefly(ambiguity.secondAction(), lookahead)), ambiguity.second());
        return figure.graph(GrammarSymbol.spell(ambiguity.sentence()));
    }

    private static Set<Placed> deepSubtreesOf(Placed root) {
        Set<Placed> deep = new HashSet<>();
        if (root.tree().children().stream().anyMatch(child -> child.production() != null)) {
            deep.add(root);
        }
        root.children().forEach(child -> deep.addAll(deepSubtreesOf(child)));
        return deep;
    }

    private void addUnder(String caption, DerivationTree tree) {
        add(new Placed(tree, 0), addNode(0, Graph.Shape.CAPTION, Ink.NAME, caption));
    }

    private int add(Placed placed, int parent) {
        DerivationTree tree = placed.tree();
        GrammarSymbol symbol = tree.symbol();
        int node = addNode(
                parent,
                symbol.isTerminal() ? Graph.Shape.PILL : Graph.Shape.BOX,
                symbol.isTerminal() ? Ink.LITERAL : Ink.TEXT,
                symbol.label());
        if (!abridged.isEmpty() && abridged.contains(placed)) {
            int terminals = addNode(node, Graph.Shape.PILL, Ink.LITERAL, GrammarSymbol.spell(tree.frontier()));
            edges.set(edges.size() - 1, new Graph.Edge(node, terminals, List.of(), Ink.TEXT, true));
            return node;
        } else if (tree.production() == null) {
            leaves.add((long) node);
        } else if (tree.children().isEmpty()) {
            addNode(node, Graph.Shape.CAPTION, Ink.MUTED, "ε");
        }
        placed.children().forEach(child -> add(child, node));
        return node;
    }

    private int addNode(int parent, Graph.Shape shape, Ink ink, String label) {
        int longest = shape == Graph.Shape.CAPTION ? LONGEST_CAPTION : LONGEST_LABEL;
        edges.add(Graph.Edge.plain(parent, nodes.size()));
        nodes.add(Graph.Node.of(nodes.size(), shape, ink, SourceText.shorten(label, longest), ""));
        return nodes.size() - 1;
    }

    private Graph graph(String title) {
        return new Graph(title, Graph.Form.TREE, nodes, edges);
    }
}
