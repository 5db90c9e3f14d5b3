package passo.compiler.grammar.notation;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.notation.GrammarToken.Kind;
import passo.compiler.grammar.notation.WrittenRule.Alternative;
import passo.compiler.grammar.notation.WrittenRule.Element;
import passo.vm.text.Span;

/** Reads the declarations and the rules of a yacc or Bison file. Its code is only stepped over. */
final class YaccReader {
    /** These may stand in an alternative. The last four have a number or a tag after them, and mean nothing here. */
    private static final Set<String> IN_RULES = Set.of("%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr");

    private final List<GrammarToken> tokens;
    private final Diagnostics diagnostics;
    private final Declarations declarations;
    private final List<WrittenRule> rules = new ArrayList<>();
    private int position;

    private YaccReader(List<GrammarToken> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        this.declarations = new Declarations(diagnostics);
    }

    static WrittenGrammar read(String text, Diagnostics diagnostics) {
        List<GrammarToken> all = YaccScanner.scan(text, diagnostics);
        YaccReader reader = new YaccReader(
                all.stream().filter(token -> !token.is(Kind.COMMENT)).toList(), diagnostics);
        reader.file();
        Set<GrammarToken> markup =
                all.stream().filter(token -> token.is(Kind.SIGN)).collect(toSet());
        return new WrittenGrammar(GrammarNotation.YACC, all, markup, reader.rules, reader.declarations);
    }

    private void file() {
        while (hasMore() && !isAtRule()) {
            declaration();
        }
        if (hasMore()) {
            diagnostics.syntaxError(peek().span(), "notation.no-separator");
        } else {
            position++;
        }
        while (hasMore()) {
            if (isAtRule()) {
                rule();
            } else {
                declaration();
            }
        }
    }

    private void declaration() {
        GrammarToken first = tokens.get(position++);
        if (first.is(Kind.CODE) || first.is(Kind.TAG) || first.is(Kind.ERROR) || first.isSign(";")) {
            return;
        }
        List<GrammarToken> arguments = new ArrayList<>();
        while (hasMore() && !isAtRule() && !peek().isSign(";") && !peek().is(Kind.DIRECTIVE)) {
            arguments.add(tokens.get(position++));
        }
        if (first.is(Kind.DIRECTIVE)) {
            declarations.add(
                    first,
                    arguments.stream()
                            .filter(token -> isSymbol(token) || token.is(Kind.NUMBER))
                            .toList());
        } else {
            diagnostics.syntaxError(first.span(), "notation.no-yacc-rule", first.text());
        }
    }

    /** The semicolon is optional, and more alternatives may come after it. */
    private void rule() {
        GrammarToken head = peek();
        position = findColonIndex() + 1;
        List<Alternative> alternatives = new ArrayList<>(List.of(alternative()));
        while (hasMore() && (peek().is(Kind.BAR) || peek().isSign(";"))) {
            if (tokens.get(position++).is(Kind.BAR)) {
                alternatives.add(alternative());
            }
        }
        rules.add(new WrittenRule(
                head, alternatives, head.span().to(tokens.get(position - 1).span())));
    }

    private Alternative alternative() {
        int first = position;
        List<Element> elements = new ArrayList<>();
        GrammarToken ranksAs = null;
        GrammarToken action = null;
        while (hasMore() && !endsAlternative()) {
            GrammarToken token = tokens.get(position++);
            if (isSymbol(token) || token.is(Kind.CODE)) {
                // An action is known to be in mid-rule only when something more comes.
                if (action != null) {
                    elements.add(new WrittenRule.MidRuleAction(action.span()));
                }
                action = token.is(Kind.CODE) ? token : null;
                if (action == null) {
                    elements.add(new WrittenRule.Mention(token));
                }
            } else if (token.isDirective("%prec") && hasMore() && isSymbol(peek())) {
                ranksAs = tokens.get(position++);
            } else if (token.isDirective("%prec")) {
                diagnostics.syntaxError(token.span(), "notation.needs-name", token.text());
            } else if (token.is(Kind.DIRECTIVE)) {
                position += hasMore() && peek().is(Kind.NUMBER) ? 1 : 0;
            } else if (!token.is(Kind.ERROR) && !token.is(Kind.TAG)) {
                diagnostics.syntaxError(token.span(), "notation.stray-in-yacc", token.text());
            }
        }
        Span last = tokens.get(position - 1).span();
        return new Alternative(
                elements,
                ranksAs,
                first == position
                        ? Span.at(last.end())
                        : tokens.get(first).span().to(last),
                true);
    }

    private boolean endsAlternative() {
        return isAtRule()
                || peek().is(Kind.BAR)
                || peek().isSign(";")
                || (peek().is(Kind.DIRECTIVE) && !IN_RULES.contains(peek().text()));
    }

    private static boolean isSymbol(GrammarToken token) {
        return token.isName() || token.is(Kind.QUOTED) || token.is(Kind.STRING);
    }

    private boolean isAtRule() {
        return peek().isName() && findColonIndex() >= 0;
    }

    /** Returns the index of the colon after the current token and its optional {@code [name]}, or -1. */
    private int findColonIndex() {
        int index = position + 1;
        if (index < tokens.size() && tokens.get(index).is(Kind.TAG)) {
            index++;
        }
        return index < tokens.size() && tokens.get(index).isSign(":") ? index : -1;
    }

    /** Whether the present section has another token. */
    private boolean hasMore() {
        return position < tokens.size() && !peek().isDirective("%%");
    }

    private GrammarToken peek() {
        return tokens.get(position);
    }
}
