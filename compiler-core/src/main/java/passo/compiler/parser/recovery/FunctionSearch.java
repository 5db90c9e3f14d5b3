package passo.compiler.parser.recovery;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.ParserState;
import passo.compiler.parser.Submachines;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Explains the errors that have to do with where functions begin and end. */
final class FunctionSearch {
    /** The grammars' names for the rule of a function. */
    private static final Set<String> RULES = Set.of("funDeclaration", "prototype", "function", "routine", "main");

    /** A heading passes for a variable's declaration up to its parenthesis, as in {@code int f(}. */
    private static final int LOOK_BACK = 2;

    /** How many tokens past the function the two explanations of {@link #misplaced} are compared. */
    private static final int LOOK_AHEAD = 200;

    /** A repair, and the error that it stands for. */
    record Found(Repair edit, Diagnostic error) {}

    private final Submachines machines;
    private final Tokens tokens;
    private final ParserHistory history;

    FunctionSearch(Submachines machines, Tokens tokens, ParserHistory history) {
        this.machines = machines;
        this.tokens = tokens;
        this.history = history;
    }

    /**
     * A function that starts inside a block: either that block was never closed, or the function is meant to be there.
     */
    Optional<Found> misplaced(int offending) {
        for (int at = offending; at >= Math.max(history.first(), offending - LOOK_BACK); at--) {
            int end = endOfFunction(at);
            if (end > offending + 1
                    && tokens.lexicon().isAmong("if", history.before(at).expected())) {
                return explain(at, end);
            }
        }
        return Optional.empty();
    }

    private Optional<Found> explain(int start, int end) {
        Repair dropping = Repair.delete(start, end);
        int limit = end + LOOK_AHEAD;
        int reachWithout = tokens.reach(dropping, history, limit);
        List<Integer> closers = BlockSearch.closers(tokens.lexicon(), history.before(start));
        for (int count = 1; count <= closers.size(); count++) {
            Repair closing = new Repair(Repair.Kind.INSERT, start, start, closers.subList(0, count));
            if (tokens.reach(closing, history, limit) >= Math.max(end, reachWithout)) {
                String closer = tokens.lexicon().name(closers.get(0));
                Diagnostic error = error(
                        tokens.get(start).span(),
                        Message.of("syntax.missing", closer, Message.of("code", tokens.text(start))));
                int gap = tokens.get(start - 1).end();
                Message hint = Message.of(
                        "syntax.gap",
                        closer,
                        tokens.source().lineOf(gap),
                        tokens.source().columnOf(gap),
                        Message.of("code", tokens.text(start - 1)));
                return Optional.of(new Found(
                        closing,
                        error.withHint(hint).withFix(Span.at(tokens.get(start).start()), closer + "\n")));
            }
        }
        return reachWithout > end && !closers.isEmpty()
                ? Optional.of(
                        new Found(dropping, error(tokens.get(start).span(), Message.of("syntax.nested-function"))))
                : Optional.empty();
    }

    /** The index after the whole function that starts at a token, or -1 if none does. */
    private int endOfFunction(int start) {
        for (String rule : machines.ruleNames()) {
            ParserState state = RULES.contains(rule) ? ParserState.atStart(machines, rule) : null;
            for (int at = start; state != null && at < tokens.last(); at++) {
                state = state.after(tokens.get(at).type());
                if (state != null && state.canFinish()) {
                    return at + 1;
                }
            }
        }
        return -1;
    }

    /**
     * For a statement after the end of a function or of the program, the error that names the closing token. That token
     * is the one at which {@code repair} applies, or else the last one before {@code offending}.
     */
    Optional<Diagnostic> statementOutside(int offending, Optional<Repair> repair) {
        int end = repair.filter(edit -> blamesEarlierCloser(edit, offending))
                .map(Repair::at)
                .orElseGet(() -> skipIndentedDeclarations(offending - 1));
        boolean startsStatement = tokens.name(offending).equals("else")
                || machines.first("statement").get(tokens.get(offending).type());
        BitSet expected = history.before(offending).expected();
        if (end < history.first()
                || !startsStatement
                || !BlockSearch.isCloser(tokens.lexicon(), tokens.get(end).type())
                || tokens.lexicon().isAmong("if", expected)) {
            return Optional.empty();
        }
        Span statement = tokens.get(offending).span();
        int depth =
                BlockSearch.closers(tokens.lexicon(), history.before(end + 1)).size();
        for (int start = end; start >= history.first(); start--) {
            if (BlockSearch.closers(tokens.lexicon(), history.before(start)).size() == depth
                    && endOfFunction(start) == end + 1) {
                String name = tokens.text(tokens.name(start).equals("main") ? start : start + 1);
                return Optional.of(error(
                        statement, Message.of("syntax.outside-function", tokens.name(end), tokens.line(end), name)));
            }
        }
        return expected.cardinality() == 1 && expected.get(SourceToken.END)
                ? Optional.of(
                        error(statement, Message.of("syntax.outside-program", tokens.name(end), tokens.line(end))))
                : Optional.empty();
    }

    /** Local declarations after an early closer parse as globals, so this goes back over indented lines to it. */
    private int skipIndentedDeclarations(int last) {
        int index = last;
        while (index > history.first()
                && tokens.indentation(index) > 0
                && !BlockSearch.isCloser(tokens.lexicon(), tokens.get(index).type())) {
            index--;
        }
        return index;
    }

    /** Whether {@code edit} applies at a token before {@code offending} that ends a block. */
    boolean blamesEarlierCloser(Repair edit, int offending) {
        return edit.at() < offending
                && BlockSearch.isCloser(tokens.lexicon(), tokens.get(edit.at()).type());
    }

    private static Diagnostic error(Span span, Message message) {
        return Diagnostic.error(Diagnostic.Phase.SYNTAX, span, message);
    }
}
