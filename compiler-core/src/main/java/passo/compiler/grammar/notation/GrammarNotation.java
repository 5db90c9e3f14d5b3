package passo.compiler.grammar.notation;

import java.util.Locale;
import passo.vm.text.Message;

/**
 * How a grammar's text was read, which is also how a rewritten rule is written.
 *
 * @param arrow what stands between a rule's head and its alternatives
 * @param terminator what ends a rule, or empty if nothing does
 * @param hasEbnf whether brackets without quotes are EBNF's, rather than terminals
 */
public record GrammarNotation(Family family, String arrow, String terminator, boolean hasEbnf) {
    public enum Family {
        ARROW,
        BNF,
        EBNF,
        WIRTH,
        YACC;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final GrammarNotation YACC = new GrammarNotation(Family.YACC, ":", ";", false);

    static GrammarNotation plain(String arrow, String terminator, boolean hasEbnf) {
        Family family;
        if (arrow.equals("=") && terminator.equals(".")) {
            family = Family.WIRTH;
        } else if (arrow.endsWith("=")) {
            family = hasEbnf ? Family.EBNF : Family.BNF;
        } else {
            family = Family.ARROW;
        }
        return new GrammarNotation(family, arrow, terminator, hasEbnf);
    }

    public boolean isYacc() {
        return family == Family.YACC;
    }

    /** A sentence that says which reading was taken. */
    public Message describe() {
        if (isYacc()) {
            return Message.of("notation.read-as-yacc");
        }
        Message name = Message.of("notation." + family.id());
        return Message.of(
                hasEbnf ? "notation.read-with-ebnf" : "notation.read-without-ebnf",
                terminator.isEmpty() || family == Family.WIRTH
                        ? name
                        : Message.of("notation.ended-by", name, terminator));
    }
}
