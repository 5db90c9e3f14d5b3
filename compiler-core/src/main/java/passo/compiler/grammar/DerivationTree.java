package passo.compiler.grammar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parse tree, which may be unfinished.
 *
 * @param production null for a terminal, and for a nonterminal that has not been expanded
 * @param width how many symbols its {@link #frontier} has
 */
public record DerivationTree(
        GrammarSymbol symbol, @Nullable Production production, List<DerivationTree> children, int width) {
    public static DerivationTree leaf(GrammarSymbol symbol) {
        return new DerivationTree(symbol, null, List.of(), 1);
    }

    public static DerivationTree of(Production production, List<DerivationTree> children) {
        return new DerivationTree(
                production.left(),
                production,
                List.copyOf(children),
                children.stream().mapToInt(DerivationTree::width).sum());
    }

    /** The leaves from left to right, which textbooks call the tree's yield. */
    public List<GrammarSymbol> frontier() {
        return preorder().stream()
                .filter(node -> node.production == null)
                .map(DerivationTree::symbol)
                .toList();
    }

    /** Every node, each before its children. This is the order of a leftmost derivation. */
    public List<DerivationTree> preorder() {
        List<DerivationTree> nodes = new ArrayList<>();
        addInPreorder(nodes);
        return nodes;
    }

    private void addInPreorder(List<DerivationTree> nodes) {
        nodes.add(this);
        children.forEach(child -> child.addInPreorder(nodes));
    }

    /** As in {@code E[T[id] + T[id]]}. */
    @Override
    public String toString() {
        if (production == null) {
            return symbol.label();
        }
        String inside = children.stream().map(DerivationTree::toString).collect(joining(" "));
        return symbol + "[" + (children.isEmpty() ? "ε" : inside) + "]";
    }
}
