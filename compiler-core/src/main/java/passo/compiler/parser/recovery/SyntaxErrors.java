package passo.compiler.parser.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Characters;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.ParserState;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Words lexical and syntax errors for a student. A line gets one at most, since a second is seldom news. */
final class SyntaxErrors {
    /** A rule whose first tokens are named together, as "a statement". */
    private static final List<String> FAMILIES = List.of("statement", "expression", "type");

    private static final Set<String> OPERATORS = Set.of(
            "+", "-", "*", "/", "%", "^", "**", "mod", "<", ">", "<=", ">=", "==", "!=", "<>", "=", "and", "or", "xor",
            "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "%=");

    private final Grammar grammar;
    private final Lexicon lexicon;
    private final SourceText source;
    private final Tokens tokens;
    private final List<SourceToken> input;
    private final List<Diagnostic> errors = new ArrayList<>();
    private int lastLine;

    SyntaxErrors(Grammar grammar, Tokens tokens) {
        this.grammar = grammar;
        this.lexicon = grammar.lexicon();
        this.source = tokens.source();
        this.tokens = tokens;
        this.input = tokens.list();
    }

    List<Diagnostic> found() {
        return errors;
    }

    boolean wantsLineOf(int at) {
        return errors.size() <= Diagnostics.MAX_ERRORS
                && source.lineOf(input.get(at).start()) != lastLine;
    }

    void reportLexical(int at, Optional<CommonMistake.Match> mistake) {
        add(at, mistake.map(match -> ofMistake(at, match)).orElseGet(() -> lexical(input.get(at))));
    }

    /** The error, with a hint that points at its repair if that is on an earlier line. */
    Diagnostic explain(
            int offending,
            ParserState state,
            Optional<CommonMistake.Match> mistake,
            Optional<RepairSearch.Found> repair) {
        Diagnostic error = mostExact(offending, state, mistake, repair);
        Repair edit = repair.filter(RepairSearch.Found::mendsAll)
                .map(RepairSearch.Found::edit)
                .orElse(null);
        if (edit == null || edit.at() >= offending || error.hint() != null) {
            return error;
        }
        Span place = input.get(edit.at()).span();
        if (edit.kind() == Repair.Kind.INSERT
                && mistake.isPresent()
                && tokens.name(offending - 1).equals(";")
                && tokens.name(edit.at()).equals("ID")) {
            // The parser took it for a statement, and so failed at the declaration after it.
            boolean lacksType = grammar.submachines().first("type").get(edit.token());
            return error(
                    place,
                    "syntax.declaration-lacks",
                    tokens.text(edit.at()),
                    lacksType ? Message.of("expected.type") : lexicon.describe(edit.token()));
        }
        int line = source.lineOf(place.start());
        int column = source.columnOf(place.start());
        if (edit.kind() == Repair.Kind.DELETE && tokens.name(edit.at()).equals(";")) {
            return error.withHint(Message.of("syntax.stray-semicolon", line, column))
                    .withFix(place, "");
        }
        return line < source.lineOf(error.span().start())
                ? error.withHint(Message.of("syntax.perhaps-earlier", line, column))
                : error;
    }

    /**
     * Says the most exact thing that is known: a common mistake, a bad token, a certain repair, or what was expected.
     */
    private Diagnostic mostExact(
            int offending,
            ParserState state,
            Optional<CommonMistake.Match> mistake,
            Optional<RepairSearch.Found> repair) {
        SourceToken token = input.get(offending);
        Repair certain = repair.filter(RepairSearch.Found::certain)
                .map(RepairSearch.Found::edit)
                .orElse(null);
        boolean endsLine = certain != null
                && certain.kind() == Repair.Kind.INSERT
                && tokens.isOnNewLine(offending)
                && !OPERATORS.contains(lexicon.name(certain.token()));
        if (followsLongString(offending)) {
            return unexpected(offending, state);
        } else if (mistake.isPresent() && !endsLine) {
            return ofMistake(offending, mistake.get());
        } else if (token.kind() == TokenKind.ERROR) {
            return inPlaceOfTheExpected(lexical(token), token, state.expected());
        } else if (certain != null && certain.kind() == Repair.Kind.RESPELL) {
            return misspelt(offending, certain);
        } else if (certain != null && certain.kind() == Repair.Kind.RETYPE) {
            return unknownType(offending, certain);
        } else if (tokens.isOnNewLine(offending) && grammar.isReportedAtGap(state.needed())) {
            return missing(offending, state.needed());
        }
        return certain != null ? missing(offending, certain.token()) : unexpected(offending, state);
    }

    /** For an error that the repair of a block mends. If the block's end would fit right here, it is called missing. */
    Diagnostic ofBlock(int offending, ParserState state, Optional<CommonMistake.Match> mistake, Repair edit) {
        boolean fitsHere = edit.kind() == Repair.Kind.INSERT
                && state.expected().get(edit.token())
                && (mistake.isEmpty() || edit.at() == offending);
        return fitsHere ? missing(offending, edit.token()) : mostExact(offending, state, mistake, Optional.empty());
    }

    /** Where only one token can come, a stray character was most likely meant as that. */
    private Diagnostic inPlaceOfTheExpected(Diagnostic error, SourceToken token, BitSet expected) {
        int only = expected.nextSetBit(0);
        if (!error.message().key().equals("lexical.BAD_CHARACTER")
                || expected.cardinality() > 1
                || !lexicon.isFixed(only)) {
            return error;
        }
        Message message =
                Message.of("syntax.unexpected", error.message().arguments().get(0), lexicon.describe(only));
        return Diagnostic.error(Diagnostic.Phase.LEXICAL, token.span(), message);
    }

    private Diagnostic unknownType(int offending, Repair edit) {
        Span word = input.get(edit.at()).span();
        List<Message> types = grammar.submachines().first("type").stream()
                .mapToObj(lexicon::describe)
                .toList();
        return onLineOf(offending, error(word, "syntax.unknown-type", source.quote(word), types));
    }

    /** Lists the error, unless its line has one. */
    void add(int offending, Diagnostic diagnostic) {
        int line = source.lineOf(diagnostic.span().start());
        if (line != lastLine) {
            lastLine = line;
            errors.add(diagnostic.withLexeme(input.get(offending).text(source.text())));
        } else {
            errors.set(errors.size() - 1, withBothFixes(errors.get(errors.size() - 1), diagnostic));
        }
    }

    /** The same mistake again on its line goes unlisted, so the first one's fix mends both. */
    private Diagnostic withBothFixes(Diagnostic first, Diagnostic again) {
        Diagnostic.Fix left = first.fix();
        Diagnostic.Fix right = again.fix();
        if (left == null
                || right == null
                || !first.message().key().equals(again.message().key())
                || left.span().end() > right.span().start()) {
            return first;
        }
        String between = source.text(new Span(left.span().end(), right.span().start()));
        return first.withFix(left.span().to(right.span()), left.replacement() + between + right.replacement());
    }

    Diagnostic ofMistake(int offending, CommonMistake.Match match) {
        SourceToken token = input.get(offending);

        Diagnostic.Phase phase = token.kind() == TokenKind.ERROR ? Diagnostic.Phase.LEXICAL : Diagnostic.Phase.SYNTAX;
        Diagnostic error = match.asError(phase, match.span());
        // A word of another language is an unknown name as well, which is an error on its own line.
        boolean isWordBefore = offending > 0
                && tokens.name(offending - 1).equals("ID")
                && input.get(offending - 1).span().equals(match.span());
        return isWordBefore ? error : onLineOf(offending, error);
    }

    /** The courses grade the line of the offending token, so a cause on an earlier line goes into the hint. */
    private Diagnostic onLineOf(int offending, Diagnostic cause) {
        int start = cause.span().start();
        Span span = spanOf(offending);
        if (source.lineOf(start) == source.lineOf(span.start())) {
            return cause;
        }
        Message earlier = Message.of("syntax.earlier", source.lineOf(start), source.columnOf(start));
        return new Diagnostic(cause.severity(), cause.phase(), span, cause.message(), earlier, cause.fix(), "");
    }

    private Diagnostic lexical(SourceToken token) {
        String rule = lexicon.name(token.type());
        int character = source.text().codePointAt(token.start());
        Span span = token.span();
        if (rule.startsWith("UNCLOSED")) {
            // An unclosed comment takes the rest of the text, so only its first line is marked.
            int lineEnd = source.line(source.lineOf(token.start())).end();
            span = new Span(token.start(), Math.min(token.end(), lineEnd));
        }
        Message message = Message.of("lexical." + rule, source.quote(span));
        if (rule.equals("BAD_CHARACTER")) {
            message = Message.of("lexical.BAD_CHARACTER", Characters.named(character));
        }
        return Diagnostic.error(Diagnostic.Phase.LEXICAL, span, message);
    }

    private Diagnostic misspelt(int offending, Repair edit) {
        Span word = input.get(edit.at()).span();
        String keyword = lexicon.name(edit.token());
        if (source.text(word).equals(keyword)) {
            return onLineOf(offending, error(word, "syntax.word-taken", keyword));
        }
        return onLineOf(
                offending,
                error(word, "syntax.misspelt", source.quote(word), keyword).withFix(word, keyword));
    }

    private Diagnostic missing(int offending, int token) {
        String name = lexicon.name(token);
        boolean isWord = lexicon.kind(token) == TokenKind.KEYWORD;
        if (offending == 0) {
            return error(spanOf(0), "syntax.missing", name, found(0))
                    .withFix(Span.at(input.get(0).start()), name + " ");
        }
        SourceToken previous = input.get(offending - 1);
        int gap = previous.end();
        Diagnostic diagnostic;
        if (grammar.isReportedAtGap(token)) {
            diagnostic = error(previous.span(), "syntax.missing-after", name, found(offending - 1));
        } else if (input.get(offending).type() == SourceToken.END) {
            diagnostic = error(spanOf(offending), "syntax.missing-at-end", name);
        } else {
            diagnostic = error(spanOf(offending), "syntax.missing", name, found(offending));
            if (tokens.isOnNewLine(offending)) {
                diagnostic = diagnostic.withHint(
                        Message.of("syntax.gap", name, source.lineOf(gap), source.columnOf(gap), found(offending - 1)));
            }
        }
        return diagnostic.withFix(Span.at(gap), isWord ? " " + name : name);
    }

    private Diagnostic unexpected(int offending, ParserState state) {
        SourceToken token = input.get(offending);
        BitSet expected = state.expected();
        if (token.type() == SourceToken.END) {
            return offending == 0
                    ? error(Span.at(0), "syntax.empty")
                    : error(spanOf(offending), "syntax.ends-early", lexicon.describe(state.needed()));
        }
        boolean standsForName =
                token.kind() == TokenKind.KEYWORD && input.get(offending + 1).kind() != TokenKind.NAME;
        if (standsForName && expected.cardinality() == 1 && lexicon.isAmong("ID", expected)) {
            return error(token.span(), "syntax.reserved", source.quote(token.span()));
        }
        Diagnostic diagnostic = error(token.span(), "syntax.unexpected", found(offending), describe(expected));
        SourceToken previous = input.get(Math.max(0, offending - 1));
        int opening = previous.start();
        if (followsLongString(offending)) {
            return diagnostic.withHint(
                    Message.of("syntax.long-string", source.lineOf(opening), source.columnOf(opening)));
        }
        if (!tokens.isOnNewLine(offending) || !isUnfinished(offending - 1)) {
            return diagnostic;
        }
        int gap = previous.end();
        return diagnostic.withHint(
                Message.of("syntax.unfinished", source.lineOf(gap), source.columnOf(gap), found(offending - 1)));
    }

    /**
     * A token of several lines is a string, which has most likely lost its closing quote if an error follows at once.
     */
    private boolean followsLongString(int at) {
        return at > 0
                && tokens.spansLines(at - 1)
                && input.get(at - 1).end() == input.get(at).start();
    }

    private boolean isUnfinished(int lastOfLine) {
        SourceToken last = input.get(lastOfLine);
        return last.kind() != TokenKind.KEYWORD && !Set.of(";", "{", "}", ":").contains(lexicon.name(last.type()));
    }

    /** Names what could have come, saying "an expression" or "an operator" instead of listing all their tokens. */
    private List<Message> describe(BitSet expected) {
        List<Message> families = new ArrayList<>();
        BitSet rest = (BitSet) expected.clone();
        for (String family : FAMILIES) {
            if (!grammar.submachines().ruleNames().contains(family)) {
                continue;
            }
            BitSet first = grammar.submachines().first(family);
            if (first.stream().allMatch(expected::get) && first.intersects(rest)) {
                families.add(Message.of("expected." + family));
                rest.andNot(first);
            }
        }
        // Where a * may come, an operand has just ended.
        if (lexicon.isAmong("*", rest)) {
            families.add(Message.of("expected.operator"));
            OPERATORS.stream().mapToInt(lexicon::type).filter(type -> type >= 0).forEach(rest::clear);
        }
        return Stream.concat(rest.stream().mapToObj(lexicon::describe), families.stream())
                .toList();
    }

    private Message found(int at) {
        return input.get(at).type() == SourceToken.END
                ? lexicon.describe(SourceToken.END)
                : Message.of("code", source.quote(input.get(at).span()));
    }

    /** The end of the text is shown just after the last token, where something is missing. */
    private Span spanOf(int at) {
        if (input.get(at).type() != SourceToken.END) {
            return input.get(at).span();
        }
        return Span.at(at == 0 ? 0 : input.get(at - 1).end());
    }

    private static Diagnostic error(Span span, String key, Object... arguments) {
        return Diagnostic.error(Diagnostic.Phase.SYNTAX, span, Message.of(key, arguments));
    }
}
