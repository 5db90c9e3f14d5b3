package passo.compiler.parser.recovery;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.parser.ParserState;

/** The parser's state before each token that it has read since the last repair. A new repair may go back that far. */
final class ParserHistory {
    private final List<ParserState> states = new ArrayList<>();
    private int first;

    /** Forgets the past: the parser is in that state before the token with that index. */
    void restart(int token, ParserState state) {
        states.clear();
        states.add(state);
        first = token;
    }

    void add(ParserState afterNextToken) {
        states.add(afterNextToken);
    }

    /** The index of the earliest token that the parser can go back to. */
    int first() {
        return first;
    }

    ParserState before(int token) {
        return states.get(token - first);
    }

    ParserState now() {
        return states.get(states.size() - 1);
    }
}
