package passo.compiler.parser.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;

/**
 * Burke and Fisher's repair: try every change of one token at the error and just before it, and take the one after
 * which the parser gets furthest. Two wider changes compete too: respelling a keyword further back, and dropping the
 * rest of the statement. If one change anywhere in the statement mends the whole text, that one wins.
 */
final class RepairSearch {
    /** How many tokens before the error a change may be at most, and how many after it may be dropped. */
    private static final int LONGEST_STATEMENT = 80;

    /** How many tokens before the error a change may be that only mends its own neighbourhood. */
    private static final int LOOK_BACK = 3;

    /** How many tokens past the end of the statement a repair is tried. All that get so far are equally good. */
    private static final int LOOK_AHEAD = 16;

    /** How far a new heading and a change of one token are compared. */
    private static final int LONGEST_BLOCK = 500;

    /** A repair counts only if the parser then gets this many tokens past the error. */
    private static final int CONVINCING = 3;

    /** The tokens that are most often forgotten, which are tried first. */
    private static final List<String> LIKELIEST = List.of(";", ")", "]", ",", "ID");

    /**
     * A repair that gets the parser going again.
     *
     * @param certain whether no other token could have been inserted there with the same success
     * @param mendsAll whether it is known to leave no error in the text
     */
    record Found(Repair edit, boolean certain, boolean mendsAll) {}

    private final Tokens tokens;
    private final Lexicon lexicon;
    private final ParserHistory history;
    private final BitSet types;

    /** {@code types} are the keywords that name a type. */
    RepairSearch(Tokens tokens, ParserHistory history, BitSet types) {
        this.tokens = tokens;
        this.lexicon = tokens.lexicon();
        this.history = history;
        this.types = types;
    }

    /** Looking for a repair of the whole text takes longer, so it is only done if {@code thorough}. */
    Optional<Found> best(int offending, boolean thorough) {
        int semicolon = semicolonOnLine(offending);
        List<Repair> near = candidates(offending, semicolon);
        List<Repair> best = furthest(near, offending, semicolon + LOOK_AHEAD);
        if (thorough) {
            Optional<Repair> whole = Stream.concat(near.stream(), changesFurtherBack(offending))
                    .filter(edit -> edit.isOneToken() && tokens.mendsAll(edit, history, offending))
                    .findFirst();
            boolean isForgottenSemicolon = !best.isEmpty()
                    && isSemicolonAtLineEnd(best.get(0), offending)
                    && tokens.mendsAll(best.get(0), history, offending);
            if (whole.isPresent() && !isForgottenSemicolon) {
                return Optional.of(new Found(whole.get(), isCertain(whole.get(), best, offending), true));
            }
        }
        int horizon = offending + LONGEST_BLOCK;
        int toBeat = best.isEmpty() ? offending + CONVINCING : tokens.reach(best.get(0), history, horizon) + CONVINCING;
        return new BridgeSearch(tokens, history)
                .toBrace(offending)
                .filter(heading -> tokens.reach(heading, history, horizon) > toBeat)
                .or(() -> best.stream().findFirst())
                .map(edit -> new Found(
                        edit, isCertain(edit, best, offending), thorough && tokens.mendsAll(edit, history, offending)));
    }

    private List<Repair> furthest(List<Repair> candidates, int offending, int horizon) {
        List<Repair> best = new ArrayList<>();
        int furthest = offending + CONVINCING;
        for (Repair edit : candidates) {
            int reach = tokens.reach(edit, history, horizon);
            // A forgotten semicolon is so common that it wins even when the next line has an error of its own.
            if (isSemicolonAtLineEnd(edit, offending) && reach > offending) {
                reach = horizon;
            }
            if (reach <= edit.resumesAt()) {
                continue;
            }
            if (reach > furthest) {
                best.clear();
                furthest = reach;
            }
            if (reach == furthest) {
                best.add(edit);
            }
        }
        return best;
    }

    private boolean isCertain(Repair winner, List<Repair> equallyGood, int offending) {
        if (winner.kind() == Repair.Kind.RESPELL
                || winner.kind() == Repair.Kind.RETYPE
                || isSemicolonAtLineEnd(winner, offending)) {
            return true;
        }
        boolean hasRival = equallyGood.stream().anyMatch(edit -> edit.insertsAt(offending) && !edit.equals(winner));
        return winner.insertsAt(offending) && !hasRival && lexicon.isFixed(winner.token());
    }

    /**
     * Whether the parser gets past the error with a mistake rewritten, or else stops at another error, such as the same
     * mistake {@code repeated}.
     */
    boolean mends(Repair rewrite, int offending, boolean repeated) {
        int beyond = Math.max(rewrite.resumesAt(), offending);
        boolean standsAlone = rewrite.resumesAt() > offending
                && (repeated || rewrite.tokens().isEmpty() || tokens.get(beyond).kind() == TokenKind.ERROR);
        int reached = tokens.reach(rewrite, history, beyond + 1);
        return standsAlone ? reached >= beyond : reached > beyond;
    }

    /** Where the statement ends, or the offending token's own index if that is not on its line. */
    private int semicolonOnLine(int offending) {
        int limit = Math.min(tokens.last(), offending + LONGEST_STATEMENT);
        for (int at = offending; at < limit && tokens.line(at) == tokens.line(offending); at++) {
            if (tokens.name(at).equals(";")) {
                return at;
            }
        }
        return offending;
    }

    private boolean isSemicolonAtLineEnd(Repair edit, int offending) {
        return edit.insertsAt(offending) && lexicon.name(edit.token()).equals(";") && tokens.isOnNewLine(offending);
    }

    private int reachableBack(int offending) {
        return Math.min(LONGEST_STATEMENT, offending - history.first());
    }

    /** The likelier first, since the first wins a tie. */
    private List<Repair> candidates(int offending, int semicolon) {
        List<Repair> edits = new ArrayList<>();
        for (int back = 0; back <= reachableBack(offending); back++) {
            edits.addAll(respellings(offending - back));
        }
        for (int at = offending; at >= Math.max(history.first(), offending - 1); at--) {
            if (isUnknownType(at)) {
                edits.add(Repair.replace(Repair.Kind.RETYPE, at, types.nextSetBit(0)));
            }
        }
        if (mayBeStray(offending)) {
            edits.add(Repair.delete(offending, offending + 1));
        }
        for (int back = 0; back <= Math.min(LOOK_BACK, reachableBack(offending)); back++) {
            edits.addAll(changesAt(offending - back));
            if (back == 0 && semicolon > offending + 1) {
                edits.add(Repair.delete(offending, semicolon));
            }
        }
        return edits;
    }

    /** The changes in the rest of the statement. A text that ends too soon is being typed, and has no slip to find. */
    private Stream<Repair> changesFurtherBack(int offending) {
        int furthest = offending == tokens.last() ? 0 : reachableBack(offending);
        return IntStream.rangeClosed(LOOK_BACK + 1, furthest)
                .map(back -> offending - back)
                .takeWhile(at -> !tokens.isBoundary(at) || tokens.line(at) == tokens.line(offending))
                .boxed()
                .flatMap(at -> changesAt(at).stream());
    }

    /** Every insertion before a token, its deletion, and every replacement of it. */
    private List<Repair> changesAt(int at) {
        List<Integer> expected = history.before(at).expected().stream()
                .filter(type -> type != SourceToken.END)
                .boxed()
                .sorted(Comparator.comparingInt(this::unlikeliness))
                .toList();
        List<Repair> edits = new ArrayList<>();
        expected.forEach(type -> edits.add(Repair.insert(at, type)));
        if (at < tokens.last()) {
            edits.add(Repair.delete(at, at + 1));
            expected.forEach(type -> edits.add(Repair.replace(Repair.Kind.REPLACE, at, type)));
        }
        return edits;
    }

    private List<Repair> respellings(int at) {
        if (tokens.get(at).kind() != TokenKind.NAME) {
            return List.of();
        }
        return history.before(at).expected().stream()
                .filter(type -> lexicon.kind(type) == TokenKind.KEYWORD && isMisspelt(at, lexicon.name(type)))
                .mapToObj(type -> Repair.replace(Repair.Kind.RESPELL, at, type))
                .toList();
    }

    /** A very short name is one edit from many keywords, so it is suspect only if it is written nowhere else. */
    private boolean isMisspelt(int at, String keyword) {
        String word = tokens.text(at);
        return Spelling.isSlip(word, keyword)
                || (Spelling.isOneEditFrom(word, keyword) && tokens.usesOf(at).allMatch(use -> use == at));
    }

    /**
     * As in {@code Integer size;}. In {@code x y;} it is rather the {@code =} that is missing, if x is a variable
     * elsewhere.
     */
    private boolean isUnknownType(int at) {
        return tokens.name(at).equals("ID")
                && tokens.name(at + 1).equals("ID")
                && history.before(at).expected().get(types.nextSetBit(0))
                && tokens.usesOf(at).allMatch(use -> tokens.name(use + 1).equals("ID"));
    }

    /**
     * A stray mark, or a doubled token, is likelier than a missing token that would make sense of it, such as a whole
     * new block.
     */
    private boolean mayBeStray(int at) {
        if (at > 0
                && at < tokens.last()
                && !tokens.isOnNewLine(at)
                && tokens.text(at).equals(tokens.text(at - 1))) {
            return true;
        }
        return tokens.get(at).kind() == TokenKind.SYMBOL && !tokens.isBoundary(at);
    }

    private int unlikeliness(int type) {
        int rank = LIKELIEST.indexOf(lexicon.name(type));
        return rank < 0 ? LIKELIEST.size() : rank;
    }
}
