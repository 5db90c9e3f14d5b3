package passo.compiler.grammar.table;

import java.util.Optional;
import passo.compiler.grammar.Production;

/** An entry of a parse table. Its text is the textbook's: {@code s5}, {@code r2}, {@code acc}, or a production. */
public sealed interface ParseAction {
    /** The production that the action applies, if it applies one. */
    default Optional<Production> applied() {
        return Optional.empty();
    }

    /** Whether the parser moves past the lookahead. */
    default boolean reads() {
        return this instanceof Shift || this instanceof Match;
    }

    /** LR: pushes the lookahead and a state. */
    record Shift(int state) implements ParseAction {
        @Override
        public String toString() {
            return "s" + state;
        }
    }

    /** LR: replaces a right side on the stack by its nonterminal. */
    record Reduce(Production production) implements ParseAction {
        @Override
        public Optional<Production> applied() {
            return Optional.of(production);
        }

        @Override
        public String toString() {
            return "r" + production.number();
        }
    }

    /** LR: the state to push after a reduction, in the column of a nonterminal. */
    record Goto(int state) implements ParseAction {
        @Override
        public String toString() {
            return Integer.toString(state);
        }
    }

    /** LL: replaces the nonterminal on top of the stack by a right side. */
    record Expand(Production production) implements ParseAction {
        @Override
        public Optional<Production> applied() {
            return Optional.of(production);
        }

        @Override
        public String toString() {
            return production.toString();
        }
    }

    /** LL: pops a terminal that equals the lookahead. It needs no table. */
    record Match() implements ParseAction {}

    record Accept() implements ParseAction {
        @Override
        public String toString() {
            return "acc";
        }
    }
}
