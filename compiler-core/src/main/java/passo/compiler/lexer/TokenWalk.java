package passo.compiler.lexer;

import java.util.stream.IntStream;
import passo.vm.text.Span;

/**
 * The way of a {@link LexerAutomaton} through one token. Step 0 stands in the start state, each next step has read one
 * more character, and the last one gives back what was read in vain and emits the token.
 */
public final class TokenWalk {
    /**
     * One step.
     *
     * @param before the state that the last character was read in, or {@link LexerAutomaton#NONE} if none just was
     * @param lexeme what has been read; in the last step, the token
     * @param givenBack empty but in the last step
     */
    public record Step(int before, int state, Span lexeme, Span givenBack) {}

    private final int[] states;
    private final int[] offsets;
    private final SourceToken token;
    private final Step last;

    /** Walks from an offset before the end of the text for as long as there is an edge. */
    public TokenWalk(LexerAutomaton automaton, String text, int start) {
        IntStream.Builder visited = IntStream.builder();
        IntStream.Builder reached = IntStream.builder();
        int offset = start;
        int lastState = 0;
        // The longest match so far, which the walk goes back to when it finds no edge.
        int cutState = 0;
        int cutOffset = start;
        int state = 0;
        while (state != LexerAutomaton.NONE) {
            visited.add(state);
            reached.add(offset);
            lastState = state;
            if (automaton.cuts(state)) {
                cutState = state;
                cutOffset = offset;
            }
            if (offset == text.length()) {
                break;
            }
            int character = text.codePointAt(offset);
            offset += Character.charCount(character);
            state = automaton.next(state, character);
        }
        this.states = visited.build().toArray();
        this.offsets = reached.build().toArray();
        this.token = automaton.token(cutState, text, start, cutOffset);
        // A state without edges knows that the token has ended, and need not look ahead.
        int seen = automaton.edges(lastState).isEmpty() ? offsets[offsets.length - 1] : offset;
        this.last = new Step(LexerAutomaton.NONE, cutState, token.span(), new Span(cutOffset, seen));
    }

    public SourceToken token() {
        return token;
    }

    public int lastStep() {
        return states.length;
    }

    public Step step(int step) {
        if (step == lastStep()) {
            return last;
        }
        return new Step(
                step == 0 ? LexerAutomaton.NONE : states[step - 1],
                states[step],
                new Span(offsets[0], offsets[step]),
                Span.at(offsets[step]));
    }
}
