package passo.compiler.parser.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.ParserState;
import passo.vm.text.Span;

/**
 * The tokens of a correct program, as they are put together from those of a broken one. It reads the text for as long
 * as that fits, makes the repairs that it is given, and notes which parts are now guesswork.
 */
final class MendedText {
    private final Tokens tokens;
    private final ParserHistory history;
    private final RepairedRegions repaired;
    private final BitSet types;
    private final List<SourceToken> output = new ArrayList<>();

    /** The index of the token to read next. */
    private int next;

    /** {@code types} are the keywords that name a type. */
    MendedText(Tokens tokens, ParserHistory history, RepairedRegions repaired, BitSet types) {
        this.tokens = tokens;
        this.history = history;
        this.repaired = repaired;
        this.types = types;
    }

    List<SourceToken> output() {
        return output;
    }

    int next() {
        return next;
    }

    /** Reads up to a token that does not fit. Returns false if there is none. */
    boolean readUpToError() {
        for (; next <= tokens.last(); next++) {
            ParserState after = history.now().after(tokens.get(next).type());
            if (after == null) {
                return true;
            }
            output.add(tokens.get(next));
            history.add(after);
        }
        return false;
    }

    /** Goes back to where the repair starts, if that is before the next token, and makes it. */
    void apply(Repair edit) {
        List<SourceToken> removed = tokens.list().subList(edit.at(), edit.resumesAt());
        repaired.noteEdit(tokens.get(edit.at()).start(), !removed.isEmpty());
        output.subList(output.size() - (next - edit.at()), output.size()).clear();
        history.restart(edit.resumesAt(), history.before(edit.at()));
        next = edit.resumesAt();
        // What a bridge supplies has nothing to do with what it skips.
        Span place = removed.isEmpty() || edit.kind() == Repair.Kind.BRIDGE
                ? gap()
                : removed.get(0).span().to(removed.get(removed.size() - 1).span());
        edit.tokens().forEach(token -> supply(token, place));
        boolean changesStructure = edit.tokens().stream().anyMatch(tokens::isStructural)
                || removed.stream().anyMatch(token -> tokens.isStructural(token.type()));
        if (edit.isGuess() && changesStructure) {
            repaired.loseFrom(tokens.get(edit.at()).start());
        }
    }

    /** Skips the rest of the text, and supplies the shortest ending of the program. */
    void giveUp() {
        repaired.loseFrom(tokens.get(next).start());
        next = tokens.last();
        history.restart(next, history.now());
        while (history.now().needed() != SourceToken.END) {
            supply(history.now().needed(), gap());
        }
    }

    /** Has the parser read a token that the text does not have. */
    private void supply(int token, Span span) {
        output.add(new SourceToken(token, TokenKind.IMAGINARY, span.start(), span.end()));
        history.restart(next, requireNonNull(history.now().after(token)));
    }

    /** The place just after the last token read. */
    private Span gap() {
        return Span.at(output.isEmpty() ? 0 : output.get(output.size() - 1).end());
    }

    /** Marks as guesswork the statements around those tokens, as far as they are on the same lines. */
    void doubt(int firstRepaired, int lastRepaired) {
        int first = firstRepaired;
        while (first > 0 && tokens.continuesStatement(first - 1)) {
            first--;
        }
        int last = lastRepaired;
        while (last < tokens.last() && tokens.continuesStatement(last)) {
            last++;
        }
        repaired.add(tokens.get(first).span().to(tokens.get(last).span()));
        for (int at = first; at <= last; at++) {
            if (tokens.name(at).equals("ID")) {
                // A declaration that stands too late also accounts for the uses above it.
                boolean followsType = at > 0 && types.get(tokens.get(at - 1).type());
                repaired.addName(
                        tokens.text(at), followsType ? 0 : tokens.get(at).start());
            }
        }
    }
}
