package passo.compiler.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import passo.compiler.checker.Checker;
import passo.compiler.checker.Rules;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.lang.Language;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.recovery.Parse;
import passo.compiler.parser.recovery.RepairedRegions;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * Keeps one mistake from setting off a cascade of messages. The checker sees a program that error recovery has mended,
 * so some of what it finds is only an echo of a syntax error.
 */
final class CascadeFilter {
    /** Almost any shorter name is one slip away from some keyword. */
    private static final int SHORTEST_SLIP = 4;

    private final Language language;
    private final List<String> keywords;
    private final Rules rules;
    private final SourceText source;
    private final Parse parse;

    /** The lines that use a name whose declaration recovery had to guess at. */
    private final BitSet doubtfulLines = new BitSet();

    /** Where the first word of another language starts, for each line that has one. */
    private final Map<Integer, Integer> foreignWordOnLine = new HashMap<>();

    CascadeFilter(Language language, Rules rules, SourceText source, Parse parse, Scope global) {
        this.language = language;
        this.keywords = language.grammar().lexicon().keywords();
        this.rules = rules;
        this.source = source;
        this.parse = parse;
        for (Scope scope : global.flattened()) {
            scope.symbols().forEach(this::noteIfDoubtful);
        }
    }

    private void noteIfDoubtful(Symbol symbol) {
        if (symbol.declaration().length() > 0 && parse.repaired().touches(symbol.declaration())) {
            for (Span use : symbol.uses()) {
                doubtfulLines.set(source.lineOf(use.start()));
            }
        }
    }

    /**
     * Adds those of the checker's diagnostics that are news to {@code reported}, which has the syntax errors already.
     */
    void report(List<Diagnostic> fromChecker, Diagnostics reported) {
        List<Diagnostic> news = new ArrayList<>();
        Deque<Integer> lostNames = new ArrayDeque<>(parse.repaired().lostNames());
        for (Diagnostic found : fromChecker) {
            Optional<Diagnostic> foreign = asForeignWord(found);
            int start = found.span().start();
            if (foreign.isPresent() && !parse.repaired().mayHaveDeclared(found.lexeme(), start)) {
                foreignWordOnLine.putIfAbsent(source.lineOf(start), start);
                news.add(foreign.get());
            } else if (isUnknownName(found) && !lostNames.isEmpty() && lostNames.getFirst() < start && isNews(found)) {
                // It is taken to be the name that the declaration lacks.
                lostNames.removeFirst();
            } else if (parse.firstError() < 0 || isNews(found)) {
                news.add(withKeywordSuggested(found));
            }
        }

        // The parser may have blamed the same word from a later line, with a hint that points back at it.
        Set<Message> messages = news.stream().map(Diagnostic::message).collect(Collectors.toSet());
        reported.removeIf(syntaxError -> syntaxError.hint() != null && messages.contains(syntaxError.message()));

        // Where names are resolved while parsing, an unknown one ends the parse before the next token is looked at.
        for (Diagnostic unknown : news) {
            if (rules.resolvesNamesWhileParsing()
                    && isUnknownName(unknown)
                    && unknown.span().end() <= parse.firstError()
                    && source.text(new Span(unknown.span().end(), parse.firstError()))
                            .isBlank()) {
                reported.removeIf(error ->
                        error.phase() == Diagnostic.Phase.SYNTAX && error.span().start() == parse.firstError());
            }
        }
        // A word of another language is the cause of whatever else is wrong with the rest of its line.
        reported.removeIf(syntaxError -> syntaxError.span().start() >= foreignWordOnLineOf(syntaxError));
        for (Diagnostic diagnostic : news) {
            if (diagnostic.span().start() <= foreignWordOnLineOf(diagnostic)) {
                reported.add(diagnostic);
            }
        }
    }

    /** Where that word starts, or an offset past any text if the line has none. */
    private int foreignWordOnLineOf(Diagnostic diagnostic) {
        return foreignWordOnLine.getOrDefault(source.lineOf(diagnostic.span().start()), Integer.MAX_VALUE);
    }

    /** Whether a diagnostic about a mended program would hold whatever the student meant at the syntax errors. */
    private boolean isNews(Diagnostic found) {
        String key = found.message().key();
        Span span = found.span();
        RepairedRegions repaired = parse.repaired();
        if (!found.isError() || span.length() == 0 || Checker.ABSENCES.contains(key)) {
            return false;
        }
        if (span.start() < parse.firstError() && span.end() > repaired.firstEdit()) {
            // It would come before the syntax error, though only the repair of that error made it.
            return false;
        }
        boolean isUnknownName = isUnknownName(found);
        if (isUnknownName && span.end() <= parse.firstError() && rules.resolvesNamesWhileParsing()) {
            return true;
        }
        if (!isUnknownName && isCutShort(span)) {
            return false;
        }
        return !repaired.touches(span)
                && !repaired.mayHaveDeclared(found.lexeme(), span.start())
                && (isUnknownName || !doubtfulLines.get(source.lineOf(span.start())));
    }

    /** Whether the first repair removed what came next, as it does with the {@code ()} of a call in Scurry. */
    private boolean isCutShort(Span span) {
        int edit = parse.repaired().firstEdit();
        return parse.repaired().isRemovedAt(edit)
                && span.end() <= edit
                && source.text(new Span(span.end(), edit)).isBlank();
    }

    private static boolean isUnknownName(Diagnostic found) {
        return Set.of(Checker.UNDECLARED, Checker.DECLARED_LATER)
                .contains(found.message().key());
    }

    private Diagnostic withKeywordSuggested(Diagnostic found) {
        if (isUnknownName(found) && keywords.contains(found.lexeme())) {
            return Diagnostic.error(found.phase(), found.span(), Message.of("syntax.word-taken", found.lexeme()))
                    .withLexeme(found.lexeme());
        }
        if (!found.message().key().equals(Checker.UNDECLARED)
                || found.fix() != null
                || found.lexeme().length() < SHORTEST_SLIP) {
            return found;
        }
        return Spelling.closest(found.lexeme(), keywords)
                .map(meant ->
                        found.withHint(Message.of("name.did-you-mean", meant)).withFix(found.span(), meant))
                .orElse(found);
    }

    /** An unknown name may be a word of another language. */
    private Optional<Diagnostic> asForeignWord(Diagnostic found) {
        if (!found.message().key().equals(Checker.UNDECLARED)) {
            return Optional.empty();
        }
        for (CommonMistake mistake : language.grammar().commonMistakes()) {
            if (!mistake.appliesAnywhere()) {
                continue;
            }
            Optional<CommonMistake.Match> match =
                    mistake.at(source, found.span().start());
            if (match.isPresent() && match.get().span().equals(found.span())) {
                return Optional.of(
                        match.get().asError(found.phase(), found.span()).withLexeme(found.lexeme()));
            }
        }
        return Optional.empty();
    }
}
