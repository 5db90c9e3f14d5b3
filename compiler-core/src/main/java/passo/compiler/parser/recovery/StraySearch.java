package passo.compiler.parser.recovery;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.lexer.TokenKind;

/**
 * Finds the slips that the parser takes for a sound statement, so that it fails only at what comes after. Each counts
 * only if it is all that is wrong with the text.
 */
final class StraySearch {
    /** How many tokens before an {@code else} its {@code if} is looked for. */
    private static final int LONGEST_BRANCH = 500;

    private final Tokens tokens;
    private final ParserHistory history;

    StraySearch(Tokens tokens, ParserHistory history) {
        this.tokens = tokens;
        this.history = history;
    }

    Optional<RepairSearch.Found> find(int offending) {
        return Stream.concat(beforeDeclaration(offending), beforeElse(offending))
                .filter(edit -> tokens.mendsAll(edit, history, offending))
                .findFirst()
                .map(edit -> new RepairSearch.Found(edit, false, true));
    }

    /**
     * A second {@code ;}, or a declaration without its first word, is a statement, and no declaration may follow one.
     */
    private Stream<Repair> beforeDeclaration(int offending) {
        int semicolon = offending - 1;
        if (semicolon < history.first() || !tokens.name(semicolon).equals(";")) {
            return Stream.empty();
        }
        if (tokens.isBoundary(semicolon - 1)) {
            return Stream.of(Repair.delete(semicolon, offending));
        }
        int start = startOfStatement(semicolon);
        boolean isNewName =
                tokens.name(start).equals("ID") && tokens.usesOf(start).noneMatch(use -> use < start);
        return history.before(start).expected().stream()
                .filter(type -> isNewName && tokens.lexicon().kind(type) == TokenKind.KEYWORD)
                .mapToObj(type -> Repair.insert(start, type));
    }

    private int startOfStatement(int end) {
        int start = end;
        while (start > history.first() && !tokens.isBoundary(start - 1)) {
            start--;
        }
        return start;
    }

    /**
     * The {@code ;} of {@code if (x);} is the whole branch, which leaves the {@code else} below without an {@code if}.
     */
    private Stream<Repair> beforeElse(int offending) {
        int furthest =
                tokens.name(offending).equals("else") ? Math.min(LONGEST_BRANCH, offending - history.first()) : 0;
        return IntStream.rangeClosed(1, furthest)
                .map(back -> offending - back)
                .filter(at -> tokens.name(at).equals(";")
                        && tokens.lexicon().isAmong("if", history.before(at).expected()))
                .mapToObj(at -> Repair.delete(at, at + 1));
    }
}
