package passo.app.editing;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.lexer.SourceToken;
import passo.vm.text.Span;

/** Finds lines in an editor's text, where every line ends with a line feed. */
public final class Lines {
    private Lines() {}

    public static int startOf(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    public static int endOf(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    static int count(String text, int from, int to) {
        int ends = 0;
        for (int i = from; i < to; i++) {
            ends += text.charAt(i) == '\n' ? 1 : 0;
        }
        return ends;
    }

    /** Where the white space that opens the offset's line ends. */
    static int endOfIndent(String text, int offset) {
        int end = startOf(text, offset);
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    static String indentOf(String text, int offset) {
        return text.substring(startOf(text, offset), endOfIndent(text, offset));
    }

    /** The lines that a selection touches. One that ends at the start of a line does not touch that line. */
    static List<Span> touched(String text, Span selection) {
        List<Span> lines = new ArrayList<>();
        int start = startOf(text, selection.start());
        do {
            lines.add(new Span(start, endOf(text, start)));
            start = endOf(text, start) + 1;
        } while (start < selection.end());
        return lines;
    }

    public static int longest(String text) {
        int longest = 0;
        for (int start = 0; start < text.length(); start = endOf(text, start) + 1) {
            longest = Math.max(longest, endOf(text, start) - start);
        }
        return longest;
    }

    /** The same tokens, with each line longer than {@code longest} broken between them into lines that fit a screen. */
    public static String broken(String text, List<SourceToken> tokens, int longest) {
        StringBuilder broken = new StringBuilder();
        int column = 0;
        int lineEnd = -1;
        boolean breaking = false;
        for (SourceToken token : tokens) {
            if (token.start() > lineEnd) {
                lineEnd = endOf(text, token.start());
                breaking = lineEnd - startOf(text, token.start()) > longest;
                column = 0;
            }
            if (breaking && column > 100) {
                broken.append('\n');
                column = 0;
            }
            broken.append(text, token.start(), token.end());
            column += token.end() - token.start();
        }
        return broken.toString();
    }
}
