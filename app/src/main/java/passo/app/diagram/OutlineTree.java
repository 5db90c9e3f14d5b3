package passo.app.diagram;

import java.util.List;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.compiler.outline.Outline;
import passo.vm.text.SourceText;

/** An AST or a parse tree: constructs in boxes, the rest in pills, and the types below them if wanted. */
public record OutlineTree(Outline root, boolean withTypes) implements Branching<Outline> {
    private static final int LONGEST_LABEL = 28;

    @Override
    public List<Outline> children(Outline item) {
        return item.children();
    }

    @Override
    public Graph.Node appearance(Outline item) {
        Ink ink = switch (item.kind()) {
            case CONSTRUCT -> Ink.TEXT;
            case OPERATOR -> Ink.OPERATOR;
            case NAME -> Ink.NAME;
            case LITERAL -> Ink.LITERAL;
            case MISSING -> Ink.ERROR;
        };
        Graph.Shape shape = item.kind() == Outline.Kind.CONSTRUCT ? Graph.Shape.BOX : Graph.Shape.PILL;
        return Graph.Node.of(
                0, shape, ink, SourceText.shorten(item.label(), LONGEST_LABEL), withTypes ? item.type() : "");
    }
}
