package passo.compiler.regex;

import java.util.List;
import passo.vm.text.Span;

/**
 * The tree of a regular expression.
 *
 * @param characters those of a {@link Kind#SYMBOL}; otherwise none
 * @param operands one for a repetition, and two for a union or a concatenation
 */
public record Regex(Kind kind, CharacterSet characters, List<Regex> operands, Span span) {
    public enum Kind {
        EMPTY,
        SYMBOL,
        CONCATENATION,
        UNION,
        STAR,
        PLUS,
        OPTIONAL
    }

    static Regex of(Kind kind, Span span, Regex... operands) {
        return new Regex(kind, CharacterSet.NONE, List.of(operands), span);
    }
}
