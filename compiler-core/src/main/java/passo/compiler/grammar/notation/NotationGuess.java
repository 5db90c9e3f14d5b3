package passo.compiler.grammar.notation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.grammar.notation.GrammarToken.Kind;
import passo.compiler.grammar.notation.RuleSplitter.Chunk;

/** Tells a plain grammar's notation from its rules: whether something ends each of them, and whether it has EBNF. */
final class NotationGuess {
    private static final String[] BRACKETS = {"(", ")", "[", "]", "{", "}"};

    private NotationGuess() {}

    static GrammarNotation of(List<Chunk> rules) {
        if (rules.isEmpty()) {
            return GrammarNotation.plain("->", "", false);
        }
        String arrow = rules.get(0).arrow().text();
        List<GrammarToken> tokens =
                rules.stream().flatMap(rule -> rule.body().stream()).toList();
        boolean quotesSigns = tokens.stream().anyMatch(token -> token.is(Kind.QUOTED) && isPunctuation(token.text()));
        boolean isLikelyEnded = quotesSigns
                || arrow.equals("=")
                || arrow.equals(":")
                || rules.stream().anyMatch(rule -> !rule.startsLine());
        String terminator = Stream.of(".", ";")
                .filter(sign -> endsRules(sign, rules, isLikelyEnded))
                .findFirst()
                .orElse("");
        return GrammarNotation.plain(arrow, terminator, hasEbnf(tokens, terminator, arrow.equals("=")));
    }

    /**
     * Where the notation makes an ending likely, half of the rules are enough to show it. Elsewhere the semicolon of
     * {@code print -> write id ;} is a terminal, and only a full stop after each of several rules is an ending.
     */
    private static boolean endsRules(String sign, List<Chunk> rules, boolean isLikely) {
        long ended = rules.stream().filter(rule -> rule.last().isSign(sign)).count();
        return isLikely ? 2 * ended >= rules.size() : sign.equals(".") && ended == rules.size() && ended > 1;
    }

    /**
     * Brackets are EBNF's in a grammar that quotes its punctuation. One that has forgotten a pair of quotes still does,
     * so the signs with quotes are counted against those without.
     */
    private static boolean hasEbnf(List<GrammarToken> tokens, String terminator, boolean isWirths) {
        Set<String> quoted = new HashSet<>();
        Set<String> bare = new HashSet<>();
        boolean quotesWords = false;
        boolean looksLikeEbnf = false;
        int parentheses = 0;
        for (int index = 0; index < tokens.size(); index++) {
            GrammarToken token = tokens.get(index);
            if (token.is(Kind.QUOTED) && isPunctuation(token.text())) {
                quoted.add(token.text());
            } else if (token.is(Kind.QUOTED)) {
                quotesWords = true;
            } else if (token.isSign("(", ")")) {
                parentheses += token.isSign("(") ? 1 : -1;
            } else if (token.isSign(BRACKETS)
                    || (token.is(Kind.BAR) && parentheses > 0)
                    || (index > 0 && isRepetition(tokens.get(index - 1), token))) {
                looksLikeEbnf = true;
            } else if (token.is(Kind.SIGN)
                    && !token.isSign(terminator, "$", "...", "..", "…")
                    && !(isWirths && token.isSign(","))) {
                bare.add(token.text());
            }
        }
        if (!quoted.isEmpty()) {
            return quoted.size() >= bare.size() || !Collections.disjoint(quoted, List.of(BRACKETS));
        }
        // It has no punctuation to quote, as in list = "a" { "b" }.
        boolean isEndedAsWirths = isWirths && !terminator.isEmpty();
        return bare.isEmpty() && ((quotesWords && looksLikeEbnf) || isEndedAsWirths);
    }

    /** Every notation has to quote a bar or a quote, so those tell nothing. */
    private static boolean isPunctuation(String literal) {
        return literal.codePoints().noneMatch(Character::isLetterOrDigit)
                && !Set.of("|", "'", "\"", "$").contains(literal);
    }

    /** Whether a sign stands right after a symbol or a bracket, as in {@code item*}. */
    static boolean isRepetition(GrammarToken before, GrammarToken sign) {
        return sign.isSign("*", "+", "?")
                && sign.touches(before)
                && (before.isName() || before.is(Kind.QUOTED) || before.isSign(")", "]", "}"));
    }
}
