package passo.compiler.lexer;

import passo.vm.text.Span;

/** One token of the text. {@code type} is its number in the language's {@link Lexicon}. */
public record SourceToken(int type, TokenKind kind, int start, int end) {
    /** The type of the end of the text. No grammar gives a token this number. */
    public static final int END = 0;

    /** A token of a text that has no {@link Lexicon}, where its kind is all that is known of it. */
    public static SourceToken ofKind(TokenKind kind, int start, int end) {
        return new SourceToken(END + 1, kind, start, end);
    }

    public Span span() {
        return new Span(start, end);
    }

    public String text(String source) {
        return source.substring(start, end);
    }
}
