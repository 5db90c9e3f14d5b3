package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.SourcePatterns;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * MVN assembly or object code, cut into lines of fields. White space separates fields and {@code ;} starts a comment.
 */
public final class MvnText {
    /** Matches what is typical of MVN code and rare in the teaching languages. */
    public static final Pattern FINGERPRINT =
            SourcePatterns.compile("(?m)^[02458ADad][0-9A-Fa-f]{3}[ \\t]+[0-9A-Fa-f]{4}\\b"
                    + "|(?<!\\S)(?:K|JP|JZ|JN|LV|LD|MM|SC|HM|GD|PD|@)[ \\t]+[/=\\w]");

    private static final Pattern ADDRESS = Pattern.compile("[0-9A-Fa-f]{1,4}");
    private static final Pattern HEX = Pattern.compile("[0-9A-Fa-f]+");
    private static final int LINES_THAT_DECIDE = 20;

    /** There is no grammar to number the tokens, so all have one type, which is not that of the end of the text. */
    static final int TOKEN_TYPE = 1;

    record Field(Span span, String text) {
        private static final int LONGEST_SHOWN = 40;

        /** Short enough for a message. */
        String shown() {
            return SourceText.shorten(text, LONGEST_SHOWN);
        }
    }

    private final List<List<Field>> lines = new ArrayList<>();
    private final List<SourceToken> tokens = new ArrayList<>();

    /** Each comment that follows fields, by where the last of them starts. */
    private final Map<Integer, String> comments = new HashMap<>();

    private final int origin;
    private final boolean objectCode;

    public MvnText(String text) {
        this(text, 0);
    }

    /**
     * For one file of a program: every span is counted from {@code origin}, where the file starts in the program's
     * text.
     */
    MvnText(String text, int origin) {
        this.origin = origin;
        scan(text);
        objectCode = mostLinesAreObjectCode();
        classifyFields();
    }

    /** Cuts the text into tokens and lines. Every field is a name until its place in the line is known. */
    private void scan(String text) {
        List<Field> line = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            char first = text.charAt(start);
            int end = start + 1;
            TokenKind kind;
            if (isSpace(first)) {
                kind = TokenKind.SPACE;
            } else if (first == ';') {
                kind = TokenKind.COMMENT;
                while (end < text.length() && !isLineEnd(text.charAt(end))) {
                    end++;
                }
                if (!line.isEmpty()) {
                    comments.put(line.get(line.size() - 1).span().start(), text.substring(start, end));
                }
            } else {
                kind = TokenKind.NAME;
                while (end < text.length() && !isSpace(text.charAt(end)) && text.charAt(end) != ';') {
                    end++;
                }
                line.add(new Field(new Span(origin + start, origin + end), text.substring(start, end)));
            }
            tokens.add(new SourceToken(TOKEN_TYPE, kind, origin + start, origin + end));
            if ((isLineEnd(first) || end == text.length()) && !line.isEmpty()) {
                lines.add(line);
                line = new ArrayList<>();
            }
            start = end;
        }
    }

    private boolean mostLinesAreObjectCode() {
        List<List<Field>> sample = lines.subList(0, Math.min(lines.size(), LINES_THAT_DECIDE));
        return 2 * sample.stream().filter(MvnText::looksLikeObjectCode).count() > sample.size();
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00A0';
    }

    private static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }

    /**
     * Whether the line has an address and no operation. No operation starts with a digit, so after such an address the
     * word may even be mistyped.
     */
    private static boolean looksLikeObjectCode(List<Field> line) {
        String first = line.get(0).text();
        int operation = Statement.operationIndex(line);
        if (!ADDRESS.matcher(first).matches()
                || Statement.isOperation(line.get(operation).text())) {
            return false;
        }
        return (operation == 0 && Character.isDigit(first.charAt(0)))
                || (line.size() > 1 && HEX.matcher(line.get(1).text()).matches());
    }

    private void classifyFields() {
        Map<Integer, TokenKind> kinds = new HashMap<>();
        for (List<Field> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                kinds.put(line.get(i).span().start(), kindOfField(line, i));
            }
        }
        tokens.replaceAll(token -> new SourceToken(
                token.type(), kinds.getOrDefault(token.start(), token.kind()), token.start(), token.end()));
    }

    /** An operation is coloured as a keyword, and so is the address in a line of object code. */
    private TokenKind kindOfField(List<Field> line, int index) {
        if (objectCode) {
            return index == 0 ? TokenKind.KEYWORD : TokenKind.NUMBER;
        }
        int operation = Statement.operationIndex(line);
        if (index == operation) {
            return TokenKind.KEYWORD;
        }
        return index > operation && Numbers.isNumber(line.get(index).text()) ? TokenKind.NUMBER : TokenKind.NAME;
    }

    public boolean isObjectCode() {
        return objectCode;
    }

    public List<SourceToken> tokens() {
        return tokens;
    }

    /** The lines that have any fields. */
    List<List<Field>> lines() {
        return lines;
    }

    /** The line's comment with its semicolon, or nothing. */
    String commentOf(List<Field> line) {
        return comments.getOrDefault(line.get(line.size() - 1).span().start(), "");
    }

    static Span spanOf(List<Field> line) {
        return line.get(0).span().to(line.get(line.size() - 1).span());
    }
}
