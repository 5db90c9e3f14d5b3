package passo.app.diagram;

import java.util.List;
import passo.compiler.outline.Outline;
import passo.compiler.steps.Step;
import passo.vm.text.Span;

/**
 * The part of the AST that a phase has in hand.
 *
 * @param root the statement's node, as a rule
 * @param path from there to the node in hand
 */
public record StatementTree(Outline root, List<Integer> path) {
    /** A long sum is a very deep tree, which would be laid out again at every step. */
    private static final int MOST_LEVELS = 20;

    public static StatementTree of(Outline program, Step step) {
        Outline statement = descend(program, pathTo(program, step.statement()));
        boolean isWhole = step.span().contains(statement.span());
        List<Integer> path = isWhole ? List.of() : pathTo(statement, step.span());
        int skipped = Math.max(0, path.size() - MOST_LEVELS);
        return new StatementTree(descend(statement, path.subList(0, skipped)), path.subList(skipped, path.size()));
    }

    private static List<Integer> pathTo(Outline from, Span span) {
        return span.length() == 0 ? List.of() : from.pathTo(span);
    }

    private static Outline descend(Outline from, List<Integer> path) {
        Outline node = from;
        for (int child : path) {
            node = node.children().get(child);
        }
        return node;
    }
}
