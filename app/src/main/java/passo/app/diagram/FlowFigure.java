package passo.app.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Wording;
import passo.compiler.flow.FlowGraph;
import passo.vm.bytecode.Routine;
import passo.vm.text.SourceText;

/** A flow graph with the source text in its blocks. The key of a block's node is its position. */
public final class FlowFigure {
    /** Layered layout takes more than linear time, and nobody reads a larger graph. */
    public static final int MOST_BLOCKS = 300;

    private static final int MOST_LINES = 20;
    private static final int LONGEST_LINE = 44;

    /** Counts are padded to this width, so that the graph keeps still while they grow. */
    private static final int COUNT_WIDTH = 5;

    private FlowFigure() {}

    /** A function's name, or the words for the code outside all functions. */
    public static String nameOf(Routine routine, Wording wording) {
        return routine.name().isEmpty() ? wording.say("blocks.top-level") : SourceText.shorten(routine.name(), 40);
    }

    /** {@code counts} has an entry for each edge, or none at all. */
    public static Graph of(FlowGraph flow, SourceText source, List<Long> counts, Wording wording) {
        String name = nameOf(flow.routine(), wording);
        if (flow.exit() - 1 > MOST_BLOCKS) {
            throw new UserException("blocks.too-many", name, flow.exit() - 1, MOST_BLOCKS);
        }
        List<Graph.Node> nodes = new ArrayList<>();
        nodes.add(Graph.Node.of(0, Graph.Shape.PILL, Ink.NAME, name, ""));
        for (int block = 1; block < flow.exit(); block++) {
            List<String> lines = lines(flow.blocks().get(block), source, wording);
            nodes.add(new Graph.Node(block, Graph.Shape.BOX, Ink.TEXT, lines, "", Graph.Fold.NONE));
        }
        nodes.add(Graph.Node.of(flow.exit(), Graph.Shape.PILL, Ink.NAME, wording.say("blocks.exit"), ""));
        List<Graph.Edge> edges = new ArrayList<>();
        for (FlowGraph.Edge edge : flow.edges()) {
            edges.add(edge(edge, counts.isEmpty() ? -1 : counts.get(edges.size()), wording));
        }
        return new Graph(name, Graph.Form.FLOW, nodes, edges);
    }

    private static Graph.Edge edge(FlowGraph.Edge edge, long count, Wording wording) {
        String branch = switch (edge.branch()) {
            case TRUE -> wording.say("blocks.true") + " ";
            case FALSE -> wording.say("blocks.false") + " ";
            default -> "";
        };
        String label = count < 0 ? branch.strip() : branch + ("%-" + COUNT_WIDTH + "s").formatted("×" + count);
        return new Graph.Edge(
                edge.from(),
                edge.to(),
                label.isEmpty() ? List.of() : List.of(label),
                count > 0 ? Ink.NAME : Ink.MUTED,
                false);
    }

    private static List<String> lines(FlowGraph.Block block, SourceText source, Wording wording) {
        List<FlowGraph.Line> all = block.lines();
        Function<FlowGraph.Line, String> shown = line -> {
            String text = SourceText.shorten(source.quote(line.span()), LONGEST_LINE);
            return wording.say("blocks.part." + line.part().name().toLowerCase(Locale.ROOT), text);
        };
        if (all.size() <= MOST_LINES) {
            return all.stream().map(shown).toList();
        }
        // The last statement stays, as it may be the condition that the edges answer.
        List<String> lines =
                all.stream().limit(MOST_LINES - 2).map(shown).collect(Collectors.toCollection(ArrayList::new));
        lines.add(wording.say("blocks.more", all.size() - MOST_LINES + 1));
        lines.add(shown.apply(all.get(all.size() - 1)));
        return List.copyOf(lines);
    }
}
