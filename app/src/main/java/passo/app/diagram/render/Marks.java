package passo.app.diagram.render;

import java.util.List;
import java.util.Set;

/**
 * What is lit in a drawing, by the keys of its nodes.
 *
 * @param selected the node that shows the selection
 * @param current the node where the machine stands
 * @param previous the node whose edges to the current one were just taken
 * @param related nodes that have to do with the selection
 * @param alsoCurrent the other nodes where a nondeterministic machine stands
 */
public record Marks(long selected, long current, long previous, Set<Long> related, Set<Long> alsoCurrent) {
    /** The key of no node. */
    public static final long NONE = Long.MIN_VALUE;

    public static final Marks UNMARKED = new Marks(NONE, NONE, NONE);

    public Marks(long selected, long current, long previous) {
        this(selected, current, previous, Set.of(), Set.of());
    }

    /** For a machine that stands in several nodes at once, or in none. The last is the one kept in sight. */
    public static Marks standingIn(List<Long> keys, long previous) {
        return new Marks(NONE, keys.isEmpty() ? NONE : keys.get(keys.size() - 1), previous, Set.of(), Set.copyOf(keys));
    }
}
