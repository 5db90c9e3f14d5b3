package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import passo.compiler.grammar.GrammarSymbol;

/** The moves of a parser on one input, as the rows of a textbook's table of stack, input and action. */
public record ParseTrace(ParseTable table, List<GrammarSymbol> input, List<Step> steps, Ending ending) {
    /** A left-recursive grammar or a cycle can keep a parser moving without ever reading. */
    public static final int MOST_STEPS = 10_000;

    public enum Ending {
        ACCEPTED,
        REJECTED,
        /** It waits at a conflict for somebody to choose. */
        UNDECIDED,
        /** A predictive parser has come back to a nonterminal without reading, and would do so for ever. */
        LOOPING,
        TOO_LONG
    }

    /**
     * The parser before a move.
     *
     * @param read how many terminals of the input it has read
     * @param taken null if it stops here without accepting
     */
    public record Step(
            ParserConfiguration parser,
            int read,
            GrammarSymbol lookahead,
            List<ParseAction> options,
            @Nullable ParseAction taken) {
        public boolean isConflict() {
            return options.size() > 1;
        }
    }

    /** Takes the given choices at the conflicts, in turn, and stops at the first conflict for which none is left. */
    public static ParseTrace choosing(ParseTable table, List<GrammarSymbol> input, List<ParseAction> choices) {
        Iterator<ParseAction> left = choices.iterator();
        return run(
                table, input, options -> left.hasNext() ? Optional.of(left.next()) : Optional.empty(), steps -> false);
    }

    /** Settles each conflict as yacc does: a shift before a reduction, and an earlier production before a later one. */
    public static ParseTrace byDefault(ParseTable table, List<GrammarSymbol> input) {
        return run(
                table,
                input,
                options -> Optional.of(options.get(0)),
                table instanceof LlTable ? ParseTrace::isLeftRecursion : steps -> false);
    }

    /**
     * Whether the last step's cell was used before, with nothing read since and nothing under its nonterminal popped.
     */
    private static boolean isLeftRecursion(List<Step> steps) {
        Step last = steps.get(steps.size() - 1);
        int lowest = last.parser().depth();
        for (int index = steps.size() - 2; index >= 0 && steps.get(index).read() == last.read(); index--) {
            ParserConfiguration earlier = steps.get(index).parser();
            if (earlier.depth() <= lowest
                    && earlier.cell(last.lookahead()).equals(last.parser().cell(last.lookahead()))) {
                return true;
            }
            lowest = Math.min(lowest, earlier.depth());
        }
        return false;
    }

    private static ParseTrace run(
            ParseTable table,
            List<GrammarSymbol> input,
            Function<List<ParseAction>, Optional<ParseAction>> chooser,
            Predicate<List<Step>> isLooping) {
        List<Step> steps = new ArrayList<>();
        ParserConfiguration parser = table.start();
        int read = 0;
        while (true) {
            GrammarSymbol lookahead = lookaheadOf(input, read);
            List<ParseAction> options = parser.options(lookahead);
            if (steps.size() == MOST_STEPS) {
                steps.add(new Step(parser, read, lookahead, List.of(), null));
                return new ParseTrace(table, input, steps, Ending.TOO_LONG);
            }
            ParseAction taken = (options.size() > 1
                            ? chooser.apply(options)
                            : options.stream().findFirst())
                    .orElse(null);
            steps.add(new Step(parser, read, lookahead, options, taken));
            if (taken == null) {
                return new ParseTrace(table, input, steps, options.isEmpty() ? Ending.REJECTED : Ending.UNDECIDED);
            } else if (taken instanceof ParseAction.Accept) {
                return new ParseTrace(table, input, steps, Ending.ACCEPTED);
            } else if (options.size() > 1 && isLooping.test(steps)) {
                steps.set(steps.size() - 1, new Step(parser, read, lookahead, List.of(), null));
                return new ParseTrace(table, input, steps, Ending.LOOPING);
            }
            parser = parser.after(taken, lookahead);
            read = readAfter(taken, input, read);
        }
    }

    static GrammarSymbol lookaheadOf(List<GrammarSymbol> input, int read) {
        return read < input.size() ? input.get(read) : GrammarSymbol.END;
    }

    /** A grammar may write {@code $} in a production. Reading it leaves the input at its end. */
    static int readAfter(ParseAction action, List<GrammarSymbol> input, int read) {
        return action.reads() ? Math.min(read + 1, input.size()) : read;
    }

    /** The choices that were made at the conflicts before a step. */
    public List<ParseAction> choicesBefore(int step) {
        return steps.subList(0, step).stream()
                .filter(Step::isConflict)
                .map(each -> requireNonNull(each.taken()))
                .toList();
    }

    /** The terminals with which a step would have had a move. */
    public List<GrammarSymbol> expectedAt(Step step) {
        return table.grammar().terminals().stream()
                .filter(terminal -> !step.parser().options(terminal).isEmpty())
                .toList();
    }
}
