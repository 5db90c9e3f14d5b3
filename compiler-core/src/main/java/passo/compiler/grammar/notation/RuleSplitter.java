package passo.compiler.grammar.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.notation.GrammarToken.Kind;

/**
 * Finds where the rules of a plain grammar begin and end. A rule begins with a name and an arrow, at the start of a
 * line or after the end of another rule, and goes on until the next one.
 */
final class RuleSplitter {
    private static final Pattern ARROW = Pattern.compile(PlainScanner.ARROWS);

    /** These are common terminals too, so one counts as an arrow only if the first rule uses it. */
    private static final Set<String> OTHER_ARROWS = Set.of("=", ":", ":=", "=>");

    /** A rule's tokens. The body still has the terminator, if the notation turns out to have one. */
    record Chunk(GrammarToken head, GrammarToken arrow, List<GrammarToken> body, boolean startsLine) {
        GrammarToken last() {
            return body.isEmpty() ? arrow : body.get(body.size() - 1);
        }
    }

    private final List<GrammarToken> tokens;
    private final Declarations declarations;
    private final Diagnostics diagnostics;
    private final List<Chunk> chunks = new ArrayList<>();

    private RuleSplitter(List<GrammarToken> tokens, Declarations declarations, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.declarations = declarations;
        this.diagnostics = diagnostics;
    }

    /** The tokens have no comments among them. Lines such as {@code %left} go to the declarations. */
    static List<Chunk> split(List<GrammarToken> tokens, Declarations declarations, Diagnostics diagnostics) {
        return new RuleSplitter(tokens, declarations, diagnostics).split();
    }

    private List<Chunk> split() {
        Chunk open = null;
        int index = 0;
        while (index < tokens.size()) {
            GrammarToken token = tokens.get(index);
            int head = index + lengthOfNumbering(index);
            boolean mayBegin = token.startsLine() || tokens.get(index - 1).isSign(".", ";");
            if (mayBegin && beginsRule(head)) {
                open = new Chunk(tokens.get(head), tokens.get(head + 1), new ArrayList<>(), token.startsLine());
                chunks.add(open);
                index = head + 2;
            } else if (token.is(Kind.DIRECTIVE) && !token.isDirective("%prec") && !token.isDirective("%empty")) {
                int end = endOfLine(index);
                declarations.add(token, tokens.subList(index + 1, end));
                open = null;
                index = end;
            } else if (open == null) {
                if (!token.is(Kind.ERROR)) {
                    diagnostics.syntaxError(token.span(), "notation.no-rule");
                }
                index = endOfLine(index);
            } else {
                open.body().add(token);
                index++;
            }
        }
        return chunks;
    }

    /** Books number their rules, as {@code 3.} or {@code (3)}. */
    private int lengthOfNumbering(int index) {
        int number = tokens.get(index).isSign("(") ? index + 1 : index;
        boolean isNumbered = tokens.get(index).startsLine()
                && number + 2 < tokens.size()
                && tokens.get(number).text().matches("[0-9]+")
                && tokens.get(number + 1).isSign(".", ")")
                && !tokens.get(number + 2).startsLine();
        return isNumbered ? number + 2 - index : 0;
    }

    private boolean beginsRule(int index) {
        if (index + 1 >= tokens.size()
                || !tokens.get(index).isName()
                || !tokens.get(index + 1).is(Kind.SIGN)) {
            return false;
        }
        String sign = tokens.get(index + 1).text();
        boolean isTheFirstRules =
                chunks.isEmpty() || chunks.get(0).arrow().text().equals(sign);
        return isArrow(tokens.get(index + 1)) || (OTHER_ARROWS.contains(sign) && isTheFirstRules);
    }

    static boolean isArrow(GrammarToken token) {
        return token.is(Kind.SIGN) && ARROW.matcher(token.text()).matches();
    }

    private int endOfLine(int index) {
        int end = index + 1;
        while (end < tokens.size() && !tokens.get(end).startsLine()) {
            end++;
        }
        return end;
    }
}
