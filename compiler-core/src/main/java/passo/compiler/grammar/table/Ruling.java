package passo.compiler.grammar.table;

import java.util.Optional;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Precedence;
import passo.compiler.grammar.Production;

/** How precedence decides between reducing by a production and shifting a terminal, as in yacc. */
public record Ruling(Production production, Reason reason) {
    public enum Reason {
        /** The production binds more tightly, so it is reduced. */
        PRODUCTION_HIGHER,
        /** The terminal binds more tightly, so it is shifted. */
        TERMINAL_HIGHER,
        /** The levels are equal and group to the left, so the production is reduced. */
        LEFT,
        /** The levels are equal and group to the right, so the terminal is shifted. */
        RIGHT,
        /** The levels are equal and may not be chained, so the input is in error. */
        NONASSOC
    }

    /** Empty if either has no precedence, or if they are level and have no associativity. */
    static Optional<Ruling> between(Production production, GrammarSymbol terminal, ContextFreeGrammar grammar) {
        return grammar.precedenceOf(production.ranksAs())
                .flatMap(own -> grammar.precedenceOf(terminal).flatMap(other -> compare(own, other)))
                .map(reason -> new Ruling(production, reason));
    }

    private static Optional<Reason> compare(Precedence production, Precedence terminal) {
        if (production.level() != terminal.level()) {
            return Optional.of(
                    production.level() > terminal.level() ? Reason.PRODUCTION_HIGHER : Reason.TERMINAL_HIGHER);
        }
        return switch (terminal.associativity()) {
            case LEFT -> Optional.of(Reason.LEFT);
            case RIGHT -> Optional.of(Reason.RIGHT);
            case NONASSOC -> Optional.of(Reason.NONASSOC);
            case PRECEDENCE -> Optional.empty();
        };
    }

    boolean keepsShift() {
        return reason == Reason.TERMINAL_HIGHER || reason == Reason.RIGHT;
    }

    boolean keepsReduction() {
        return reason == Reason.PRODUCTION_HIGHER || reason == Reason.LEFT;
    }
}
