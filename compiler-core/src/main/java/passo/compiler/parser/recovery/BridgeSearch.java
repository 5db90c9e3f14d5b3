package passo.compiler.parser.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.ParserState;
import passo.compiler.parser.Submachines;

/**
 * Where no small change helps, these skip some of the text and supply tokens that lead to a place where it fits again.
 */
final class BridgeSearch {
    /** The most tokens that are supplied on the way to any place, and to the brace after a heading. */
    private static final int LONGEST_BRIDGE = 24;

    private static final int LONGEST_HEADING = 5;

    /** The text fits again where this many tokens in a row can be read. */
    private static final int CONVINCING = 3;

    private final Tokens tokens;
    private final ParserHistory history;

    BridgeSearch(Tokens tokens, ParserHistory history) {
        this.tokens = tokens;
        this.history = history;
    }

    /**
     * Röhrich's method: skip to a token that fits somewhere along the shortest way to finish the program, and supply
     * the tokens up to there. Empty if nothing before the end of the text fits.
     */
    Optional<Repair> alongTheShortestWay(int offending) {
        List<ParserState> way = new ArrayList<>(List.of(history.before(offending)));
        List<Integer> needed = new ArrayList<>();
        for (ParserState state = way.get(0); way.size() < LONGEST_BRIDGE && state.needed() != SourceToken.END; ) {
            needed.add(state.needed());
            state = requireNonNull(state.after(state.needed()));
            way.add(state);
        }
        for (int at = offending; at < tokens.last(); at++) {
            for (int supplied = 0; supplied < way.size(); supplied++) {
                if (tokens.reach(way.get(supplied), at, at + CONVINCING) == at + CONVINCING) {
                    return Optional.of(new Repair(Repair.Kind.BRIDGE, offending, at, needed.subList(0, supplied)));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * For a heading with several things wrong, such as {@code void main} without parentheses. If a brace follows it,
     * the rest of the heading gives way to the fewest tokens after which the brace fits. The search is breadth first.
     */
    Optional<Repair> toBrace(int offending) {
        int brace = offending;
        while (brace < tokens.last() && !tokens.isBoundary(brace) && tokens.line(brace) == tokens.line(offending)) {
            brace++;
        }
        if (!tokens.name(brace).equals("{")) {
            return Optional.empty();
        }
        Deque<List<Integer>> waiting = new ArrayDeque<>(List.of(List.of()));
        Set<List<Submachines.State>> seen = new HashSet<>();
        while (!waiting.isEmpty() && waiting.getFirst().size() <= LONGEST_HEADING) {
            List<Integer> supplied = waiting.pop();
            ParserState state = history.before(offending);
            for (int type : supplied) {
                state = requireNonNull(state.after(type));
            }
            if (tokens.lexicon().isAmong("{", state.expected())) {
                return Optional.of(new Repair(Repair.Kind.BRIDGE, offending, brace, supplied));
            }
            if (seen.add(state.unfinished())) {
                state.expected().stream()
                        .filter(type -> type != SourceToken.END)
                        .forEach(type -> waiting.add(Stream.concat(supplied.stream(), Stream.of(type))
                                .toList()));
            }
        }
        return Optional.empty();
    }
}
