package passo.compiler.parser.recovery;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.ParserState;
import passo.vm.text.SourceText;

/**
 * Reports the lexical and syntax errors of a text and mends its tokens into a correct program, so that the tree
 * builders never meet a broken tree. This class chooses among the repairs that the searches find, in the order that
 * {@code docs/errors.md} gives.
 */
final class ErrorRecovery {
    /** An error this soon after a repair is taken to be the repair's fault. */
    private static final int QUIET_TOKENS = 3;

    /** After this many repairs the rest of the text is given up. Not every repair is reported. */
    private static final int MOST_REPAIRS = 4 * Diagnostics.MAX_ERRORS;

    /** After this many repairs the text is plainly not one slip away from a program, and the slower searches stop. */
    private static final int THOROUGH_REPAIRS = 4;

    private final Lexicon lexicon;
    private final Tokens tokens;
    private final RepairedRegions repaired;
    private final ParserHistory history = new ParserHistory();
    private final MendedText mended;
    private final MistakeSearch mistakes;
    private final FunctionSearch functions;
    private final RepairSearch search;
    private final SyntaxErrors errors;

    /** The index of the token that does not fit. */
    private int offending;

    private int firstError;

    /** No syntax error is reported before the token with this index. */
    private int quietUntil;

    /** The input has no white space or comments, and ends with the end of the text. */
    ErrorRecovery(Grammar grammar, SourceText source, List<SourceToken> input, RepairedRegions repaired) {
        BitSet types = grammar.submachines().first("type");
        this.lexicon = grammar.lexicon();
        this.tokens = new Tokens(source, lexicon, input);
        this.repaired = repaired;
        this.mended = new MendedText(tokens, history, repaired, types);
        this.mistakes = new MistakeSearch(grammar, tokens, history);
        this.functions = new FunctionSearch(grammar.submachines(), tokens, history);
        this.search = new RepairSearch(tokens, history, types);
        this.errors = new SyntaxErrors(grammar, tokens);
    }

    List<SourceToken> mend(ParserState start, Diagnostics diagnostics) {
        history.restart(0, start);
        for (int repairs = 0; mended.readUpToError(); repairs++) {
            offending = mended.next();
            if (repairs == 0) {
                firstError = tokens.get(offending).start();
            }
            if (repairs == MOST_REPAIRS) {
                mended.giveUp();
            } else {
                repair(repairs < THOROUGH_REPAIRS);
            }
        }
        errors.found().forEach(diagnostics::add);
        return mended.output();
    }

    /** Where the first token that did not fit starts. */
    int firstError() {
        return firstError;
    }

    private void repair(boolean thorough) {
        Optional<CommonMistake.Match> mistake = mistakes.behind(offending);
        Optional<Repair> rewrite = mistake.flatMap(this::rewriting);
        Optional<RepairSearch.Found> stray = new StraySearch(tokens, history).find(offending);
        if (stray.isPresent()) {
            guess(mistake, stray);
        } else if (rewrite.isPresent() && (!thorough || tokens.mendsAll(rewrite.get(), history, offending))) {
            rewrite(mistake.orElseThrow(), rewrite.get());
        } else if (!thorough || !mendBlocks(mistake)) {
            Optional<RepairSearch.Found> found = search.best(offending, thorough);
            boolean isOneSlip = found.filter(
                            slip -> slip.mendsAll() && slip.edit().isOneToken())
                    .isPresent();
            if (rewrite.isPresent() && !isOneSlip) {
                rewrite(mistake.orElseThrow(), rewrite.get());
            } else {
                guess(mistake, found);
            }
        }
    }

    /** Empty if reading the mistake as what was meant would not get the parser past the error. */
    private Optional<Repair> rewriting(CommonMistake.Match mistake) {
        return mistakes.rewriting(mistake, offending)
                .filter(edit -> search.mends(edit, offending, mistakes.isRepeated(mistake, edit)));
    }

    private void rewrite(CommonMistake.Match mistake, Repair edit) {
        errors.add(offending, errors.ofMistake(offending, mistake));
        mended.apply(edit);
        // A supplied name has no text, and tokens that are not offered as a fix only keep the parser going.
        boolean suppliesName = edit.tokens().contains(lexicon.type("ID"));
        boolean changesStatement =
                !edit.tokens().isEmpty() || (edit.at() > 0 && tokens.continuesStatement(edit.at() - 1));
        if (suppliesName || (changesStatement && !mistake.offersFix())) {
            mended.doubt(edit.at(), mended.next() - 1);
        }
    }

    /** Returns false if no block or function is to blame. */
    private boolean mendBlocks(Optional<CommonMistake.Match> mistake) {
        Optional<FunctionSearch.Found> function = functions.misplaced(offending);
        Optional<BlockSearch.Found> block = new BlockSearch(tokens, history).find(offending);
        if (function.isEmpty() && block.isEmpty()) {
            return false;
        }
        Repair edit = block.isPresent() ? block.get().edit() : function.get().edit();
        Diagnostic error = function.map(FunctionSearch.Found::error)
                .or(() -> functions.statementOutside(offending, Optional.of(edit)))
                .orElseGet(() -> errors.ofBlock(offending, history.now(), mistake, edit));
        // An earlier guess about the structure may itself have left a block open.
        if (!repaired.isStructureLost()) {
            errors.add(offending, block.map(found -> found.pointedAtBy(error)).orElse(error));
        }
        mended.apply(edit);
        keepQuietFor(QUIET_TOKENS);
        return true;
    }

    /** Reports the error, and goes on with the repair that was found, or else by skipping. */
    private void guess(Optional<CommonMistake.Match> mistake, Optional<RepairSearch.Found> found) {
        if (offending >= quietUntil || tokens.get(offending).kind() == TokenKind.ERROR) {
            Optional<Repair> repair = found.filter(RepairSearch.Found::mendsAll).map(RepairSearch.Found::edit);
            boolean hasOtherCause = mistake.isPresent()
                    || repair.filter(edit -> !functions.blamesEarlierCloser(edit, offending))
                            .isPresent();
            Optional<Diagnostic> outside =
                    hasOtherCause ? Optional.empty() : functions.statementOutside(offending, repair);
            errors.add(offending, outside.orElseGet(() -> errors.explain(offending, history.now(), mistake, found)));
        }
        noteIfNameIsLost(found);
        int string = runawayString();
        if (string >= 0) {
            repaired.loseFrom(tokens.source()
                    .line(tokens.line(Math.min(string, offending)))
                    .start());
        }
        if (string >= 0 && tokens.spansLines(string)) {
            // From here on every string is read as code, and all code as a string.
            mended.giveUp();
            return;
        }
        found.ifPresentOrElse(this::apply, this::skip);
        // An unclosed string swallows the end of its statement, so the next one is read as its continuation.
        while (string >= 0 && quietUntil < tokens.last() && !tokens.isBoundary(quietUntil - 1)) {
            quietUntil++;
        }
    }

    /**
     * A name is wanted and no other operand would do, so this is a declaration. Or the repair puts a name after a type.
     */
    private void noteIfNameIsLost(Optional<RepairSearch.Found> found) {
        BitSet expected = history.now().expected();
        int at = found.map(repair -> repair.edit().at()).orElse(offending);
        if (lexicon.isAmong("ID", expected) && !lexicon.isAmong("INT", expected) && !lexicon.isAmong("if", expected)) {
            repaired.noteLostName(tokens.get(offending).start());
        } else if (at > 0
                && at < offending
                && found.orElseThrow().edit().equals(Repair.insert(at, lexicon.type("ID")))
                && tokens.get(at - 1).kind() == TokenKind.KEYWORD) {
            repaired.noteLostName(tokens.get(at).start());
        }
    }

    /**
     * The index of a string at the error that is not closed on its line, or -1. It may have swallowed a brace, or more.
     */
    private int runawayString() {
        for (int at = Math.max(0, offending - 1);
                at < tokens.last() && tokens.line(at) <= tokens.line(offending);
                at++) {
            if (tokens.name(at).equals("UNCLOSED_TEXT")
                    || (tokens.get(at).kind() == TokenKind.TEXT && tokens.spansLines(at))) {
                return at;
            }
        }
        return -1;
    }

    private void apply(RepairSearch.Found found) {
        mended.apply(found.edit());
        if (!keepsTheMeaning(found)) {
            mended.doubt(Math.min(offending, found.edit().at()), Math.max(offending, mended.next() - 1));
        }
        // The search has seen that the parser goes on after this repair, so it is trusted a token sooner.
        keepQuietFor(QUIET_TOKENS - 1);
    }

    /** A missing bracket may belong further back than where it was missed, so it is no safer than a guess. */
    private boolean keepsTheMeaning(RepairSearch.Found found) {
        Repair edit = found.edit();
        if (!found.certain() || edit.kind() == Repair.Kind.RETYPE) {
            return false;
        }
        String supplied = lexicon.name(edit.token());
        // In `char side mark` a `;` fits between the words, but one of them may as well be stray.
        boolean splitsTwoWords = tokens.name(edit.at()).equals("ID") && !tokens.isOnNewLine(edit.at());
        return tokens.isStructural(edit.token()) || supplied.equals(":") || (supplied.equals(";") && !splitsTwoWords);
    }

    /** A bad token is an error wherever it stands, so those among the skipped ones are still reported. */
    private void skip() {
        new BridgeSearch(tokens, history).alongTheShortestWay(offending).ifPresentOrElse(mended::apply, mended::giveUp);
        for (int at = offending; at < mended.next(); at++) {
            if (tokens.get(at).kind() == TokenKind.ERROR && errors.wantsLineOf(at)) {
                errors.reportLexical(
                        at,
                        mistakes.startingAt(at, CommonMistake::appliesAnywhere).findFirst());
            }
        }
        mended.doubt(offending, Math.max(offending, mended.next() - 1));
        keepQuietFor(QUIET_TOKENS);
    }

    private void keepQuietFor(int count) {
        quietUntil = Math.max(mended.next(), offending) + count;
    }
}
