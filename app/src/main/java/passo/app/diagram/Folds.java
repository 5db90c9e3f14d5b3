package passo.app.diagram;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Which nodes of a tree are open. Nodes are known by their path from the root, so the choices outlast an edit.
 *
 * @param chosen the nodes that were opened or closed on purpose, by key
 * @param room how wide, in pixels, the nodes that open by themselves may make the tree
 */
public record Folds(Map<Long, Boolean> chosen, double room) {
    public static final Folds ALL_OPEN = within(Double.POSITIVE_INFINITY);

    public static Folds within(double room) {
        return new Folds(Map.of(), room);
    }

    public Folds with(Collection<Long> keys, boolean open) {
        Map<Long, Boolean> changed = new HashMap<>(chosen);
        keys.forEach(key -> changed.put(key, open));
        return new Folds(changed, room);
    }
}
