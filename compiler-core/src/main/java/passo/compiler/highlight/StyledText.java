package passo.compiler.highlight;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import passo.compiler.lexer.SourceToken;
import passo.vm.text.Span;

/** A stretch of text in one style. Its lines end in LF, and it holds no other control character but the tab. */
record StyledText(TokenStyle style, String text) {
    private static final Pattern LINE_END = Pattern.compile("\r\n?");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

    static List<StyledText> within(String text, List<SourceToken> tokens, Span range) {
        List<StyledText> runs = new ArrayList<>();
        int done = range.start();
        for (SourceToken token : tokens) {
            int start = Math.max(token.start(), done);
            int end = Math.min(token.end(), range.end());
            // A comment may take the CR of a CRLF with it.
            if (end > start && text.startsWith("\r\n", end - 1)) {
                end--;
            }
            if (start < end && TokenStyle.of(token.kind()) != TokenStyle.PLAIN) {
                add(runs, TokenStyle.PLAIN, text.substring(done, start));
                add(runs, TokenStyle.of(token.kind()), text.substring(start, end));
                done = end;
            }
        }
        add(runs, TokenStyle.PLAIN, text.substring(done, range.end()));
        return runs;
    }

    private static void add(List<StyledText> runs, TokenStyle style, String text) {
        if (!text.isEmpty()) {
            String withLineFeeds = LINE_END.matcher(text).replaceAll("\n");
            runs.add(new StyledText(style, CONTROL.matcher(withLineFeeds).replaceAll("·")));
        }
    }
}
