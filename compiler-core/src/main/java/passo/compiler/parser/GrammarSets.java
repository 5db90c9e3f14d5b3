package passo.compiler.parser;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import passo.compiler.grammar.Claims;

/** FIRST and FOLLOW of each rule of a program, and the places where the grammar is not LL(1). Sets hold token types. */
public final class GrammarSets {
    /**
     * A state in which the same tokens speak for more than one way on.
     *
     * @param mayEnd whether ending the rule is one of the ways, beside the edges
     */
    public record Conflict(Submachines.State state, BitSet tokens, List<Submachines.Edge> edges, boolean mayEnd) {}

    private final Submachines machines;
    private final List<BitSet> follow;

    public GrammarSets(Submachines machines) {
        this.machines = machines;
        this.follow = machines.followSets();
    }

    public List<Integer> rules() {
        return machines.programRules();
    }

    public BitSet first(int rule) {
        return (BitSet) machines.start(rule).first().clone();
    }

    /** Whether ε belongs to the rule's FIRST. */
    public boolean mayBeEmpty(int rule) {
        return machines.start(rule).canFinish();
    }

    public BitSet follow(int rule) {
        return (BitSet) follow.get(rule).clone();
    }

    public List<Conflict> conflicts(int rule) {
        List<Conflict> conflicts = new ArrayList<>();
        for (Submachines.State state : machines.states(rule)) {
            BitSet ending = state.accepts() ? follow(rule) : new BitSet();
            Claims claims = new Claims();
            claims.add(ending);
            state.edges().forEach(edge -> claims.add(choosing(edge)));
            BitSet disputed = claims.disputed();
            if (!disputed.isEmpty()) {
                List<Submachines.Edge> rivals = state.edges().stream()
                        .filter(edge -> choosing(edge).intersects(disputed))
                        .toList();
                conflicts.add(new Conflict(state, disputed, rivals, ending.intersects(disputed)));
            }
        }
        return conflicts;
    }

    /** The tokens for which a predictive parser would take the edge. */
    private BitSet choosing(Submachines.Edge edge) {
        BitSet tokens = machines.first(edge);
        if (edge.isCall() && mayBeEmpty(edge.callee())) {
            tokens.or(ahead(edge.target()));
        }
        return tokens;
    }

    /** The tokens that can come next in a state, inside its rule or after it. */
    private BitSet ahead(Submachines.State state) {
        BitSet tokens = (BitSet) state.first().clone();
        if (state.canFinish()) {
            tokens.or(follow(state.rule()));
        }
        return tokens;
    }
}
