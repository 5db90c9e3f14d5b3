package passo.compiler.highlight;

import java.util.List;
import java.util.Locale;
import passo.compiler.lexer.SourceToken;
import passo.vm.text.Span;

/** Source text in colour, for a page, a word processor or a terminal. The tokens' kinds are all that it needs. */
public enum Highlight {
    HTML,
    RTF,
    ANSI;

    /** As given to {@code --format}, and the extension of a file of this kind. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The whole text as a file of its own. */
    public String document(String title, String text, List<SourceToken> tokens) {
        String coloured = excerpt(text, tokens, new Span(0, text.length()));
        return this == HTML ? Html.page(title, coloured) : coloured;
    }

    /** A range of the text as the clipboard takes it. A token that the range cuts keeps its colour. */
    public String excerpt(String text, List<SourceToken> tokens, Span range) {
        List<StyledText> runs = StyledText.within(text, tokens, range);
        return switch (this) {
            case HTML -> Html.of(runs);
            case RTF -> Rtf.of(runs);
            case ANSI -> Ansi.of(runs);
        };
    }
}
