package passo.vm.bytecode;

/**
 * How a language keeps text in an array of chars, if it does.
 *
 * @param endMark the character stored after the last one of the text, as C stores a zero
 * @param longestLine the most characters that reading a line stores, the end mark included
 */
public record CharArrayText(int endMark, int longestLine) {
    /** For a language whose char arrays are only arrays. No character equals this end mark. */
    public static final CharArrayText NONE = new CharArrayText(Integer.MIN_VALUE, Integer.MAX_VALUE);
}
