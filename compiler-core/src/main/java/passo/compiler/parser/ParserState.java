package passo.compiler.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.lexer.SourceToken;

/**
 * Where the submachines stand after some tokens. It is immutable, so trying a repair and giving it up costs nothing.
 * Like the generated parser, a rule takes a token if it can, which gives an {@code else} to the nearest {@code if}.
 *
 * <p>Where one token does not decide between two edges, both are followed until one fails. In C-minus, {@code v[} may
 * begin an assignment or a sum, and so may the {@code w[} inside it. So that the stacks do not double at each level,
 * those that stand in the same state share one top, which then has several callers: Tomita's graph-structured stack.
 */
public final class ParserState {
    /** A state, above the frames to which its rule may return. Frames are compared by identity. */
    private static final class Frame {
        final Submachines.State state;
        final List<Frame> callers;

        /** The fewest tokens that finish the program from here. */
        final int tokensToFinish;

        Frame(Submachines.State state, List<Frame> callers) {
            this.state = state;
            this.callers = callers;
            this.tokensToFinish =
                    state.tokensToFinish() + (callers.isEmpty() ? 0 : nearestToTheEnd(callers).tokensToFinish);
        }
    }

    private final Submachines machines;
    private final List<Frame> tops;

    private ParserState(Submachines machines, List<Frame> tops) {
        this.machines = machines;
        this.tops = tops;
    }

    public static ParserState atStart(Submachines machines, String rule) {
        Submachines.State start = machines.start(machines.ruleNames().indexOf(rule));
        return new ParserState(machines, List.of(new Frame(start, List.of())));
    }

    /** Null if the token cannot come next. */
    public @Nullable ParserState after(int token) {
        List<Frame> next = new ArrayList<>(2);
        walkDown(frame -> !read(frame, token, next));
        return next.isEmpty() ? null : new ParserState(machines, next);
    }

    /** Null if one of the tokens cannot be read. */
    public @Nullable ParserState after(List<SourceToken> tokens) {
        ParserState state = this;
        for (int i = 0; i < tokens.size() && state != null; i++) {
            state = state.after(tokens.get(i).type());
        }
        return state;
    }

    /**
     * Visits each top, and from a frame whose rule can end there goes on to its callers, for as long as the visit says
     * so.
     */
    private void walkDown(Predicate<Frame> goesOn) {
        List<Frame> frames = tops;
        // Two ways can only meet after they have parted, so a single stack needs no record of what was seen.
        while (frames.size() == 1) {
            frames = goesOn.test(frames.get(0)) && frames.get(0).state.canFinish() ? frames.get(0).callers : List.of();
        }
        if (frames.isEmpty()) {
            return;
        }
        Deque<Frame> waiting = new ArrayDeque<>(frames);
        Set<Frame> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            Frame frame = waiting.pop();
            if (seen.add(frame) && goesOn.test(frame) && frame.state.canFinish()) {
                waiting.addAll(frame.callers);
            }
        }
    }

    /** Adds each top that reading the token inside this rule can lead to. False if the rule cannot read it. */
    private boolean read(Frame frame, int token, List<Frame> results) {
        if (!frame.state.first().get(token)) {
            return false;
        }
        for (Submachines.Edge edge : frame.state.edges()) {
            if (edge.isCall()) {
                call(edge, frame, token, results);
            } else if (edge.token() == token) {
                addTop(edge.target(), frame.callers, results);
            }
        }
        return true;
    }

    private void call(Submachines.Edge edge, Frame caller, int token, List<Frame> results) {
        Submachines.State callee = machines.start(edge.callee());
        if (callee.first().get(token)) {
            read(new Frame(callee, List.of(new Frame(edge.target(), caller.callers))), token, results);
        } else if (callee.canFinish()) {
            read(new Frame(edge.target(), caller.callers), token, results);
        }
    }

    private static void addTop(Submachines.State state, List<Frame> callers, List<Frame> tops) {
        for (int i = 0; i < tops.size(); i++) {
            if (tops.get(i).state.equals(state)) {
                tops.set(
                        i,
                        new Frame(
                                state,
                                Stream.concat(tops.get(i).callers.stream(), callers.stream())
                                        .distinct()
                                        .toList()));
                return;
            }
        }
        tops.add(new Frame(state, callers));
    }

    /** The tokens that can come next. */
    public BitSet expected() {
        BitSet expected = new BitSet();
        walkDown(frame -> {
            expected.or(frame.state.first());
            return true;
        });
        return expected;
    }

    /** Whether the rule that was started with can end here. A program cannot until it has read the end of the text. */
    public boolean canFinish() {
        return nearestToTheEnd(tops).tokensToFinish == 0;
    }

    /** The next token of the shortest way to finish the program. */
    public int needed() {
        Frame frame = nearestToTheEnd(tops);
        while (frame.state.canFinish()) {
            frame = nearestToTheEnd(frame.callers);
        }
        Submachines.State state = frame.state;
        while (state.shortest().isCall()) {
            Submachines.State callee = machines.start(state.shortest().callee());
            state = callee.canFinish() ? state.shortest().target() : callee;
        }
        return state.shortest().token();
    }

    /** Whether that is the innermost rule that cannot end here. */
    public boolean isStuckIn(String rule) {
        List<String> stuck = new ArrayList<>();
        walkDown(frame -> {
            if (!frame.state.canFinish()) {
                stuck.add(machines.ruleNames().get(frame.state.rule()));
            }
            return true;
        });
        return stuck.contains(rule);
    }

    /** For each open rule that cannot end here, from the innermost out, the state that it stands in. */
    public List<Submachines.State> unfinished() {
        List<Submachines.State> states = new ArrayList<>();
        for (List<Frame> frames = tops; !frames.isEmpty(); frames = nearestToTheEnd(frames).callers) {
            Submachines.State state = nearestToTheEnd(frames).state;
            if (!state.canFinish()) {
                states.add(state);
            }
        }
        return states;
    }

    private static Frame nearestToTheEnd(List<Frame> frames) {
        Frame nearest = frames.get(0);
        for (int i = 1; i < frames.size(); i++) {
            nearest = frames.get(i).tokensToFinish < nearest.tokensToFinish ? frames.get(i) : nearest;
        }
        return nearest;
    }
}
