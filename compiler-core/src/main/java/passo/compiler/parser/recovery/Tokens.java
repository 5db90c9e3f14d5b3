package passo.compiler.parser.recovery;

import java.util.List;
import java.util.stream.IntStream;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.ParserState;
import passo.vm.text.SourceText;

/** The tokens that the parser reads, with their names and their places on the page. The last is the end of the text. */
record Tokens(SourceText source, Lexicon lexicon, List<SourceToken> list) {
    private static final int TAB_WIDTH = 4;

    /** A repair that holds for this many tokens is taken to hold for the rest, so that a long text costs no more. */
    private static final int FAR = 3_000;

    SourceToken get(int at) {
        return list.get(at);
    }

    int last() {
        return list.size() - 1;
    }

    /** A keyword's or symbol's spelling, or the name of the token's rule; empty outside the text. */
    String name(int at) {
        return 0 <= at && at < list.size() ? lexicon.name(get(at).type()) : "";
    }

    String text(int at) {
        return get(at).text(source.text());
    }

    int line(int at) {
        return source.lineOf(get(at).start());
    }

    boolean spansLines(int at) {
        return source.lineOf(get(at).end()) > line(at);
    }

    /** Whether a line ends between it and the token before. */
    boolean isOnNewLine(int at) {
        return at > 0 && source.lineOf(get(at - 1).end()) < line(at);
    }

    /** Whether it is a token after which a new statement starts. */
    boolean isBoundary(int at) {
        return name(at).equals(";") || name(at).equals("{") || name(at).equals("}");
    }

    /** Whether the token after it is part of the same statement, and on the same line. */
    boolean continuesStatement(int at) {
        return !isBoundary(at) && line(at) == line(at + 1);
    }

    /** Keywords and braces decide where blocks begin and end. */
    boolean isStructural(int type) {
        return lexicon.kind(type) == TokenKind.KEYWORD
                || lexicon.name(type).equals("{")
                || lexicon.name(type).equals("}");
    }

    /** The indexes of all tokens that are the same name as this one. */
    IntStream usesOf(int name) {
        return IntStream.range(0, last())
                .filter(other -> name(other).equals("ID") && text(other).equalsIgnoreCase(text(name)));
    }

    /** How far the token's line is indented. The end of the text is left of everything. */
    int indentation(int at) {
        if (at == last()) {
            return -1;
        }
        int width = 0;
        for (int offset = source.line(line(at)).start(); offset < get(at).start(); offset++) {
            char character = source.text().charAt(offset);
            if (character != ' ' && character != '\t') {
                break;
            }
            width += character == ' ' ? 1 : TAB_WIDTH - width % TAB_WIDTH;
        }
        return width;
    }

    /** The index of the first token that cannot be read, or {@code limit} if all before it can. */
    int reach(ParserState start, int from, int limit) {
        ParserState state = start;
        for (int at = from; at < Math.min(limit, list.size()); at++) {
            state = state.after(get(at).type());
            if (state == null) {
                return at;
            }
        }
        return limit;
    }

    /** The same for the parser that goes back to a repair, makes it and reads on. */
    int reach(Repair edit, ParserHistory history, int limit) {
        ParserState state = history.before(edit.at());
        for (int token : edit.tokens()) {
            state = state.after(token);
            if (state == null) {
                return edit.at();
            }
        }
        return reach(state, edit.resumesAt(), limit);
    }

    /** Whether the parser finds no further error after the repair, which is the best sign that it is the right one. */
    boolean mendsAll(Repair edit, ParserHistory history, int offending) {
        int limit = Math.max(offending, edit.resumesAt()) + FAR;
        return reach(edit, history, limit) == limit;
    }
}
