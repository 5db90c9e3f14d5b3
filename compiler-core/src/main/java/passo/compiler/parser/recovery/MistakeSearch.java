package passo.compiler.parser.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.ParserState;
import passo.vm.text.SourceText;

/** Finds the {@link CommonMistake} behind a syntax error, and the tokens that the student meant by it. */
final class MistakeSearch {
    /** How many tokens before the error a mistake may start. */
    private static final int LOOK_BACK = 32;

    private static final int LONGEST_RESCAN = 2_000;

    /** The symbols after which a statement may start. */
    private static final Set<String> OPENERS = Set.of(";", "{", "}", ":", ")");

    private final Grammar grammar;
    private final SourceText source;
    private final List<SourceToken> input;

    private final ParserHistory history;

    MistakeSearch(Grammar grammar, Tokens tokens, ParserHistory history) {
        this.grammar = grammar;
        this.source = tokens.source();
        this.input = tokens.list();
        this.history = history;
    }

    Optional<CommonMistake.Match> behind(int offending) {
        for (int at = Math.max(history.first(), offending - LOOK_BACK); at < offending; at++) {
            int first = at;
            Optional<CommonMistake.Match> match = startingAt(first, CommonMistake::appliesAnywhere)
                    .filter(found -> leadsTo(found, first, offending) && couldBeMeant(found, first))
                    .findFirst();
            if (match.isPresent()) {
                return match;
            }
        }
        return startingAt(offending, mistake -> appliesAt(mistake, history.now()))
                .filter(found -> couldBeMeant(found, offending))
                .findFirst();
    }

    /**
     * A foreign construct that cannot be read as anything is left for later, when the program's own names are known.
     */
    Stream<CommonMistake.Match> startingAt(int token, Predicate<CommonMistake> applies) {
        return grammar.commonMistakes().stream()
                .filter(mistake -> !mistake.isForeign() || mistake.meaning() != null)
                .flatMap(mistake ->
                        mistake.at(source, input.get(token).start()).filter(match -> applies.test(mistake)).stream());
    }

    /**
     * A habit is named only where it could apply: the {@code !} of {@code v[8!} is no attempt at {@code not}. A
     * character that came from a word processor is named wherever it stands.
     */
    private boolean couldBeMeant(CommonMistake.Match match, int first) {
        boolean pasted = source.text(match.span()).chars().anyMatch(character -> character > '~');
        return match.meaning() == null || pasted || history.before(first).after(tokensOf(match.meaning())) != null;
    }

    private List<SourceToken> tokensOf(String meaning) {
        return grammar.lexicon().scan(meaning).stream()
                .filter(token -> token.kind().isSignificant())
                .toList();
    }

    /**
     * The parser may accept the start of a mistake and fail inside it, or accept all of it and fail at the next token.
     * A lone word is then suspect only where a statement starts, since elsewhere it may well be a variable.
     */
    private boolean leadsTo(CommonMistake.Match match, int first, int offending) {
        int end = match.span().end();
        if (end > input.get(offending).start()) {
            return true;
        }
        SourceToken last = input.get(offending - 1);
        if (end != last.end()) {
            return false;
        }
        boolean isLoneToken = first == offending - 1;
        if (isLoneToken) {
            return last.kind() == TokenKind.NAME && startsStatement(first);
        }
        return last.kind() == TokenKind.SYMBOL;
    }

    private boolean startsStatement(int at) {
        return at == 0
                || input.get(at - 1).kind() == TokenKind.KEYWORD
                || OPENERS.contains(grammar.lexicon().name(input.get(at - 1).type()))
                || source.lineOf(input.get(at - 1).end())
                        < source.lineOf(input.get(at).start());
    }

    private boolean appliesAt(CommonMistake mistake, ParserState state) {
        return (mistake.rule().isEmpty() || state.isStuckIn(mistake.rule()))
                && (mistake.expected().isEmpty() || grammar.lexicon().isAmong(mistake.expected(), state.expected()));
    }

    /** Whether a mistake starts directly after the rewritten one, as in a run of late declarations. */
    boolean isRepeated(CommonMistake.Match match, Repair rewrite) {
        String key = match.message().key();
        return startingAt(
                        rewrite.resumesAt(),
                        mistake -> mistake.appliesAnywhere() || mistake.key().equals(key))
                .findAny()
                .isPresent();
    }

    /** The edit that puts the mistake's meaning in its place, if it has one. */
    Optional<Repair> rewriting(CommonMistake.Match match, int offending) {
        if (match.meaning() == null) {
            return Optional.empty();
        }
        int first = offending;
        while (input.get(first).start() > match.span().start()) {
            first--;
        }
        int resumesAt = first + 1;
        while (resumesAt < input.size() - 1
                && input.get(resumesAt).start() < match.span().end()) {
            resumesAt++;
        }
        List<Integer> tokens =
                tokensOf(match.meaning()).stream().map(SourceToken::type).toList();
        SourceToken last = input.get(resumesAt - 1);
        if (last.end() > match.span().end() && (tokens.isEmpty() || last.kind() == TokenKind.ERROR)) {
            rescan(match.span().end(), resumesAt);
        }
        return Optional.of(new Repair(Repair.Kind.REWRITE, first, resumesAt, tokens));
    }

    /**
     * A quote inside a mistake, as in a comment of another language, starts a token that swallows good text. This cuts
     * that text again, up to where the old tokens and the new ones agree.
     */
    private void rescan(int from, int firstStale) {
        List<SourceToken> fresh = new ArrayList<>();
        Comparator<SourceToken> byStart = Comparator.comparingInt(SourceToken::start);
        grammar.lexicon().scan(source.text(), from, token -> {
            boolean agrees = Collections.binarySearch(input, token, byStart) >= 0;
            if (agrees) {
                return false;
            }
            fresh.add(token);
            return fresh.size() < LONGEST_RESCAN;
        });
        int end = fresh.isEmpty() ? from : fresh.get(fresh.size() - 1).end();
        int firstKept = firstStale;
        while (firstKept < input.size() - 1 && input.get(firstKept).start() < end) {
            firstKept++;
        }
        input.subList(firstStale, firstKept).clear();
        input.addAll(
                firstStale,
                fresh.stream().filter(token -> token.kind().isSignificant()).toList());
    }
}
