package passo.compiler.grammar.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.notation.GrammarToken.Kind;
import passo.compiler.grammar.notation.RuleSplitter.Chunk;
import passo.compiler.grammar.notation.WrittenRule.Alternative;
import passo.compiler.grammar.notation.WrittenRule.Element;
import passo.compiler.grammar.notation.WrittenRule.Group;
import passo.compiler.grammar.notation.WrittenRule.Mention;
import passo.compiler.grammar.notation.WrittenRule.Times;
import passo.vm.text.Span;

/**
 * Reads one rule in arrow notation, BNF, EBNF or Wirth's notation, by recursive descent. Only EBNF has the brackets and
 * the signs of repetition.
 *
 * <pre>
 * alternatives = alternative { "|" alternative }
 * alternative  = { element [ "*" | "+" | "?" ] | "%prec" symbol }
 * element      = symbol | "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}"
 * </pre>
 */
final class PlainReader {
    private static final int DEEPEST = 100;
    private static final Map<String, String> CLOSING = Map.of("(", ")", "[", "]", "{", "}");
    private static final Map<String, Times> TIMES = Map.of(
            "(",
            Times.ONCE,
            "[",
            Times.AT_MOST_ONCE,
            "?",
            Times.AT_MOST_ONCE,
            "{",
            Times.ANY_NUMBER,
            "*",
            Times.ANY_NUMBER,
            "+",
            Times.AT_LEAST_ONCE);

    private final Chunk rule;
    private final GrammarNotation notation;
    private final Set<GrammarToken> markup;
    private final Diagnostics diagnostics;
    private final List<GrammarToken> body;
    private int position;
    private int depth;

    /** After its first error a rule is not read further, since what follows would be more of the same. */
    private boolean hasFailed;

    private PlainReader(Chunk rule, GrammarNotation notation, Set<GrammarToken> markup, Diagnostics diagnostics) {
        this.rule = rule;
        this.notation = notation;
        this.markup = markup;
        this.diagnostics = diagnostics;
        boolean isEnded = !rule.body().isEmpty() && rule.last().isSign(notation.terminator());
        this.body = rule.body().subList(0, rule.body().size() - (isEnded ? 1 : 0));
        markup.add(rule.arrow());
        if (isEnded) {
            markup.add(rule.last());
        }
    }

    static WrittenGrammar read(String text, Diagnostics diagnostics) {
        List<GrammarToken> tokens = PlainScanner.scan(text, diagnostics);
        Declarations declarations = new Declarations(diagnostics);
        List<Chunk> chunks = RuleSplitter.split(
                tokens.stream().filter(token -> !token.is(Kind.COMMENT)).toList(), declarations, diagnostics);
        GrammarNotation notation = NotationGuess.of(chunks);
        Set<GrammarToken> markup = new HashSet<>();
        List<WrittenRule> rules = chunks.stream()
                .map(chunk -> new PlainReader(chunk, notation, markup, diagnostics).rule())
                .toList();
        return new WrittenGrammar(notation, tokens, markup, rules, declarations);
    }

    private WrittenRule rule() {
        List<Alternative> alternatives = alternatives();
        if (hasMore()) {
            fail(peek(), "notation.unopened", peek().text());
        }
        return new WrittenRule(
                rule.head(), alternatives, rule.head().span().to(rule.last().span()));
    }

    private List<Alternative> alternatives() {
        List<Alternative> alternatives = new ArrayList<>(List.of(alternative()));
        while (hasMore() && peek().is(Kind.BAR)) {
            position++;
            alternatives.add(alternative());
        }
        return Ranges.speltOut(alternatives, markup);
    }

    private Alternative alternative() {
        int first = position;
        List<Element> elements = new ArrayList<>();
        GrammarToken ranksAs = null;
        while (hasMore() && !peek().is(Kind.BAR) && !(notation.hasEbnf() && peek().isSign(")", "]", "}"))) {
            checkGoesOn();
            int start = position;
            GrammarToken token = body.get(position++);
            if (token.isDirective("%prec") && hasMore()) {
                ranksAs = body.get(position++);
            } else if (token.isDirective("%prec")) {
                fail(token, "notation.needs-name", token.text());
            } else if (token.isSign(",")
                    && notation.hasEbnf()
                    && notation.arrow().equals("=")
                    && notation.terminator().equals(";")) {
                // The standard for EBNF puts commas between the parts of a sequence.
                markup.add(token);
            } else {
                elements.add(repeated(element(token), start));
            }
        }
        return new Alternative(elements, ranksAs, spanFrom(first), true);
    }

    /** A line that was meant as a rule but has lost its arrow must not quietly become more of the rule above it. */
    private void checkGoesOn() {
        GrammarToken token = peek();
        GrammarToken before = previous();
        boolean goesOn;
        if (notation.terminator().isEmpty()) {
            boolean isUnfinished = depth > 0 || before.is(Kind.BAR) || position == 0;
            goesOn = isUnfinished || token.column() > Math.max(0, rule.head().column());
        } else {
            goesOn = !before.isSign(notation.terminator());
        }
        boolean isInDoubt = token.startsLine() && !goesOn && !token.is(Kind.ERROR);
        if (isInDoubt && notation.terminator().isEmpty() && notation.arrow().startsWith("::")) {
            // BNF that was copied from a page breaks its lines anywhere, so there it is no error.
            diagnostics.warning(token.span(), "notation.goes-on", rule.head().text(), notation.arrow());
        } else if (isInDoubt) {
            fail(token, "notation.no-arrow", notation.arrow());
        } else if (RuleSplitter.isArrow(token)) {
            diagnostics.warning(token.span(), "notation.inner-arrow", token.text());
        }
    }

    private Element element(GrammarToken token) {
        String closing = notation.hasEbnf() && token.is(Kind.SIGN) ? CLOSING.get(token.text()) : null;
        hasFailed |= token.is(Kind.ERROR);
        if (closing == null) {
            return new Mention(token);
        }
        if (++depth > DEEPEST) {
            fail(token, "notation.too-deep", DEEPEST);
        }
        int start = position - 1;
        List<Alternative> inside = alternatives();
        depth--;
        markup.add(token);
        if (hasMore() && peek().isSign(closing)) {
            markup.add(body.get(position++));
        } else {
            fail(token, "notation.unclosed-bracket", token.text(), closing);
        }
        return new Group(requireNonNull(TIMES.get(token.text())), inside, spanFrom(start));
    }

    private Element repeated(Element element, int start) {
        if (!notation.hasEbnf() || !hasMore() || !NotationGuess.isRepetition(previous(), peek())) {
            return element;
        }
        Alternative alone = new Alternative(List.of(element), null, spanFrom(start), true);
        GrammarToken sign = body.get(position++);
        markup.add(sign);
        return new Group(requireNonNull(TIMES.get(sign.text())), List.of(alone), spanFrom(start));
    }

    private boolean hasMore() {
        return position < body.size() && !hasFailed;
    }

    private GrammarToken peek() {
        return body.get(position);
    }

    private GrammarToken previous() {
        return position == 0 ? rule.arrow() : body.get(position - 1);
    }

    /** From a token to the last that was read. If none was, it is the gap after the arrow or the bar. */
    private Span spanFrom(int first) {
        return first == position
                ? Span.at(previous().span().end())
                : body.get(first).span().to(previous().span());
    }

    private void fail(GrammarToken token, String key, Object... arguments) {
        if (!hasFailed) {
            diagnostics.syntaxError(token.span(), key, arguments);
        }
        hasFailed = true;
    }
}
