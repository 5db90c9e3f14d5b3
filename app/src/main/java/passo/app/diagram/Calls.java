package passo.app.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.CallTree;
import passo.vm.text.SourceText;

/**
 * The calls of a run, by their positions in a {@link CallTree}. Unless one call made all the others, the root is -1.
 */
public final class Calls implements Branching<Integer> {
    private static final int LONGEST_LABEL = 32;

    private final CallTree tree;
    private final Wording wording;
    private final Map<Integer, List<Integer>> callees;

    public Calls(CallTree tree, Wording wording) {
        this.tree = tree;
        this.wording = wording;
        this.callees = IntStream.range(0, tree.calls().size())
                .boxed()
                .collect(Collectors.groupingBy(call -> tree.calls().get(call).caller()));
    }

    @Override
    public Integer root() {
        return children(-1).size() == 1 ? 0 : -1;
    }

    @Override
    public List<Integer> children(Integer call) {
        return callees.getOrDefault(call, List.of());
    }

    @Override
    public Graph.Node appearance(Integer position) {
        if (position < 0) {
            return Graph.Node.of(0, Graph.Shape.BOX, Ink.MUTED, wording.say("blocks.top-level"), "");
        }
        CallTree.Call call = tree.calls().get(position);
        String text = SourceText.shorten(call.text(), LONGEST_LABEL);
        if (call.result() == null) {
            return Graph.Node.of(0, Graph.Shape.BOX, Ink.NAME, text, "…");
        }
        String result = call.result().isEmpty() ? "" : "→ " + SourceText.shorten(call.result(), LONGEST_LABEL);
        return Graph.Node.of(0, Graph.Shape.PILL, Ink.TEXT, text, result);
    }

    /** The path to the innermost call that has not returned, if there is one. */
    public Optional<List<Integer>> pathToRunning() {
        int call = tree.calls().size() - 1;
        while (call >= 0 && tree.calls().get(call).result() != null) {
            call--;
        }
        if (call < 0) {
            return Optional.empty();
        }
        Deque<Integer> path = new ArrayDeque<>();
        for (; call != root(); call = tree.calls().get(call).caller()) {
            path.push(children(tree.calls().get(call).caller()).indexOf(call));
        }
        return Optional.of(List.copyOf(path));
    }
}
