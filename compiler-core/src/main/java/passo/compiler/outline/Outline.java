package passo.compiler.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import passo.vm.text.Span;

/**
 * A tree of labels, which is all that the views and the listings need to know about an AST or a parse tree.
 *
 * @param type the type of an expression as the language writes it, or empty
 */
public record Outline(String label, String type, Span span, Kind kind, List<Outline> children) {
    public enum Kind {
        /** A statement, a declaration or a rule of the grammar. */
        CONSTRUCT,
        OPERATOR,
        NAME,
        LITERAL,
        /** Something that error recovery made up. */
        MISSING
    }

    /** Visits each node before its children, with its depth, and without recursion: a long sum is a very deep tree. */
    public void visit(ObjIntConsumer<Outline> visitor) {
        Deque<Iterator<Outline>> path = new ArrayDeque<>(List.of(List.of(this).iterator()));
        while (!path.isEmpty()) {
            if (path.getFirst().hasNext()) {
                Outline node = path.getFirst().next();
                visitor.accept(node, path.size() - 1);
                path.push(node.children.iterator());
            } else {
                path.pop();
            }
        }
    }

    /** The child to take at each level, from this node down to the innermost one around the span. */
    public List<Integer> pathTo(Span wanted) {
        List<Integer> path = new ArrayList<>();
        Outline node = this;
        int child = node.lastChildAround(wanted);
        while (child >= 0) {
            path.add(child);
            node = node.children.get(child);
            child = node.lastChildAround(wanted);
        }
        // A statement such as `x = 1;` has no node but its expression's, which ends before the semicolon.
        int statement = node.onlyChildWithin(wanted);
        if (statement >= 0 && !node.span.equals(wanted)) {
            path.add(statement);
        }
        return path;
    }

    /** The index of the child that starts the span, if no other child has a part in it; otherwise -1. */
    private int onlyChildWithin(Span wanted) {
        int[] overlapping = IntStream.range(0, children.size())
                .filter(i -> children.get(i).span.overlaps(wanted))
                .toArray();
        return overlapping.length == 1 && children.get(overlapping[0]).span.start() == wanted.start()
                ? overlapping[0]
                : -1;
    }

    /** The index of that child, or -1 if there is none. */
    private int lastChildAround(Span wanted) {
        for (int i = children.size() - 1; i >= 0; i--) {
            Span around = children.get(i).span;
            if (around.length() > 0 && around.contains(wanted)) {
                return i;
            }
        }
        return -1;
    }

    /** The first node that passes the test, each coming before its children. */
    public Optional<Outline> first(Predicate<Outline> test) {
        List<Outline> found = new ArrayList<>(1);
        visit((node, depth) -> {
            if (found.isEmpty() && test.test(node)) {
                found.add(node);
            }
        });
        return found.stream().findFirst();
    }
}
