package passo.compiler.grammar.notation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.grammar.notation.GrammarToken.Kind;
import passo.compiler.grammar.notation.WrittenRule.Alternative;
import passo.compiler.grammar.notation.WrittenRule.Element;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Nearly any text is some grammar, so a slip seldom stops the reading. These checks find the usual ones. */
final class LikelySlips {
    private static final Pattern BLACKBOARD_NAME = Pattern.compile("\\p{Lu}'*");

    private static final Pattern LETTER = Pattern.compile("\\P{M}'*");

    /** Some courses write the empty word in these ways, but any of them may be a terminal too. */
    private static final Pattern PERHAPS_EMPTY = Pattern.compile("(?i)[&∈Λ]|lambda|eps|epsilon|vazio|vazia");

    private final WrittenGrammar written;
    private final SymbolNames names;
    private final Diagnostics diagnostics;
    private final boolean hasBlackboardNames;
    private final boolean quotesParentheses;
    private final Set<String> reported = new HashSet<>();

    private LikelySlips(WrittenGrammar written, SymbolNames names, Diagnostics diagnostics) {
        this.written = written;
        this.names = names;
        this.diagnostics = diagnostics;
        hasBlackboardNames = names.nonterminalNames().stream().allMatch(BLACKBOARD_NAME.asMatchPredicate());
        quotesParentheses = written.tokens().stream()
                .anyMatch(token -> token.is(Kind.QUOTED) && token.text().equals("("));
    }

    static void check(WrittenGrammar written, SymbolNames names, Diagnostics diagnostics) {
        LikelySlips slips = new LikelySlips(written, names, diagnostics);
        written.rules().forEach(rule -> slips.check(rule.alternatives()));
    }

    private void check(List<Alternative> alternatives) {
        for (Alternative alternative : alternatives) {
            checkWhole(alternative, alternatives);
            for (Element element : alternative.elements()) {
                if (element instanceof WrittenRule.Mention mention) {
                    check(mention.token());
                } else if (element instanceof WrittenRule.Group group) {
                    check(group);
                }
            }
        }
    }

    private void checkWhole(Alternative alternative, List<Alternative> all) {
        if (written.notation().isYacc()) {
            return;
        }
        List<GrammarToken> tokens = alternative.tokens();
        if (tokens.size() == 1
                && !tokens.get(0).is(Kind.QUOTED)
                && PERHAPS_EMPTY.matcher(tokens.get(0).text()).matches()
                && isTerminal(tokens.get(0))) {
            diagnostics.add(warning(tokens.get(0), "notation.perhaps-empty")
                    .withFix(tokens.get(0).span(), "ε"));
        }
        for (int index = 0; index + 1 < tokens.size(); index++) {
            GrammarToken name = tokens.get(index + 1);
            if (tokens.get(index).isSign("<")
                    && name.touches(tokens.get(index))
                    && isTerminal(name)
                    && names.nonterminalNames().contains(name.text())) {
                diagnostics.add(warning(name, "notation.unclosed-name")
                        .withFix(Span.at(name.span().end()), ">"));
            }
        }
        // In { (* | /) factor } the brackets pair up only across the bar, so they were meant as EBNF's.
        if (tokens.size() > 1
                && openBrackets(alternative) > 0
                && all.stream().mapToLong(LikelySlips::openBrackets).sum() == 0) {
            diagnostics.warning(alternative.span(), "notation.split-brackets");
        }
    }

    private static long openBrackets(Alternative alternative) {
        return alternative.tokens().stream()
                        .filter(token -> token.isSign("(", "[", "{"))
                        .count()
                - alternative.tokens().stream()
                        .filter(token -> token.isSign(")", "]", "}"))
                        .count();
    }

    private boolean isTerminal(GrammarToken token) {
        return !names.isNonterminal(token) && !names.isEmptyWord(token);
    }

    /** In {@code F -> ( E ) | id}, beside a quoted {@code '+'}, the parentheses were surely meant as terminals. */
    private void check(WrittenRule.Group group) {
        List<Alternative> inside = group.alternatives();
        if (group.times() == WrittenRule.Times.ONCE
                && inside.size() == 1
                && inside.get(0).elements().size() == 1
                && inside.get(0).isSpeltOut()
                && !quotesParentheses) {
            diagnostics.warning(group.span(), "notation.idle-parentheses");
        }
        check(inside);
    }

    private void check(GrammarToken token) {
        if (names.isUndefined(token)) {
            if (token.is(Kind.ANGLED)) {
                diagnostics.add(withSuggestion(
                        Diagnostic.error(
                                Diagnostic.Phase.SEMANTIC,
                                token.span(),
                                Message.of("notation.undefined", token.text())),
                        token));
            } else if (reported.add(token.text())) {
                diagnostics.add(withSuggestion(warning(token, "notation.undeclared"), token));
            }
        } else if (token.is(Kind.SIGN)
                && written.notation().hasEbnf()
                && !token.isSign("$")
                && reported.add(token.text())) {
            diagnostics.add(warning(token, "notation.unquoted").withFix(token.span(), "'" + token.text() + "'"));
        } else if (token.is(Kind.WORD)
                && isTerminal(token)
                && !written.declarations().declares(token.text())) {
            checkTerminal(token);
        }
    }

    private void checkTerminal(GrammarToken word) {
        List<String> letters =
                LETTER.matcher(word.text()).results().map(MatchResult::group).toList();
        if (hasBlackboardNames && areRunTogether(letters)) {
            diagnostics.add(warning(word, "notation.run-together").withFix(word.span(), String.join(" ", letters)));
        } else if (word.text().length() > 4 && !names.nonterminalNames().contains(word.text())) {
            // TYPE beside a rule for type is a token, and no slip.
            boolean mayBeSlip = !word.text().equals(word.text().toUpperCase(Locale.ROOT))
                    && written.rules().get(0).head().is(Kind.WORD);
            if (mayBeSlip && reported.add(word.text())) {
                suggestionFor(word)
                        .ifPresent(name ->
                                diagnostics.add(suggesting(name, warning(word, "notation.nearly-nonterminal"))));
            }
        }
    }

    /** {@code aSb} has a nonterminal in it and no other capital, unlike {@code NUM} beside a rule for N. */
    private boolean areRunTogether(List<String> letters) {
        List<String> capitals =
                letters.stream().filter(BLACKBOARD_NAME.asMatchPredicate()).toList();
        return letters.size() > 1
                && !capitals.isEmpty()
                && names.nonterminalNames().containsAll(capitals);
    }

    private static Diagnostic warning(GrammarToken token, String key) {
        return Diagnostic.warning(Diagnostic.Phase.SEMANTIC, token.span(), Message.of(key, token.text()));
    }

    private Diagnostic withSuggestion(Diagnostic found, GrammarToken token) {
        return suggestionFor(token).map(name -> suggesting(name, found)).orElse(found);
    }

    private static Diagnostic suggesting(String name, Diagnostic found) {
        return found.withHint(Message.of("notation.did-you-mean", name)).withFix(found.span(), name);
    }

    private Optional<String> suggestionFor(GrammarToken token) {
        // Only so many are listed, and each search reads every name.
        Optional<String> meant = diagnostics.errorCount() > Diagnostics.MAX_ERRORS
                ? Optional.empty()
                : Spelling.closest(token.text(), names.nonterminalNames());
        return meant.map(name -> token.is(Kind.ANGLED) ? "<" + name + ">" : name);
    }
}
