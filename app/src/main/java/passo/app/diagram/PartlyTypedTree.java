package passo.app.diagram;

import java.util.List;
import java.util.function.Predicate;
import passo.app.diagram.render.Graph;
import passo.compiler.outline.Outline;
import passo.vm.text.Span;

/** An AST that shows the types of only some expressions: those that the checker has reached. */
public record PartlyTypedTree(Outline root, Predicate<Span> isTyped) implements Branching<Outline> {
    @Override
    public List<Outline> children(Outline item) {
        return item.children();
    }

    @Override
    public Graph.Node appearance(Outline item) {
        return new OutlineTree(root, isTyped.test(item.span())).appearance(item);
    }
}
