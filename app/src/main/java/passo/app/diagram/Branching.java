package passo.app.diagram;

import java.util.List;
import passo.app.diagram.render.Graph;

/** A tree of any kind of item, as far as drawing it needs to know. */
public interface Branching<T> {
    T root();

    List<T> children(T item);

    /** The item's node. Its key and fold do not matter. */
    Graph.Node appearance(T item);
}
