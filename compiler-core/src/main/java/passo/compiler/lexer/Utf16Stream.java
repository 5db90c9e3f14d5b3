package passo.compiler.lexer;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Feeds ANTLR whole code points while counting positions in UTF-16 units, as Java and the editor do. */
final class Utf16Stream implements CharStream {
    private final String text;
    private int index;

    Utf16Stream(String text) {
        this.text = text;
    }

    @Override
    public void consume() {
        index += Character.charCount(text.codePointAt(index));
    }

    /** The lexers have no predicates, so they only ever look at the next character. */
    @Override
    @SuppressWarnings("checkstyle:MethodName")
    public int LA(int distance) {
        return index < text.length() ? text.codePointAt(index) : EOF;
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int offset) {
        index = offset;
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }

    @Override
    public String getText(Interval interval) {
        return text.substring(interval.a, Math.min(text.length(), interval.b + 1));
    }
}
