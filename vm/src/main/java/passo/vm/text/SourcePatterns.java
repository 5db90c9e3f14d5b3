package passo.vm.text;

import java.util.regex.Pattern;

/** Compiles the regular expressions that search users' text for words. */
public final class SourcePatterns {
    private SourcePatterns() {}

    /**
     * Compiles {@code regex} so that {@code \w} and {@code \b} treat accented letters as word characters. Java's
     * default is ASCII, under which {@code for\b} matches the start of {@code força}.
     */
    public static Pattern compile(String regex) {
        return Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
    }
}
