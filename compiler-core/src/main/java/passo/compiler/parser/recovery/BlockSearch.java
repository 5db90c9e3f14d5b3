package passo.compiler.parser.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.Lexicon;
import passo.compiler.parser.ParserState;
import passo.compiler.parser.Submachines;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * Finds the place where a block lacks its end or has one too many. The parser notices that long after, often at the end
 * of the text. The indentation tells where the student meant each block to end, and a suspect counts only if the whole
 * text parses once it is mended.
 */
final class BlockSearch {
    /** How many tokens before the error the search starts. */
    private static final int LOOK_BACK = 3_000;

    /** How many suspects are tried. */
    private static final int MOST_TRIED = 8;

    /** The words that go on with a block at the indentation of its opening. */
    private static final Set<String> CONTINUATIONS = Set.of("else", "until", "unless");

    /** A repair, the sentence that points at it, and the same change in the text. */
    record Found(Repair edit, Message hint, Diagnostic.Fix fix) {
        Diagnostic pointedAtBy(Diagnostic error) {
            return error.withHint(hint).withFix(fix.span(), fix.replacement());
        }
    }

    private final Tokens tokens;
    private final Lexicon lexicon;
    private final ParserHistory history;

    BlockSearch(Tokens tokens, ParserHistory history) {
        this.tokens = tokens;
        this.lexicon = tokens.lexicon();
        this.history = history;
    }

    /** Every language ends a block with a brace or with a word such as {@code end} or {@code endif}. */
    static boolean isCloser(Lexicon lexicon, int type) {
        return type > 0
                && (lexicon.name(type).equals("}")
                        || (lexicon.isFixed(type) && lexicon.name(type).startsWith("end")));
    }

    /** What ends each block that is open in a state, from the innermost out. */
    static List<Integer> closers(Lexicon lexicon, ParserState state) {
        return state.unfinished().stream()
                .map(Submachines.State::lastToken)
                .filter(type -> isCloser(lexicon, type))
                .toList();
    }

    Optional<Found> find(int offending) {
        List<Found> doubled = new ArrayList<>();
        List<Found> suspects = new ArrayList<>();
        // For each open block, the first token of the line that opened it.
        List<Integer> openers = new ArrayList<>();
        int previous = Math.max(history.first(), offending - LOOK_BACK);
        for (int at = previous; at <= offending; at++) {
            doubled(at).ifPresent(doubled::add);
            if (!tokens.isOnNewLine(at) && at != tokens.last()) {
                continue;
            }
            List<Integer> closers = closers(lexicon, history.before(at));
            if (!standsBetweenStatements(at, closers)) {
                continue;
            }
            while (openers.size() > closers.size()) {
                if (closesEarly(at, previous, openers.removeLast())) {
                    suspects.add(stray(at - 1));
                }
            }
            while (openers.size() < closers.size()) {
                openers.add(previous);
            }
            if (!closers.isEmpty()) {
                int opener = openers.get(openers.size() - 1);
                if (tokens.get(at).type() == closers.get(0) && tokens.indentation(at) == tokens.indentation(opener)) {
                    // This block ends where it was meant to, so whatever looked wrong inside it was only untidy.
                    suspects.removeIf(suspect -> suspect.edit().at() > opener);
                }
                suspects.addAll(misplaced(at, previous, opener, closers.get(0)));
            } else if (at == offending && tokens.name(at).equals("}")) {
                suspects.addAll(unopened(at));
            }
            previous = at;
        }
        return Stream.concat(doubled.stream(), suspects.stream())
                .limit(MOST_TRIED)
                .filter(suspect -> tokens.mendsAll(suspect.edit(), history, offending))
                .findFirst();
    }

    /**
     * Whether the line that starts at {@code previous} ends with the closer of the block begun at {@code opener}, while
     * the line that starts at {@code at} is indented as if that block were still open.
     */
    private boolean closesEarly(int at, int previous, int opener) {
        int closer = tokens.get(at - 1).type();
        int depth = tokens.indentation(at) - tokens.indentation(opener);
        return isCloser(lexicon, closer)
                && !tokens.isOnNewLine(at - 1)
                && tokens.indentation(previous) > tokens.indentation(opener)
                && (depth > 0 || (depth == 0 && tokens.get(at).type() == closer));
    }

    /** A line that only goes on with a long condition or expression is indented at will. */
    private boolean standsBetweenStatements(int at, List<Integer> closers) {
        BitSet expected = history.before(at).expected();
        return closers.isEmpty()
                || expected.get(closers.get(0))
                || lexicon.isAmong("{", expected)
                || lexicon.isAmong("if", expected);
    }

    /**
     * A bracket or an end that is typed twice: the same opening twice at the end of a line, or the same end twice alone
     * on one.
     */
    private Optional<Found> doubled(int at) {
        boolean repeats = at > 0 && tokens.name(at).equals(tokens.name(at - 1)) && !tokens.isOnNewLine(at);
        if (!repeats
                || !(tokens.name(at).equals("{")
                        || isCloser(lexicon, tokens.get(at).type()))) {
            return Optional.empty();
        }
        boolean isAloneOnItsLine = (tokens.name(at).equals("{") || tokens.isOnNewLine(at - 1))
                && (at + 1 == tokens.last() || tokens.isOnNewLine(at + 1));
        return isAloneOnItsLine ? Optional.of(stray(at)) : Optional.empty();
    }

    /** The suspects for a line whose indentation does not fit the innermost open block. */
    private List<Found> misplaced(int at, int previous, int opener, int closer) {
        int deeper = tokens.indentation(at) - tokens.indentation(opener);
        boolean closes = isCloser(lexicon, tokens.get(at).type());
        if (closes && deeper > 0) {
            return unopened(at);
        }
        boolean leavesBlock = deeper == 0
                && !closes
                && !CONTINUATIONS.contains(tokens.name(at))
                && tokens.indentation(previous) > tokens.indentation(at);
        return deeper < 0 || leavesBlock ? List.of(unclosed(at, opener, closer)) : List.of();
    }

    private Found unclosed(int at, int opener, int closer) {
        String word = lexicon.name(closer);
        int lineAbove = tokens.source().lineOf(tokens.get(at - 1).end());
        Span end = Span.at(tokens.source().line(lineAbove).end());
        String margin =
                tokens.source().text(tokens.source().line(tokens.line(opener))).replaceFirst("(?s)\\S.*", "");
        // A comment may begin on that line and go on, so the end of the line is safe only if nothing else is on it.
        boolean endsLine = tokens.source()
                .text(new Span(tokens.get(at - 1).end(), end.end()))
                .isBlank();
        Diagnostic.Fix fix =
                new Diagnostic.Fix(endsLine ? end : Span.at(tokens.get(at - 1).end()), "\n" + margin + word);
        return new Found(
                Repair.insert(at, closer), Message.of("block.unclosed", word, tokens.line(opener), lineAbove), fix);
    }

    /**
     * An end that is indented as if it had a block of its own: either that block has no opening, or the end is stray.
     */
    private List<Found> unopened(int at) {
        int header = at;
        int body = at;
        for (int line = at - 1; line >= history.first() && header == at; line--) {
            if (line > 0 && !tokens.isOnNewLine(line)) {
                continue;
            }
            if (tokens.indentation(line) > tokens.indentation(at)) {
                body = line;
            } else {
                header = line;
            }
        }
        if (!tokens.name(at).equals("}")
                || body == at
                || header == at
                || tokens.name(body - 1).equals("{")) {
            return List.of(stray(at));
        }
        Message hint = Message.of("block.unopened", tokens.line(at), tokens.line(body - 1));
        Found opening = new Found(
                Repair.insert(body, lexicon.type("{")),
                hint,
                new Diagnostic.Fix(Span.at(tokens.get(body - 1).end()), " {"));
        return List.of(opening, stray(at));
    }

    private Found stray(int at) {
        return new Found(
                Repair.delete(at, at + 1),
                Message.of("block.stray", tokens.name(at), tokens.line(at)),
                new Diagnostic.Fix(tokens.get(at).span(), ""));
    }
}
